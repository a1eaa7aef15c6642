"""Made-up calibration sheets as laboratories lay them out, all with the same six true runs.

A sheet is drawn as text. Cells are set apart by `|`, and `<` is a cell merged with the one on its
left. The line that starts with `=` names what each column holds, and stands for the six runs.
"""

# A sheet is easier to read with its drawing on one line.
# ruff: noqa: E501

from dataclasses import dataclass, field

import numpy as np

from tests.readers.support import xlsx

QM = np.array([10.0134, 12.3258, 14.5262, 16.9997, 19.3597, 21.7516])
DP = np.array([12.41, 18.77, 26.05, 35.62, 46.18, 58.33])
P1 = np.array([412.3, 409.8, 406.1, 402.7, 398.2, 393.9])
T1 = np.array([61.3, 61.4, 61.6, 61.7, 61.9, 62.2])
TRUTH = {"qm": QM, "dp": DP * 1e3, "p1": P1 * 1e3, "T1": T1 + 273.15}
ATMOSPHERE = 100.4e3
COLUMNS = {
    "n": np.arange(1, 7),
    "qm": QM,
    "dp": DP,
    "p1": P1,
    "T1": T1,
    "t/h": QM * 3.6,
    "dp/10": DP / 10,
    "pg": P1 - ATMOSPHERE / 1e3,
    "p2": P1 - 0.6 * DP,
    "shown": QM * 1.025,
    "target": QM.round(),
    "dp2": DP * 1.01,
    "loss": DP * 0.6,
    "low": DP * 0.98,
    "high": DP * 1.02,
    "room": T1 - 40,
    "T2": T1 - 1.5,
    "baro": np.full(6, ATMOSPHERE / 1e3),
    "error": np.full(6, 2.5),
    "time": [f"10:{minute}" for minute in range(10, 40, 5)],
}


@dataclass(frozen=True)
class Sheet:
    """`answer` has the job's keys that settle it. A sheet without any must draw no question."""

    drawing: str
    answer: dict = field(default_factory=dict)
    form: str = "csv"

    @property
    def rows(self):
        rows = []
        for line in self.drawing.strip("\n").split("\n"):
            cells = [cell.strip() for cell in line.strip().removeprefix("=").split("|")]
            if line.strip().startswith("="):
                rows += [[_cell(name, run) for name in cells] for run in range(6)]
            else:
                rows.append(cells)
        width = max(map(len, rows))
        rows = [row + [""] * (width - len(row)) for row in rows]
        return [list(row) for row in zip(*rows, strict=True)] if "turned" in self.form else rows

    @property
    def content(self):
        if self.form == "xlsx":
            cells = [[_as_stored(cell) for cell in row] for row in self.rows]
            return xlsx({"Runs": cells}, self._merge)
        rows = ([cell * (cell != "<") for cell in row] for row in self.rows)
        return "".join(";".join(row) + "\n" for row in rows)

    def _merge(self, book):
        for line, row in enumerate(self.rows, 1):
            starts = [at for at, cell in enumerate(row) if cell != "<"]
            for left, after in zip(starts, [*starts[1:], len(row)], strict=True):
                if after > left + 1:
                    book["Runs"].merge_cells(None, line, left + 1, line, after)


def _cell(name, run):
    if name not in COLUMNS:
        return name
    value = COLUMNS[name][run]
    return value if isinstance(value, str) else f"{value:.8g}"


def _as_stored(cell):
    return float(cell) if cell.replace(".", "", 1).isdecimal() else cell.strip("<") or None


def columns(*numbers):
    return {"columns": dict(zip(TRUTH, map(str, numbers), strict=False))}


def absolute(*numbers):
    return columns(*numbers) | {"units": {"p1": "kPa abs"}}


def gauge(*numbers):
    return columns(*numbers) | {"units": {"p1": "kPa gauge"}, "atmosphere": ATMOSPHERE}


def ignore(*texts):
    return {"ignore": texts}


def skip(*lines):
    return {"skip": {f"line {line}": "a leak" for line in lines}}


