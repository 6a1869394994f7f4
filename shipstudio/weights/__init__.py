"""The lightship and the deadweight, one file a method."""
