"""Says what each point lies on. Start at `labels.py`."""
