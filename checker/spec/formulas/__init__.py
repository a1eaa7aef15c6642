"""A formula's text in; its tree and the kind of its value out. Nothing here knows of a whole spec.

Start at `syntax.py` for the tree. `parser.py` builds it, and `inference.py` checks its dimensions.
"""
