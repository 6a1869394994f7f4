"""The profile, deck plans and symbols that the arrangement drawings and their editor share."""
