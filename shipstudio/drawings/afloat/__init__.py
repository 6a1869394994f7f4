"""The ship afloat in three dimensions, and pictures of her."""
