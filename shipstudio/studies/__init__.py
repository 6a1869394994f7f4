"""Variant studies and the optimiser. Each candidate is a whole design, judged by the window's own checks."""
