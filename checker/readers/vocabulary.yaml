# The words that the readers understand, by what they mean. A word may have several meanings.
# Capitals, spaces and punctuation do not count, and the longest phrase that fits is taken.
#
# This table need not be complete. A word that it lacks is put to the inspector as a question,
# so add one only if it means the same in every laboratory. The names of quantities are not here:
# they are the aliases in the specs. Nor are the ordinary words of a title, which `is_english` knows.

# Words that change nothing.
filler: [
  a, the, of, for, in, is, are, as, all, and, given, shown, stated, value, values, valeur, wert,
  reading, readings, result, results, data, size, upper, lower, obere, untere, plus, minus,
  point, points, punkte, coordinate, coordinates, calibration, measurement, measurements,
  test data, test results, test conditions, test section, process, conditions, rate, at, to, with,
]

# What a number is to its characteristic. Only an actual was measured.
actual: [
  act, actl, actual, actuals, meas, measured, ist, istwert, istwerte, istmass, messwert, messwerte,
  gemessen, mesure, mesuré, mesurée, medido, misurato, 实测值, 测量值,
]
nominal: [
  nom, nominal, nominals, nominale, theo, theoretical, theorique, théorique, targ, target, design,
  drawing, cad, soll, sollwert, sollwerte, sollmass, nennwert, nennmass, setpoint, specified,
  required, requirement, requirements, 名义值, 理论值,
]
# These name a nominal only alone or beside a size: "Basic data" and "In spec" do not.
nominal size: [basic, spec, ideal, dwg, blueprint]
size: [size, value, dim, dimension, dia, diameter, x, y, z, mm, in]
deviation: [
  dev, deviation, deviations, dx, dy, dz, abw, abweichung, ecart, écart, desviacion, desviación, 偏差,
]
tolerance: [
  tol, tolerance, tolerances, toleranz, tolérance, upper tol, lower tol, plus tol, minus tol, utol,
  ltol, otol, out tol, out of tol, out of tolerance, usl, lsl, limit, limits, grenze, obergrenze,
  untergrenze, otg, utg, allowed, permitted, permissible, excess, exceed,
]
uncertainty: [uncertainty, uncertainties, unc, unsicherheit, messunsicherheit, incertitude]
uncertainty symbol: [U, U95, Urel, ±]
relative: [rel, relative, Urel]
expanded: [expanded, combined]
coverage factor: [k, coverage factor, k factor]
coverage: [coverage, coverage factor]
scatter: [
  st dev, std dev, standard dev, std deviation, standard deviation, std abw, standardabweichung,
  standard error, std error, écart type, ecart type, sd, sigma, σ, variance, repeatability,
]

# Where or how a quantity was taken.
upstream: [upstream, inlet]
downstream: [downstream, outlet, out, exit, back, p2, T2]
ambient: [
  ambient, amb, room, lab, laboratory, environment, environmental, atm, atmosphere, atmospheric,
  baro, barometer, barometric, patm, pamb, pbaro, Tamb,
]
reference: [ref, reference, referenz, master, reference meter, master meter]
under test: [indicated, meter, test meter, meter under test, device under test, dut, mut, uut]
corrected: [corr, corrected, compensated, adjusted, true, korr, korrigiert, corrigé, corrigée]
uncorrected: [raw, uncorrected]
apparatus: [tank, cabinet, enclosure, body, wall, bath, pump, valve, vapour, vapor]
other quantity: [error, loss, depth, distance, =dew point, theory, predicted, expected]
of the run: [duration, samples, repeat, repeats, pulses, ratio, step, sequence, speed, frequency, rpm, Hz, V, mA]

# What a pressure is counted from, and what a volume refers to.
pressure: [p, press, pressure, pressures, pressure gauge]
gauge: [
  gauge, gage, guage, g, ü, pg, p1g, p2g, p0g, eff, rel, relative, relatif, relativa, manometrique,
  manométrique, manometrica, manométrica, überdruck, ueberdruck, relativdruck, überdrücke,
  overpressure, overpressures, 表压, pressure gauge, above atm, above atmosphere, above atmospheric,
  above ambient, to ambient, to atmosphere, to atmospheric, to the atmosphere, to barometric,
  to local atmosphere, datum atmosphere,
  reference atmosphere, reference ambient,
]
instrument: [
  pressure gauge, bore gauge, air gauge, pin gauge, gauge block, instrument, instruments, equipment,
  transmitter, transducer, sensor, thermometer, micrometer, cmm, machine, probe, logger, software,
  reference standard, reference meter, master meter, messgerät, prüfmittel,
]
absolute: [abs, absolute, absolut, pabs]
pressure mode: [mode, type, reference, referenced, referred, with respect, static, line, or]
vacuum: [vacuum, vakuum, unterdruck]
standard: [
  std, standard, normal, norm, normvolumen, normvolumenstrom, normdurchfluss, normzustand, stp, ntp,
  base,
]
standard conditions: [
  stp, ntp, normzustand, standard conditions, normal conditions, reference conditions,
  base conditions, standard volume, standard volumes, normal volume, standard cubic, normal cubic,
]
flowing conditions: [actual, acfm, flowing, working conditions, operating conditions]
# Qs is a standard volume in one laboratory, and the flow through the standard in another.
perhaps standard: [Qs, Qn, Qvs, Qvn, Vs, Vn]
flow: [flow, flows, flowrate, volume, volumes, durchfluss, standard volume, standard volumes]

