"""The Excel appendix."""
