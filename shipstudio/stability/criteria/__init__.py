"""Stability criteria, one module a rule. Each works on a sheet with a row for every load case."""
