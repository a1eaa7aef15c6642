"""The steps from a filled form to an issued report, as the visitor of this request takes them.

Without accounts a form is issued at once. With them, an inspector submits it and an authoriser
issues it. Each passes `seen`, the digest of the preview that they had before them, so that nobody
answers for a report which has changed since. A step that cannot be taken raises InputError.
"""

from __future__ import annotations

from collections.abc import Iterable
from contextlib import AbstractContextManager
from datetime import date

from checker.errors import InputError, Problem, Problems, listing, quote
from checker.laboratory.equipment import day_in
from checker.laboratory.people import Person
from checker.laboratory.specs import require_logged
from checker.register import reviews
from checker.register.drafts import Draft
from checker.register.store import AMENDS, NUMBER
from checker.web.access import Permission
from checker.web.checking.orders import Order, order_of, spec_of
from checker.web.checking.tasks import Preview
from checker.web.form.answers import REASON
from checker.web.form.form import Form
from checker.web.site import site, visitor

_NUMBER_TYPED = Problem(
    "This laboratory's reports are numbered as they are issued.", "Clear this box.", subject=NUMBER
)


def form_of(draft: Draft) -> Form:
    return Form(draft, spec_of(site().store, draft, site().spec(draft.spec)))


def objections_to(form: Form) -> list[Problem]:
    """Find the problems with the form's number, the report it amends, its dates and instruments."""
    is_typed = site().checks.numbering and form[NUMBER]
    clashes = [_NUMBER_TYPED] if is_typed else site().store.clashes(form.draft)
    order = order_for(form)
    return [*clashes, *_amends_another_item(form), *_impossible_dates(order), *order.problems]


def problems_of(form: Form) -> list[Problem]:
    """All that must be mended before the form can be previewed, submitted or issued."""
    found = [*form.omissions(), *form.problems, *objections_to(form)]
    if visitor().has_accounts and form[AMENDS] and not (form[REASON] or form.draft.corrects):
        remedy = "Say what was wrong. The report will state it."
        found.append(Problem("The amendment has no reason.", remedy, subject=REASON))
    if "instruments" in order_for(form).job and not form["dates.measured"]:
        remedy = "Give it, so that the instruments' due dates can be checked."
        found.append(Problem("The date measured is missing.", remedy, subject="dates.measured"))
    return found


def preview(form: Form) -> Preview:
    if problems := problems_of(form):
        raise InputError.of(problems)
    submission = reviews.submission_of(form.draft, site().store.laboratory.log())
    person = visitor().person if visitor().may(Permission.INSPECT) else None
    inspector = submission["inspector"] if submission else person and person.name
    names = {"inspector": inspector} if inspector else {}
    names |= {"authoriser": "(not yet authorised)"} if visitor().has_accounts else {}
    return site().checks.preview(order_for(form), names)


def lacks_of(shown: Preview) -> list[Problem]:
    """Say why the certificate would be only a draft, and so should not be given a number."""
    found = []
    if not any(line.verdict in ("pass", "fail", "inconclusive") for line in shown.results.lines):
        found.append(
            Problem("Nothing has been judged.", "Type the readings on the form, or add their file.")
        )
    if lacking := shown.results.not_stated:
        remedy = "ISO/IEC 17025 asks for each of them. Fill them in on the form."
        found.append(Problem(f"The certificate does not state: {listing(lacking)}.", remedy))
    return found


def still_to_state(not_stated: Iterable[str]) -> list[str]:
    """List the certificate's missing entries that the inspector must fill in."""
    return [entry for entry in not_stated if entry != "authoriser" or not visitor().has_accounts]


def submit(form: Form, seen: str) -> None:
    inspector = _person(Permission.INSPECT)
    _require_seen(order_for(form), seen)
    if lacks := lacks_of(preview(form)):
        raise InputError.of(lacks)
    reviews.submit(site().store.laboratory, form.draft, inspector, seen)


def withdraw(draft: Draft) -> None:
    reviews.withdraw(site().store.laboratory, draft, _person(Permission.INSPECT))


def send_back(draft: Draft, comment: str) -> None:
    reviews.send_back(site().store.laboratory, draft, _person(Permission.AUTHORISE), comment)


def issue(form: Form, seen: str | None = None) -> str:
    """Number, date, sign and file the report, and return the name of its folder.

    With accounts this is its authorisation. Without them, `seen` may be left out.
    """
    laboratory, draft = site().store.laboratory, form.draft
    authoriser = _person(Permission.AUTHORISE) if visitor().has_accounts else None
    order = order_for(form)

    def check() -> dict[str, str]:
        """Refuse if the report may not be issued now, or else return the names for it."""
        require_logged(laboratory)
        if not authoriser:
            return {}
        submission = reviews.authorisable(laboratory, draft, authoriser)
        return {"inspector": submission["inspector"], "authoriser": authoriser.name}

    names = check()
    if authoriser or seen is not None:
        _require_seen(order, seen)
    if problems := problems_of(form) or (lacks_of(preview(form)) if authoriser else []):
        raise InputError.of(problems)
    return site().checks.issue(order, names, visitor().name, check)


def together() -> AbstractContextManager[object]:
    """Give consecutive numbers to the reports that are issued within this block."""
    return site().store.numbering_lock


def order_for(form: Form) -> Order:
    return order_of(site().store, form.draft, form.spec, form.job())


def _person(permission: Permission) -> Person:
    person = visitor().person
    if not visitor().has_accounts:
        raise InputError("This laboratory has no accounts, and so no review.", "Issue the report.")
    if not (person and visitor().may(permission)):
        raise InputError(
            f"In a laboratory with accounts, only {permission.value} may take this step.",
            "An inspector previews and submits a report, and an authoriser issues it.",
        )
    return person


def _require_seen(order: Order, seen: str | None) -> None:
    if seen != order.digest:
        raise InputError(
            "The report has changed since you previewed it.", "Look it over again as it is now."
        )


def _amends_another_item(form: Form) -> list[Problem]:
    """Object to an amendment that names the report of another item.

    It would claim to amend that report, but would neither supersede it nor list a change.

    In a folder without accounts, a program may rely on that number being only printed.
    """
    store = site().store
    if not visitor().has_accounts or store.original_of(form.draft):
        return []
    return [
        Problem(
            f"Report {other.number} is on another item, {quote(other.serial)}.",
            "Check the number. If that report has the wrong serial number, open it in the "
            "register and press “Correct this report”.",
            subject=AMENDS,
        )
        for other in store.index.numbered(form[AMENDS])[:1]
    ]


def _impossible_dates(order: Order) -> list[Problem]:
    """Object to a date in the future, or to an item that was measured before it was received.

    A program written for a folder without accounts may give its dates in any words, so there they
    are read only if an instrument's due date depends on them.
    """
    if not (visitor().has_accounts or "instruments" in order.job):
        return []
    typed, today, problems = order.job.get("dates", {}), site().settings.today(), Problems()
    days: dict[str, date] = {}
    for key in (key for key in ("measured", "received") if key in typed):
        with problems.gather(subject=f"dates.{key}"):
            day = days[key] = day_in(typed[key], f"The date {key}")
            if day > today:
                cause = f"The date {key}, {day}, is in the future: today is {today}."
                raise InputError(
                    cause, "Correct it, or have the manager check the time zone under “Settings”."
                )
            if day > days.get("measured", day):
                cause = f"The item was received on {day}, but measured on {days['measured']}."
                raise InputError(cause, "Correct one of the two dates.")
    return problems.found
