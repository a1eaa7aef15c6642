"""Step 3: which runs count, and whether any text speaks against them. Start at `questions.py`."""
