"""Freeboard, tonnage, equipment and strength, one file a rule."""
