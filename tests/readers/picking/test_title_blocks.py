"""An ordinary title block draws no question, and a line that could bear on a number draws one."""

import pytest

from checker.errors import InputError
from tests.readers.picking.test_untidy_sheets import wanted
from tests.readers.support import table, want

TABLE = (
    "Run,qm [kg/s],dp [kPa],p1 [kPa abs],T1 [degC]\n1,0.51,6.5,501.2,35.1\n2,0.62,9.4,500.4,35.3\n"
)
ORDINARY = """\
Venturi calibration results
Flow laboratory test record
Northfield Flow Laboratory
ACME Metrology Ltd
Customer: Harbour Energy Ltd
"Customer: Harbour Energy, Aberdeen, UK"
Serial no: V-2291
Serial number,12345
S/N 17
Date: 2026-03-11
Date: 17 May 2026
Date of calibration: 11/03/2026 14:05
Test date,11.03.2026,,Operator,J. Smith
Certificate No.,K-0417
Calibration certificate 2026-117
Calibration Certificate No. 4471
Operator,M. Okafor
Technician: Jan van der Berg
Fluid: dry air
Test fluid: water
Fluid,Natural gas
Medium: Wasser
Calibrated by: A. Lindqvist
Prepared by John Smith
Page 1 of 1
# Exported from FlowLog 4.2
# simulated data
"Venturi tube, cast convergent"
Kalibrierprotokoll Düse 17
Certificat d'étalonnage n° 17
Prüfling,Venturidüse
Auftraggeber,Stadtwerke Essen
Throat diameter: 50.02 mm
Pipe diameter,100.0,mm
d = 50 mm
D [mm],100.0
Beta: 0.5
Beta ratio: 0.5
Ambient temperature: 21.3 °C
Barometric pressure: 101.3 kPa
Barometer [kPa],100
Relative humidity 45 %
Meter: DN100 venturi
Meter type: Classical venturi
Nominal size: 4 in
Standard: ISO 5167-4
Procedure: CP-12 rev. 3
Job no: 88213
Work order: WO-2231
Purchase order: 4500012345
Test rig: Water loop 2
Rig: North loop
Reference meter: Coriolis CMF300
DP transmitter: Rosemount 3051
All pressures are absolute
Uncertainty 0.1 % (k = 2)
End of report
Table 1: Calibration data
Table 2
Calibration data sheet
Orifice plate calibration - as found
Flow calibration of venturi V-17
Water calibration of a 100 mm venturi meter
Approved by:,,Date:
Signature: ____________
Remarks: none
Location: Delft
Manufacturer: Emerson
Units: SI
Test 3
Form QF-12 Rev. 2
This certificate shall not be reproduced except in full
The results relate only to the item tested
Venturi V-17 (S/N 2291)
Calibration method: gravimetric
Test conditions
Measured values
Flow Nozzle Calibration Report
Device under test: Venturi V-17
"""
TELLING = """\
Verschildruk In Tienden
p1 is gauge, p2 absolute
Reynolds numbers in thousands
Venturi calibration results (last point unsteady)
Venturi calibration results - dp in tenths
Calibration results in tenths
Calibration Results In Tenths
Venturi calibration (Övertryck)
Calibration ×10
Venturi calibration; Messung 3 verworfen
Kalibrierprotokoll Werte verzehnfacht
Operator: JS (run 3 leaked)
Operator: JS - Letzte Messung Verworfen
Operator: JS last point repeated
"Date: 2026-03-02, Övertryck"
Date: 2026-03-02 kolmas mittaus hylätty
Fluid: air (pressures above barometer)
Rig: North,dp x 10
Serial no: V-17,läckage
Faktor: 10
Kerroin,0.1
Scale factor: 0.1
dp offset: 0.12 kPa
dp: 10
dp + 0.2 kPa
dp in 0.1 kPa
Zero: 0.12 kPa
Hylätty: 3
Outlier,3
Run 3 as left
Run 3 OK after repeat
Rejected run no: 3
Skipped run no: 3
Test 3 Hylätty
Valid: No
No flow
Pressures are not absolute
Flow values are nominal
Pressure is downstream
Gas pressure: overtrykk
Line pressure: Overtryk
Övertryck,2026-03-02
第3点无效
Operator: 第3点无效，泄漏
Leak test
Values in mbar
Units: bar
Flow per minute
Flow per 10 s
Note: see page 2
Customer: Acme (dp ÷ 10)
Corrected for Offset
Calibration for Zero Offset
Temperature in F
Temperature: K
Standard flow
Pressure at outlet
Pressure at throat
Temperature of water in tank
Mass flow in lb/s
dp 1/10
Page 1 - run 2 void
Method: dp doubled
Instrument: reads high
Transmitter: zero drifted
Approved: except run 2
Approved except in run 2
Status: Failed
Results for Run 1 to 3
"""


