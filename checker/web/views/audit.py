"""The audit: what is not as the log has it, and the log itself."""

from __future__ import annotations

import hashlib
from collections.abc import Sequence
from contextlib import suppress

from flask import Blueprint, request
from flask.typing import ResponseReturnValue

from checker.errors import InputError, Problem
from checker.laboratory.specs import follow_specs
from checker.register import audit
from checker.register.audit import Finding
from checker.web.access import Permission, needs
from checker.web.site import page, site, to, visitor

ACTS_ON_A_PAGE = 100

views = Blueprint("audit", __name__)


def findings(*, wholly: bool = False) -> list[Finding]:
    """The audit's findings, from the index, which reads again each file that has been touched."""
    store = site().store
    with suppress(InputError):  # On a full disk, an edited spec stays among the findings.
        follow_specs(store.laboratory)
    store.index.refresh(wholly=wholly)
    return audit.findings_in(store.laboratory, store.index.faulty())


@views.get("/audit")
@needs(Permission.READ)
def shown() -> str:
    return _page()


@views.post("/audit")
@needs(Permission.MANAGE)
def explain() -> ResponseReturnValue:
    found = audit.unexplained(findings(wholly=True))
    try:
        if request.form.get("seen") != _digest(found) or not found:
            raise InputError(
                "The findings have changed since you read them.",
                "Read them again, and then explain them.",
            )
        reason = request.form.get("reason", "")
        audit.explain(site().store.laboratory, visitor().name, reason, found)
    except InputError as error:
        return _page(error.problems), 400
    return to(".shown")


def _digest(found: Sequence[Finding]) -> str:
    return hashlib.sha256(ascii([finding.text for finding in found]).encode()).hexdigest()


def _page(problems: Sequence[Problem] = ()) -> str:
    found, log = findings(wholly=True), site().store.laboratory.log()
    end = min(max(request.args.get("before", len(log.acts), type=int), 0), len(log.acts))
    start = max(end - ACTS_ON_A_PAGE, 0)
    return page(
        "laboratory/audit",
        unexplained=audit.unexplained(found),
        explained=[finding for finding in found if finding.explanation],
        seen=_digest(audit.unexplained(found)),
        log=log,
        acts=log.acts[start:end][::-1],
        older=start,
        problems=problems,
        reason=request.form.get("reason", ""),
    )
