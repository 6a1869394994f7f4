"""The panels of the Power workspace."""