# Units and factors.
unit: [unit, units, einheit, uom]
change: [range, from here, from now, now, change, changed]
multiply: [multiply, multiplied, divide, divided, scaled]
thousand: [thousand, thousands]
million: [million, millions, mio]
millimetre: [毫米, ミリ, мм]
inch: [英寸, インチ, pouce, inch]

# Whether a run counts. The first is the one definition of a bad run.
withdrawn: [
  bad, invalid, not valid, ungültig, error, err, fault, rejected, void, uncertain, questionable,
  over range, under range, overload, saturated, dropout, missing, not measured, aborted, discard,
  discarded, exclude, excluded, ignore, ignored, omit, do not use, not to be used, unstable, suspect,
]
sound: [ok, okay, good, pass, passed, valid, accepted, stable, steady, choked, none, in tolerance]
# What loggers and process historians write in place of a reading.
no reading: [
  bad, bad input, bad data, bad value, i/o timeout, comm fail, no data, calc failed, scan off,
]
blank: [n/a, na, n.a., n.a, "#n/a", "#nv", nan, "null", k.a.]
valid: [valid, validity, gültig, valide, use, used, include, included, stable, accepted]
status: [flag, status, quality, qualität, qc, state, status code, quality code, flag code]
"yes": ["true", "yes", y, ja, j, wahr]
"no": ["false", "no", not, n, nein, falsch]
tick: [x, ✓, ✔]
remark: [
  remark, remarks, comment, comments, note, notes, nb, caution, warning, important, bemerkung,
  bemerkungen, hinweis, observations,
]

# What names or describes a run, and says nothing of its worth.
run: [run, runs, point, points, pt, punkt, reading, readings, test, tests]
counter: [n, "no", nos, nr, num, number, id, index, label, name, "#"]
label: [
  date, datum, time, timestamp, operator, inspector, technician, prüfer, rig, method, direction,
  ascending, descending, up, down, tap, taps, set, plane, position, location, feature, file,
]
place: [
  vertical, vert, horizontal, hor, top, bottom, left, right, up, down, upstream, downstream, inlet,
  outlet, north, south, east, west, low, mid, middle, high, first, second, third, Qmin, Qnom, Qmax,
]
before work: [
  as found, as received, before adjustment, before adjusting, before cleaning, before repair,
  before rework, before maintenance, pre adjustment, pre cleaning, pre repair, vor justage,
  vor der justage, vor justierung, vor der justierung, vor reinigung, vor der reinigung,
  vor reparatur, vor der reparatur,
]
after work: [
  as left, after adjustment, after adjusting, after cleaning, after repair, after rework,
  after maintenance, post adjustment, post cleaning, post repair, nach justage, nach der justage,
  nach justierung, nach der justierung, nach reinigung, nach der reinigung, nach reparatur,
  nach der reparatur,
]

# Rows that sum up the runs. Extremes name flow points and planes too.
mean: [
  average, averages, avg, ave, mean, means, median, mittel, mittelwert, mittelwerte, durchschnitt,
  moyenne, promedio, media, gemiddelde, x̄,
]
total: [total, totals, subtotal, subtotals, sum, summe, gesamt, count]
statistic: [std, stdev.s, stdev.p, tolerance]
kind of mean: [overall, grand, arithmetic, weighted, sample, over, above]
extreme: [min, minimum, max, maximum, range, spread, spannweite]