BLOCK = "Northfield Flow Laboratory\nCalibration certificate 17\nCustomer: Acme Gas\n"
PAPERWORK = """\
Eastgate Instruments
"30 Mill Street, Holton"
Tel: 0113 496 0000
www.northfield.example
Sold to,Midland Ethanol
Tested by: R. Lindqvist
"Date: June 3, 2025"
Person in charge,I. Solheim
Room temperature,20.4 °C,,Barometric pressure,1008 hPa
"Ambient conditions: 22 °C, 45 % RH"
NATA Accreditation No. 1123
All measurements are traceable to NIST.
Next calibration due July 2026.
The uncertainty is a standard uncertainty multiplied by a coverage factor of 2
Project,Unit 2 acceptance test
Equipment: Three-point bore micrometer
Flow conditioner,Perforated plate
Pressure transmitter,Yokogawa EJX110A
Design pressure,70 bar
Flow range,30 to 70 kg/s
Water temperature: 20.1 °C
Air temperature (°C),23
Air temperature,21 °C,Humidity,50 %
Third party inspector: Lloyd's Register
Last calibrated,2026-01-15
Service: Condensate to deaerator
Entered by: bwilson
Supplier,Euromisure S.p.A.
Printed 2026-06-03 08:14
Thank you for choosing our laboratory.
Calibration certificates without signature are not valid.
"""
NO_PAPERWORK = """\
Nozzle unchoked at the two lowest settings
Calibration interrupted after the third point
Weighbridge reads 0.4 % high
Calibration factor 1.0042 has not been applied
Add barometer to all pressures
The last line of this table is spoiled
Laboratory zero offset 0.05 kPa
Flows on this sheet are before buoyancy correction
Calibration results in tenths
Calibration sheet in psi
No. 3 leaked (J. Smith)
Status: Failed
Alla tryck anges som overtryck
Pression Effective
Differentials are in millibar
Apply a gain of 1.002
Take 2 kPa off for the height of the transmitter
Temperature is that of the room
Estimated values
Italic entries are interpolated
K-factor not yet applied
Remarks: impulse line blocked
Test 2 interrupted
Druckart,Relativ
Meting 2 is fout
Pkt 3 fel
dp in 100 Pa
Results rejected: uncertainty too high
ULTIMA PROVA NON VALIDA
"""


def questions(line):
    try:
        return table(f"{line}\n\n{TABLE}", wanted()).reading.warnings
    except InputError as error:
        return error.problems


def test_an_ordinary_line_draws_no_question():
    assert [line for line in ORDINARY.splitlines() if questions(line)] == []


def test_a_line_that_could_bear_on_a_number_draws_one_question():
    assert [line for line in TELLING.splitlines() if len(questions(line)) != 1] == []


@pytest.mark.parametrize("sheet", ["{block}{line}\n\n{table}", "{block}\n{table}\n{line}\n"])
def test_an_english_line_is_asked_about_only_if_it_refers_to_the_table(sheet):
    def is_asked(line):
        return table(sheet.format(block=BLOCK, line=line, table=TABLE), wanted()).reading.warnings

    assert [line for line in PAPERWORK.splitlines() if is_asked(line)] == []
    assert [line for line in NO_PAPERWORK.splitlines() if not is_asked(line)] == []


def test_unknown_names_pass_in_a_letterhead_and_nowhere_else():
    assert not questions("Keulsekade 189, Utrecht\n" + BLOCK)
    assert questions(BLOCK + "Keulsekade 189, Utrecht")


def test_the_reading_has_each_title_and_note_word_for_word():
    found = table(f"Site,Delft\n\n{TABLE}\nThe rig was drained.\n", wanted()).reading
    assert found.other_text == (("line 1", "Site Delft"), ("line 7", "The rig was drained."))
    assert found.warnings == ()


def test_a_line_that_calls_an_absolute_pressure_gauge_draws_a_question():
    assert len(questions("All pressures are gauge")) == 1


def test_a_line_of_capitalised_words_is_no_paperwork_in_another_language():
    assert questions("Kalibrierprotokoll\nDatum: 2026-03-02\nPrüfer: Brandt\nDruck: Relativ")


@pytest.mark.parametrize("heading", ["qm; кг/с", "qm [kg/s]·10³", "qm pounds hourly"])
def test_an_input_whose_unit_is_not_understood_is_not_left_unread_in_silence(heading):
    (warning,) = table(TABLE.replace("qm [kg/s]", heading), wanted()).reading.warnings
    assert heading in warning


@pytest.mark.parametrize(("heading", "unit"), [("dp·10³ [Pa]", "Pa"), ("dp [Pa]·10³", "UNIT")])
def test_the_remedy_for_a_factor_suggests_no_unit_but_the_headings_own(heading, unit):
    with pytest.raises(InputError) as caught:
        table(TABLE.replace("dp [kPa]", heading), wanted(), columns={"dp": "3"})
    assert f"`units: {{dp: 10^3 {unit}}}`" in caught.value.problems[0].remedy


