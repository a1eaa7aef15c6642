"""Step 2: which column supplies which name. Start at `choice.py`."""
