"""Drawings as plain shapes, the sheets that they go on, and the files made from those."""
