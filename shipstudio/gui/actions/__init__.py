"""Menu commands. A module here lists its own in `ACTIONS`."""
