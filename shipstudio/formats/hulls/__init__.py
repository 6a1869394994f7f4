"""Hull files: one module for each layout, `importer` to read any of them, and `exporter` to write."""
