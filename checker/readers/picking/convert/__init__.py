"""Step 4: the cells as values in SI units. Start at `columns.py`."""