# Lines above and under a table.
setting: [
  operator, inspector, technician, date, signed, signature, page, checked, approved, calibrated,
  printed, generated, exported, ambient, barometer, datum, prüfer, seite, certificate, report,
  prepared, customer, client, owner, manufacturer, maker, supplier, address, auftraggeber, kunde,
  hersteller, fabricant,
]
title: [
  calibration, inspection, test, tests, data, results, certificate, report, record, sheet, protocol,
  datasheet, worksheet, table, kalibrierung, messergebnisse, protokoll, kalibrierprotokoll, prüfprotokoll, messprotokoll,
  prüfbericht, kalibrierschein, étalonnage, d'étalonnage, certificat, rapport,
]
organisation: [laboratory, laboratories, metrology, ltd, inc, gmbh, prüflabor, kalibrierlabor, laboratoire]
particular: [
  engineer, metrologist, witness, initials, order, job, project, procedure, model, tag, material,
  site, station, loop, bench, log, source, revision, version, simulated,
  two-point, three-point, third party,
  bearbeiter, unterschrift, auftrag, auftragsnummer, prüfstand, opérateur,
]
small print: [=uncertainty, =coverage, confidence, traceable, reproduced, =signature, only to]
signature: [signature]
# A text with one of these words, in any of its forms, is asked about.
correction: [correction, add, subtract, deduct, offset, zero, tare, bias, drift, reads]
factor: [factor, scaling, multiplier, times, tenth, hundred, hundredth, doubled, halved, percentage]
fault: [fail, leak, wrong, doubtful, outlier, disregard, superseded, abandoned, cancelled]
verb: [is, are, was, were, has, have, had, be, must]
preposition: [above, below, before, after, from, per, "on", "off", over, against, than]
end: [end, ende, eof]
serial: [serial, s/n, seriennummer, seriennr]
item: [
  meter, flowmeter, meter run, nozzle, venturi, orifice, plate, tube, cone, wedge, item, items, part, device,
  device under test, meter under test, unit under test,  dut, mut, uut, prüfling, düse, venturidüse, blende,
]
part of it: [pipe, bore, throat, diameter, size, thickness, length, beta]
fluid: [fluid, gas, liquid, medium, test fluid, test gas]
substance: [water, air, dry air, nitrogen, steam, natural gas, wasser, luft]
spacing: [spacing, step, pitch, interval, increment]
of spacing: [x, point, sample, sampling, data, "#"]
dew point: [dew point, frost point, Tdew, taupunkt]
moisture: [humidity, relative humidity, RH, =dew point]
cutoff: [cut-off, λc, lc, grenzwellenlänge]

# The columns of a result report. Within a meaning, an earlier word is preferred.
characteristic: [characteristic, merkmal]
name: [name, id, dimension]
feature: [element, feature, feature name, object, object name]
parameter: [parameter, function]
property: [control, property, eigenschaft, axis, ax, achse, type, typ]
value: [value, wert]
result: [result, results, reading, found]
result status: [status, test, state, quality, flag]
excess: [out tol, out of tol, out of tolerance, excess, exceed, überschreitung]
in tolerance: [in tol, in spec, conforms, i.O., in ordnung, gut, bestanden, conforme, 合格]

# Lists of points, and traces.
coordinate: [coord, coordinate, pos, position]
radius: [radius, pr, rho]
diameter: [d, dia, diam, diameter, Ø, ⌀, durchmesser]
angle: [a, pa, angle, theta, phi, winkel]
axial: [h, height, axial, axial position]
along: [position, distance, lateral, length]
height: [height, reading, deviation, radius, r, profile]
constructed: [
  center, centre, centroid, origin, axis, direction, normal, vector, mittelpunkt, zentrum, ursprung,
  achse, richtung,
]

# Meanings that stand for several others, each of which is marked with a `=`.
says nothing against: [=sound, =label, =actual, =gauge, =absolute, =before work, =after work]
grammar: [=filler, =verb, =preposition]
alters: [
  =withdrawn, =fault, =correction, =factor, =multiply, =vacuum, corrected, uncorrected,
]
part of a table: [
  =run, first, second, third, fourth, fifth, last, final, top, bottom, lowest, highest, row, rows,
  column, columns, cells, headings, entry, entries, values, figures, numbers,
]
# What has a pressure, a temperature or a size of its own.
beside the table: [
  =ambient, =unmeasured, =extreme, =instrument, =moisture, =standard conditions,
  accuracy, rating, rated,
]
# What a title block is about. Before one of these, `flow` or `pressure` names no column.
paperwork: [
  =setting, =title, =organisation, =particular, =instrument, =item, =unmeasured, =extreme, rig,
]
# With only these words, a note says no more of a column than its heading does.
plain: [
  =filler, =actual, =absolute, =upstream, =sound, =title, =organisation, =item, =fluid, =unit,
  =remark, =run, line,
]
no noun: [=harmless, =counter, =reference, =corrected, =standard, =under test, =title]
between runs: [=title, =label, =serial, =before work, =after work, page, seite]
of names: [=setting, =particular, =feature]
takes a name: [
  =of names, =label, =serial, =counter, =item, =fluid, =instrument, =organisation, type, line,
  tapping, tappings,
]
# In a heading, these may or may not change the quantity, so they draw a question as unknown words do.
circumstance: [
  =substance, =part of it, =particular, =instrument, =title, =correction, =factor, =fault,
  =part of a table, =verb, =preposition,
]

# What a heading's other words make of its column.
unmeasured: [=uncertainty, =scatter, =tolerance, =deviation, =nominal]
never the value: [=unmeasured, =uncertainty symbol, =extreme, =other quantity]
harmless: [=filler, =actual, =upstream, =mean, =gauge, =absolute, =before work, =after work]
harmless to a flow: [=harmless, =reference, =standard, =standard conditions, =flow]
of pressures: [=filler, =pressure, =pressure mode, =remark, =unit, =upstream, =absolute]
of uncertainties: [=uncertainty, =uncertainty symbol, =relative, =expanded, =filler]
of flags: [=filler, =run, =status, =yes, =no]
summary: [=mean, =total, =scatter, =uncertainty, =statistic]
