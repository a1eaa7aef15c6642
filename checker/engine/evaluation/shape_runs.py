"""Runs operators on scans: on the survey of the spec's shape where there is one, and once only."""

from __future__ import annotations

from contextlib import suppress
from functools import cached_property
from typing import Any
from weakref import WeakKeyDictionary

from checker.engine.evaluation.names import Names
from checker.engine.evaluation.shapes import Sizing
from checker.errors import InputError, NotMeasurable
from checker.operators.model import Measurement, Operator, Scan
from checker.operators.shape.surveys import SurveyedScan, surveyed
from checker.scan.shape.nominal import Nominal

# A form keeps its scan between checks, so that a typed change measures nothing again.
_RESULTS: WeakKeyDictionary[Scan, dict[object, Measurement | str]] = WeakKeyDictionary()
_MOST_KEPT = 300


class ScanRuns:
    """The scans of one job. `scope` is the job's own, without any substitution."""

    def __init__(self, scope: Names) -> None:
        self._scope = scope
        self._plain: dict[Scan, Scan] = {}

    @cached_property
    def survey(self) -> SurveyedScan | str:
        """The spec's shape as fitted to the job's scan, or else the reason why there is none."""
        shape = self._scope.spec.shape
        scan = self._scope.value(shape.scan).data[0] if shape and shape.scan else None
        if not isinstance(scan, Scan):
            return "There is no scan."
        return self.survey_of(scan)

    def survey_of(self, scan: Scan) -> SurveyedScan | str:
        """Fit the spec's shape to this scan, or say why that cannot be done."""
        try:
            return surveyed(scan, self._nominal)
        except NotMeasurable as reason:
            return str(reason)

    def _nominal(self, diameter: float) -> Nominal:
        """The shape from which a fit starts, for a throat of this diameter.

        It has the job's sizes, or typical ones if those do not go with that throat.
        """
        scope, shape = self._scope, self._scope.spec.shape
        assert shape is not None
        with suppress(NotMeasurable):
            return Sizing(scope, shape, before_fit=True, diameter=diameter).nominal()
        return Sizing(scope, shape, all_typical=True, diameter=diameter).nominal()

    def run(self, operator: Operator, arguments: dict[str, Any], call: object) -> Measurement:
        """Run an operator on a scan, or return the result that is kept from an earlier run.

        `call` identifies the arguments other than the scan.
        """
        name, scan = next((k, a) for k, a in arguments.items() if isinstance(a, Scan))
        spec = self._scope.spec
        is_shaped = operator.on_shape and spec.shape and spec.shape.scan == scan.name
        survey = self.survey if is_shaped else None
        if isinstance(survey, str):
            raise NotMeasurable(survey)
        if survey is None and (scan.exclusions or scan.cutoffs):
            raise InputError(
                f"`exclude` and `filter` need the part's shape, but the spec measures {scan.name} "
                f"with the operator {operator.signature.name}, which fits no shape.",
                "Remove them, and export only the points that are to be judged.",
            )
        # A profile's formula may read any of the spec's equations.
        key = operator.signature.name, call, survey, tuple(p.file.sha256 for p in spec.parts)
        results = _RESULTS.setdefault(scan, {})
        if key not in results:
            if len(results) >= _MOST_KEPT:
                results.clear()
            try:
                if survey and operator.on_shape:
                    results[key] = operator.on_shape(survey, **arguments)
                else:
                    plain = self._plain.setdefault(scan, scan.with_mpe_in_parts())
                    results[key] = operator.run(**arguments | {name: plain})
            except NotMeasurable as reason:
                results[key] = str(reason)
        if isinstance(result := results[key], str):
            raise NotMeasurable(result)
        return result
