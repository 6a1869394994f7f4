"""Parts that know nothing of ships: forms, tables, plots."""
