"""The arrangement editor and the safety plan."""
