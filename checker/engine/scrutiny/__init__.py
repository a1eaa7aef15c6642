"""Decisions and the job's inputs in; refusals, warnings and decisions put in doubt, out.

Start at `review.py`. `constraints` holds the inputs to what the spec says of them, `alternatives`
decides again with each other value that could be believed, `statements` finds a file that is of
another item, and `accounting` finds what was given in vain or taken for granted.
"""
