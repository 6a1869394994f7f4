"""Our results beside exact and published ones. `python -m tests.validation` writes docs/validation.md."""
