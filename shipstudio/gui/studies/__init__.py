"""The panels of the Studies workspace."""
