"""Step 1: what each heading says of each wanted name. Start at `claims.py`."""
