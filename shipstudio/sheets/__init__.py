"""Calculation sheets: arithmetic that records its own working."""
