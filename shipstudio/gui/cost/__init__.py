"""The panels of the Cost workspace."""
