"""A file and the names wanted in; those columns in SI units out.

Start at `tables.py`, which takes four steps. Each reads what it understands, and puts all else to
the inspector as a refusal or a warning that one key of the job answers.

    1. headings     what each heading says of each wanted name
    2. match        which column supplies which name; with `rivals`, `nominals` and `sets`
    3. rows         which runs count; with `series`, `questions` and `notes`
    4. convert      cells to SI values; with `qualifiers`, `factors` and `uncertainties`

`opening` gives a file's tables, and `choosing` takes the first two steps for each of them.
`statements` lists what titles state of the whole table, for the engine to hold against the job.
"""
