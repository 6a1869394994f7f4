"""The integrator, and the upright results that come from it."""
