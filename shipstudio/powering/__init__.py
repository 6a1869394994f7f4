"""Resistance, propellers and machinery: one file a method."""
