"""The inputs of a design. Immutable, validated, and free of any calculation."""
