"""From offsets to dense sections, and changes to a hull's shape."""