HEAD = "Run | Mass flow (kg/s) | dp (kPa) | p1 (kPa) | Temperature (°C)"
REST = "dp (kPa) | p1 (kPa) | Temperature (°C)"
RUNS = "= n | qm | dp | p1 | T1"
BAD = "7 | 19.01 | 66.6 | 390.1 | 62.4"
# fmt: off
SHEETS = {
    # Merged and stacked headings
    "reference after indicated": Sheet(f"Run | Mass flow (kg/s) | < | {REST}\n| Indicated | Reference\n= n | shown | qm | dp | p1 | T1", form="xlsx"),
    "master after meter": Sheet(f"Run | Flow (kg/s) | < | {REST}\n| Meter | Master\n= n | shown | qm | dp | p1 | T1"),
    "actual after setpoint": Sheet(f"Run | Flow (kg/s) | < | {REST}\n| Setpoint | Actual\n= n | target | qm | dp | p1 | T1"),
    "weigh tank after Coriolis": Sheet(f"Run | Mass flow (kg/s) | < | {REST}\n| Coriolis | Weigh tank\n= n | shown | qm | dp | p1 | T1", columns(3), "xlsx"),
    "corrected after raw": Sheet(f"Run | Mass flow (kg/s) | < | {REST}\n| Raw | Corrected\n= n | shown | qm | dp | p1 | T1", columns(3)),
    "one flow in two units": Sheet("Run | Mass flow | < | dp | p1 | Temperature\n| t/h | kg/s | kPa | kPa | °C\n= n | t/h | qm | dp | p1 | T1"),
    "least, mean and greatest": Sheet("Run | Mass flow (kg/s) | dp (kPa) | < | < | p1 (kPa) | Temp (°C)\n| | Min | Mean | Max\n= n | qm | low | dp | high | p1 | T1", form="xlsx"),
    "three pressures under one heading": Sheet("Run | Mass flow (kg/s) | Pressure (kPa) | < | < | Temp (°C)\n| | Downstream | Upstream | Differential\n= n | qm | p2 | p1 | dp | T1"),
    "room and line": Sheet("| Room | < | Test section | < | < | <\nRun | Temp (°C) | Pressure (kPa) | Flow (kg/s) | dp (kPa) | Pressure (kPa) | Temp (°C)\n= n | room | baro | qm | dp | p1 | T1", form="xlsx"),
    "three rows of headings": Sheet("| Reference | < | Meter under test | < | <\nRun | Flow | Temp | dp | Pressure | Temp\n| kg/s | °C | kPa | kPa | °C\n= n | qm | T2 | dp | p1 | T1"),
    "outlet before inlet": Sheet("Run | Mass flow (kg/s) | dp (kPa) | p1 (kPa) | Temperature (°C) | <\n| | | | Outlet | Inlet\n= n | qm | dp | p1 | T2 | T1"),
    "two thermometers by their tags": Sheet("Run | Mass flow (kg/s) | dp (kPa) | p1 (kPa) | Temperature (°C) | <\n| | | | TT-7 | TT-3\n= n | qm | dp | p1 | room | T1", columns(2, 3, 4, 6), "xlsx"),
    "descriptions over symbols": Sheet("Run | Mass flow rate | Differential pressure | Upstream pressure | Water temperature\nNo. | qm | dp | p1 | T1\n- | kg/s | kPa | kPa | °C\n" + RUNS),
    "headings on two lines": Sheet("Run | Mass | Differential | Upstream | Water\nnumber | flow | pressure | pressure | temperature\n| (kg/s) | (kPa) | (kPa) | (°C)\n" + RUNS),
    "gauge under the heading": Sheet(f"{HEAD}\n| | | gauge\n= n | qm | dp | pg | T1", {"atmosphere": ATMOSPHERE}),
    "a title straight above": Sheet(f"Calibration of nozzle N-17 | < | < | < | <\n{HEAD}\n{RUNS}", form="xlsx"),
    "settings straight above": Sheet(f"Customer | Northern Gas\nOperator: | JS | | Date: | 2026-03-02\n{HEAD}\n{RUNS}"),
    "a tidy sheet with more columns": Sheet(f"{HEAD} | Time | Barometer (kPa) | Ambient temp (°C) | Pressure loss (kPa) | Error (%) | Result\n{RUNS} | time | baro | room | loss | error | OK"),
    # Rows
    "numbered columns": Sheet(f"{HEAD}\n1 | 2 | 3 | 4 | 5\n{RUNS}", form="xlsx"),
    "numbered columns under units": Sheet(f"Run | Mass flow | dp | p1 | Temp\n| kg/s | kPa | kPa | °C\n(1) | (2) | (3) | (4) | (5)\n{RUNS}"),
    "channel numbers": Sheet(f"{HEAD}\nChannel | 101 | 104 | 105 | 110\n{RUNS}", skip(2)),
    "the instruments' spans": Sheet(f"{HEAD}\n| 30 | 100 | 600 | 100\n{RUNS}", skip(2)),
    "a form with many spare rows": Sheet(f"{HEAD}\n{RUNS}\n" + "".join(f"{n}\n" for n in range(7, 41)) + "Signed: JS", form="xlsx"),
    "a zero check": Sheet(f"{HEAD}\n{RUNS}\nZero check | 0.001 | 0.002 | 415.0 | 62.3", skip(8)),
    "a remark in plain words": Sheet(f"{HEAD} | Remarks\n{RUNS}\n{BAD} | air in the lines", skip(8)),
    "a remark under no heading": Sheet(f"{HEAD}\n{RUNS}\n{BAD} | repeat this one", skip(8), "xlsx"),
    "a rejected run": Sheet(f"{HEAD} | Comment\n{RUNS}\n{BAD} | Rejected", skip(8)),
    "a remark beside the number": Sheet(f"{HEAD}\n{RUNS}\n" + BAD.replace("7", "7 (leak)", 1), skip(8)),
    "a note among the runs": Sheet(f"{HEAD}\n{RUNS}\nBypass found open from here on\n{BAD}", skip(8, 9)),
    "two blocks": Sheet(f"{HEAD} | | {HEAD}\n" + "".join(" | ".join([_cell(c, r) for c in ("n", *TRUTH)] + [""] + [_cell(c, r + 3) for c in ("n", *TRUTH)]) + "\n" for r in range(3)), {"range": ("A:E", "G:K")}, "xlsx"),
    "as found beside as left": Sheet(f"As found | < | < | < | < | As left | < | < | < | <\n{HEAD} | {HEAD}\n= n | shown | dp2 | p1 | T1 | n | qm | dp | p1 | T1", {"range": ("F:J",)}, "xlsx"),
    "runs in columns, in groups": Sheet("| Ambient | Test section\nRun | Temp (°C) | Temp (°C) | Flow (kg/s) | dp (kPa) | p1 (kPa)\n= n | room | T1 | qm | dp | p1", form="turned"),
    "runs in columns, with a remark": Sheet(f"{HEAD} | Remarks\n{RUNS}\n{BAD} | pump tripped", {"skip": {"column H": "a trip"}}, "turned"),
    # Languages that the vocabulary lacks, wholly or in part
    "Finnish": Sheet("Ajo | Massavirta (kg/s) | Paine-ero (kPa) | Ylipaine (kPa) | Lämpötila (°C)\n= n | qm | dp | pg | T1", gauge(2, 3, 4, 5)),
    "Finnish beside English": Sheet("Run | Mass flow (kg/s) | dp (kPa) | p1 (kPa) | Temp (°C) | Veden lämpötila (°C)\n= n | qm | dp | p1 | room | T1", columns(2, 3, 4, 6)),
    "Finnish flags": Sheet(f"{HEAD} | Kelpaa\n{RUNS} | 1\n{BAD} | 0", skip(8) | {"columns": {"valid": "6"}}),
    "Swedish groups": Sheet("Omgivning | < | Mätsträcka | < | < | <\nTemp (°C) | Baro (kPa) | qm (kg/s) | dp (kPa) | p1 (kPa) | T1 (°C)\n= room | baro | qm | dp | p1 | T1", absolute(3, 4, 5, 6), "xlsx"),
    "Swedish gauge": Sheet("Run | qm | dp | p1 | T1\n| Massflöde | Differenstryck | Övertryck | Temperatur\n| kg/s | kPa | kPa | °C\n= n | qm | dp | pg | T1", gauge(2, 3, 4, 5)),
    "Polish under symbols": Sheet(f"Nr | qm (kg/s) | < | {REST}\n| Wskazanie | Wzorzec\n= n | shown | qm | dp | p1 | T1", columns(3), "xlsx"),
    "Polish remark": Sheet(f"{HEAD} | Uwagi\n{RUNS}\n{BAD} | odrzucony", skip(8)),
    "Czech average": Sheet(f"{HEAD}\n{RUNS}\nPrůměr | 15.8 | 33 | 404 | 62", skip(8)),
    "Hungarian note on a run": Sheet(f"{HEAD}\n{RUNS}\n{BAD}\n\nA 7. mérés érvénytelen", skip(8) | ignore("A 7. mérés érvénytelen")),
    "Dutch factor": Sheet(f"{HEAD}\n= n | qm | dp/10 | p1 | T1\n\nLet op: dp maal 10", {"units": {"dp": "10^1 kPa"}, "ignore": ("Let op: dp maal 10",)}),
    "Turkish, merged": Sheet("No | Debi (kg/s) | < | Basınç (kPa) | < | Sıcaklık (°C)\n| Okunan | Referans | Fark | Mutlak\n= n | shown | qm | dp | p1 | T1", absolute(3, 4, 5, 6), "xlsx"),
    "Russian, with numbered columns": Sheet("№ | Расход, kg/s | Перепад, kPa | Избыточное давление, kPa | Температура, °C\n1 | 2 | 3 | 4 | 5\n= n | qm | dp | pg | T1", gauge(2, 3, 4, 5)),
    "Japanese groups": Sheet("| 室内 | 試験部 | < | < | <\nNo. | T (°C) | qm (kg/s) | dp (kPa) | p1 (kPa) | T (°C)\n= n | room | qm | dp | p1 | T1", absolute(3, 4, 5, 6)),
    "Korean footnote": Sheet(f"{HEAD}\n{RUNS}\n" + BAD.replace("7", "7*", 1) + "\n\n* 누설로 제외", skip(8), "xlsx"),
    "Portuguese reference": Sheet(f"Run | Flow (kg/s) | Padrão (kg/s) | {REST}\n= n | shown | qm | dp | p1 | T1", columns(3)),
    "Italian gauge in the heading": Sheet("Run | Mass flow (kg/s) | dp (kPa) | p1 effettiva (kPa) | Temp (°C)\n= n | qm | dp | pg | T1", gauge(2, 3, 4)),
    "Norwegian gauge in a title": Sheet(f"Merk: p1 er overtrykk\n\n{HEAD}\n= n | qm | dp | pg | T1", gauge() | ignore("Merk: p1 er overtrykk")),
    "Polish gauge in a title": Sheet(f"Wszystkie ciśnienia podano jako nadciśnienie\n\n{HEAD}\n= n | qm | dp | pg | T1", gauge() | ignore("Wszystkie ciśnienia podano jako nadciśnienie")),
    "Polish gauge in a column": Sheet(f"{HEAD} | Rodzaj\n= n | qm | dp | pg | T1 | Nadciśnienie", gauge() | ignore("6")),
    "Chinese gauge in a title": Sheet(f"所有压力均为表压力值\n\n{HEAD}\n= n | qm | dp | pg | T1", gauge() | ignore("所有压力均为表压力值"), "xlsx"),
    "Swedish gauge in a note": Sheet(f"{HEAD}\n= n | qm | dp | pg | T1\n\n* Alla tryck är övertryck", gauge() | {"ignore": ("* Alla tryck är övertryck",)}),
    "gauge in other words": Sheet(f"Pressures were read against the atmosphere\n\n{HEAD}\n= n | qm | dp | pg | T1", gauge() | ignore("Pressures were read against the atmosphere")),
    "Greek note on the last run": Sheet(f"{HEAD}\n{RUNS}\n{BAD}\n\nΗ τελευταία μέτρηση απορρίπτεται", skip(8, 10)),
    "a note on the last run": Sheet(f"{HEAD}\n{RUNS}\n{BAD}\n\nThe last run was rejected", skip(8, 10)),
    "Danish reading beside its set point": Sheet(f"Nr | qm (kg/s) | Målt (kg/s) | {REST}\n= n | target | qm | dp | p1 | T1", columns(3)),
    "Swedish stages": Sheet(f"Läge | {HEAD}\n= före | n | shown | dp | p1 | T1\n= efter | n | qm | dp | p1 | T1", {"range": ("8-13",)} | absolute() | ignore("Läge")),
    "a lone group in the first column": Sheet("Ambient\nTemp (°C) | qm (kg/s) | dp (kPa) | p1 (kPa) | Vesi (°C)\n= room | qm | dp | p1 | T1", absolute(2, 3, 4, 5)),
    "column numbers with gaps": Sheet(f"{HEAD}\n1 | 2 | 4 | 5 | 7\n{RUNS}", {"header": "1-2"}),
    "Roman column numbers": Sheet(f"{HEAD}\nI | II | III | IV | V\n{RUNS}"),
    "a title in the middle": Sheet(f"| | PROTOKÓŁ WZORCOWANIA\n{HEAD}\n{RUNS}", {"header": "2"} | absolute() | ignore("PROTOKÓŁ WZORCOWANIA")),
    "foreign titles that only name things": Sheet(f"Протокол поверки № 17\nMegrendelő: | Gázművek Zrt.\n\n{HEAD}\n{RUNS}\n\nVypracoval: J. Novák", ignore("Протокол поверки № 17", "Megrendelő: Gázművek Zrt.", "Vypracoval: J. Novák")),
    "a letterhead and a maker": Sheet(f"Northfield Instruments Ltd\nCalibration certificate 17\n\n{HEAD} | Manufacturer\n{RUNS} | Acme"),
    "gauge as a title of one word": Sheet(f"Övertryck\n\n{HEAD}\n= n | qm | dp | pg | T1", gauge() | ignore("Övertryck")),
    "gauge as a foreign setting": Sheet(f"Basınç Türü: | Gösterge\n\n{HEAD}\n= n | qm | dp | pg | T1", gauge() | ignore("Basınç Türü: Gösterge")),
    "a factor in a foreign title": Sheet(f"Verschildruk In Tienden\n\n{HEAD}\n= n | qm | dp/10 | p1 | T1".replace("p1 (kPa)", "p1 (kPa abs)"), {"units": {"dp": "10^1 kPa"}} | ignore("Verschildruk In Tienden")),
    "a factor in a column": Sheet(f"{HEAD} | Kerroin\n= n | qm | dp/10 | p1 | T1 | 10", {"units": {"dp": "10^1 kPa"}} | ignore("Kerroin")),
    "a remark beside the operator": Sheet(f"{HEAD} | Operator\n{RUNS} | JS\n{BAD} | JS, pump tripped", skip(8)),
    "a remark beside the time": Sheet(f"{HEAD} | Time\n{RUNS} | time\n{BAD} | 10:45 läckage", skip(8)),
    "gauge in the margin": Sheet(f"{HEAD} | | Přetlak\n= n | qm | dp | pg | T1", gauge() | ignore("7")),
    "a word and a run's number": Sheet(f"{HEAD}\n{RUNS}\n{BAD}\n\nOutlier | 7", skip(8) | ignore("Outlier 7")),
    "a run's number in a foreign title": Sheet(f"A 7. mérés érvénytelen\n\n{HEAD}\n{RUNS}\n{BAD}".replace("p1 (kPa)", "p1 (kPa abs)"), skip(10) | ignore("A 7. mérés érvénytelen")),
    "a note that names no run": Sheet(f"{HEAD}\n{RUNS}\n{BAD}\n\nThe highest flow should be disregarded", skip(8, 10)),
    "codes under an unknown heading": Sheet(f"{HEAD} | Kod\n{RUNS} | 1\n{BAD} | 2", skip(8) | ignore("Kod")),
    "spare rows of dashes": Sheet(f"{HEAD}\n{RUNS}\n7 | - | - | - | -\n8 | – | – | – | –"),
    "dashes before the run's number": Sheet(f"qm (kg/s) | {REST} | Run\n= qm | dp | p1 | T1 | n\n- | - | - | - | 7", skip(8)),
    "a row of n/a": Sheet(f"{HEAD}\n{RUNS}\n7 | n/a | n/a | n/a | n/a", skip(8)),
    "a tidy sheet with a log and a tank": Sheet(f"Run | qm (kg/s) | dp (kPa) | p1 (kPa) | T1 (°C) | Tank temperature (°C) | Log\n{RUNS} | room | a17.log"),
}
# fmt: on