def test_one_unknown_word_above_a_temperature_draws_a_question():
    text = "Omgeving\nTemp [degC],qm [kg/s],dp [kPa]\n21.5,0.51,6.5\n21.6,0.62,9.4\n"
    (warning,) = table(text, wanted()).reading.warnings
    assert "Omgeving" in warning


def test_a_scatter_under_an_average_is_no_run_whatever_its_label():
    text = TABLE + "Mean,0.565,7.95,500.8,35.2\nHajonta,0.08,2.05,0.57,0.14\n"
    assert len(table(text, wanted()).columns["dp"].values) == 2


def test_a_first_column_without_a_heading_may_be_the_one_that_is_meant():
    (warning,) = table(",qm [kg/s],dp [kPa]\n0.52,0.51,6.5\n0.64,0.62,9.4\n").reading.warnings
    assert "could also be column 1" in warning


def test_one_column_of_two_blocks_is_not_read_in_silence():
    text = "No.,dp [kPa],,No.,dp [kPa]\n1,6.5,,3,12.9\n2,9.4,,4,16.1\n"
    (warning,) = table(text, [want("dp", "kPa")], columns={"dp": "2"}).reading.warnings
    assert "side by side" in warning


@pytest.mark.parametrize(
    ("heading", "cells"),
    [("Korjaus [kPa]", ("0.11", "0.12")), ("Kerroin", ("1.002", "1.003")), ("Tila", ("A", "A"))],
)
def test_a_column_that_is_not_understood_draws_a_question_until_it_is_ignored(heading, cells):
    rows = zip(TABLE.splitlines(), (heading, *cells), strict=True)
    text = "".join(f"{row},{cell}\n" for row, cell in rows)
    (warning,) = table(text, wanted()).reading.warnings
    assert heading in warning and "`ignore: [6]`" in warning
    assert table(text, wanted(), ignore=("6",)).reading.warnings == ()


def with_column(heading, cells, is_first=False):
    rows = [f"0.{run}1,{run}.5,50{run}.2,35.{run}" for run in range(1, 5)]
    pairs = zip(
        ("qm [kg/s],dp [kPa],p1 [kPa abs],T1 [degC]", *rows), (heading, *cells), strict=True
    )
    return "".join(f"{cell},{row}\n" if is_first else f"{row},{cell}\n" for row, cell in pairs)


@pytest.mark.parametrize(
    ("heading", "cells", "is_first"),
    [
        ("Run", ("A", "B", "C läckte", "D"), True),
        ("Run", ("A", "B", "C leak", "D"), True),
        ("Point", ("Qmin", "Nollapiste", "Q3", "Qmax"), True),
        ("Tila", ("1", "1", "2", "1"), True),
        ("Nr (värden x10)", ("1", "2", "3", "4"), True),
        ("Status", ("OK", "OK", "", "OK"), False),
        ("Status", ("Failed",) * 4, False),
        ("Operator", ("JS", "JS", "läckage", "JS"), False),
        ("Date", ("2026-03-02", "Hylätty", "2026-03-02", "2026-03-02"), False),
        ("Korjaus (%)", ("0.2", "0.3", "0.2", "0.1"), False),
        ("dp zero (kPa)", ("0.12",) * 4, False),
        ("Unit", ("tenths",) * 4, False),
        ("gauge", ("",) * 4, False),
    ],
)
def test_a_column_that_could_bear_on_a_number_draws_a_question(heading, cells, is_first):
    (warning,) = table(with_column(heading, cells, is_first), wanted()).reading.warnings
    assert heading in warning


@pytest.mark.parametrize(
    ("heading", "cells", "is_first"),
    [
        ("Point", ("Qmin", "Q2", "Q3", "Qmax"), True),
        ("Level", ("Low", "Low", "High", "High"), True),
        ("Lp.", ("1", "2", "3", "4"), True),
        ("Operator", ("JS", "JS", "M. Okafor", "M. Okafor"), False),
        ("Samples", ("100", "100", "120", "120"), False),
        ("Collected mass (kg)", ("500.1", "500.4", "499.8", "500.0"), False),
        ("Remarks", ("",) * 4, False),
        ("Throttle opening (%)", ("20.5", "40.5", "60.5", "80.5"), False),
        ("Rig", ("North loop",) * 4, False),
    ],
)
def test_an_ordinary_column_draws_no_question(heading, cells, is_first):
    assert table(with_column(heading, cells, is_first), wanted()).reading.warnings == ()


def test_plain_words_among_the_runs_and_another_table_draw_a_question():
    (warning,) = table(f"{TABLE}End of test\n3,0.7,12.9,499.1,35.4\n", wanted()).reading.warnings
    assert "'End of test'" in warning
    text = f"{TABLE}\nKorjaus,Arvo\ndp,0.12\nqm,0.01\n"
    (warning,) = table(text, wanted()).reading.warnings
    assert "`skip: {lines 5-7: REASON}`" in warning
    assert table(text, wanted(), skip={"lines 5-7": "applied"}).reading.warnings == ()
    assert table(text, wanted(), ignore=("Korjaus Arvo dp qm",)).reading.warnings == ()
