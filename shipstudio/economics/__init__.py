"""What the ship costs to build and to run, and whether she pays."""
