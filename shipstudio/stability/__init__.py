"""Tanks, loading, equilibrium, GZ curves and the criteria that judge them."""
