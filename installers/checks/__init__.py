"""Checks of the real installer. None of this is shipped."""
