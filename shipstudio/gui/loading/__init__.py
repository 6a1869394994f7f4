"""The panels of the Loading and Stability workspaces."""
