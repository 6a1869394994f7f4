"""The resistance methods. Each module offers its own as `METHODS`."""
