"""Panels. Each shows the document and edits it; none talks to another."""
