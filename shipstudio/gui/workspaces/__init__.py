"""Workspaces. A module here offers one as `WORKSPACE`."""
