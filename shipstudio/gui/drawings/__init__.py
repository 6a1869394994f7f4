"""The preview of drawings, and the 3D view."""
