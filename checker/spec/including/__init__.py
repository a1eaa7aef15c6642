"""Several files of a spec in; their entries as one set out.

Start at `contents.py`, then `merging.py`. `options` copies a library under other names, and
`renaming` does that to one entry. `amending` completes a quantity from an included one. `unsaid`
settles a clash of names where the author has not said what is meant, for which `released` knows
when each built-in name appeared.
"""
