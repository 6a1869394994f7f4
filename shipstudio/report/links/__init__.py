"""Formulas between worksheets, for values that the program hands from sheet to sheet as plain numbers.

The sheets do not refer to one another for these, since each would then be computed again whenever the
other changed. Only the workbook needs them joined.
"""
