"""A file and the names wanted in; those columns in SI units out.

Start at `tables.py`, which opens a file and takes four steps. Each step reads what it understands,
and puts all else to the inspector as a refusal or a warning that one key of the job answers.

    1. headings     what each heading says of each wanted name
    2. match        which column supplies which name
    3. rows         which runs count, and whether any text speaks against them
    4. convert      the cells as values in SI units

`statements.py` lists what titles state of the whole table, for the engine to hold against the job.
"""
