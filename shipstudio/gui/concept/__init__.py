"""The panels of the Concept workspace."""
