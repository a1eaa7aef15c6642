"""A spec's YAML in; a Spec out, with its formulas parsed and its dimensions checked.

Start at `model`, then `loader.py`. That reads each `spec_file`, and `including` lays them over one
another. `formulas` is the formula language. `document` reads YAML with its positions, for jobs too.
"""
