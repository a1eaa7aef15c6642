"""The slips that may pass without a warning, each with why no check could or should catch it."""

from fnmatch import fnmatchcase

# The examples, their inputs or headings, the kinds of slip, and the reason.
HARMLESS = [
    ("*", "run|nozzle", "*", "The number of a run or a nozzle is only its name."),
    ("*", "tap_angle", "sign", "The same taps, counted the other way round."),
    ("*", "T0_service", "÷1000|sign", "A gas in service can be at 0.02 °C or at −22 °C."),
    ("*+tables", "T0", "*÷1000|*sign", "The same, in a table."),
    ("*+tables", "rows", "*pasted twice", "A steady meter gives the same reading again."),
    ("airflow-nozzle+tables", "humidity", "*÷1000", "Air can be so dry."),
    ("airflow-nozzle", "humidity_service", "÷1000", "Air can be so dry."),
    ("wltp-cfv|epa-1066-cfv*", "throat", "wrong title", "These regulations take no diameter."),
    ("calibration-comparison", "throat", "wrong title", "The other table states no diameter."),
    ("sonic-pass+tables", "T0, p2", "swapped", "So is 101 °C with 22 kPa behind the nozzle."),
    ("a*+tables|iso5167*+tables|ptc6*+tables", "p2|M", "one blank", "These are only checked."),
    ("wltp-cfv", "dp", "one blank", "The pressure drop is only recorded."),
    ("*", "throat_taper", "÷1000", "A good throat can have so small a taper."),
    (
        "certificate",
        "C_reported|Re_reported|T1",
        "one blank",
        "The real certificate has illegible cells too. The results count those compared.",
    ),
    (
        "calibration-comparison*",
        "C A, C B",
        "swapped",
        "The two tap sets agree within their uncertainties, so either pairing is sound.",
    ),
]


def is_harmless(*slip):
    """`slip` is the example, the name and the kind."""

    def fits(word, patterns):
        return any(fnmatchcase(word, pattern) for pattern in patterns.split("|"))

    return any(all(map(fits, slip, row)) for row in HARMLESS)
