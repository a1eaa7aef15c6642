"""A draft's way to its authoriser: submitted, and then withdrawn, returned or issued.

The log alone says where a draft stands.
"""

from __future__ import annotations

from checker.errors import InputError
from checker.laboratory.folder import Laboratory
from checker.laboratory.log import Act, Kind, Log
from checker.laboratory.people import Person, Role, people_of
from checker.laboratory.settings import settings_of
from checker.register.drafts import Draft
from checker.register.store import SERIAL


def submission_of(draft: Draft, log: Log) -> Act | None:
    """The log entry that submitted this draft for review, unless the draft has changed since."""
    act = log.latest(draft.id, Kind.SUBMIT, Kind.WITHDRAW, Kind.RETURN)
    return act if act and act.kind == Kind.SUBMIT and act["revision"] == draft.revision else None


def return_of(draft: Draft, log: Log) -> Act | None:
    """The act by which an authoriser returned this draft, until it is submitted again."""
    act = log.latest(draft.id, Kind.SUBMIT, Kind.RETURN)
    return act if act and act.kind == Kind.RETURN else None


def submit(laboratory: Laboratory, draft: Draft, inspector: Person, seen: str) -> None:
    """Put a draft before the authorisers. `seen` is the digest of what the inspector previewed."""
    details = {"inspector": inspector.name, "user": inspector.user}
    with laboratory.alone():
        if not submission_of(draft, laboratory.log()):
            details |= {"revision": draft.revision, "seen": seen}
            details |= {"authors": ", ".join(draft.authors)}
            laboratory.record(_act(Kind.SUBMIT, inspector, draft, details))


def withdraw(laboratory: Laboratory, draft: Draft, inspector: Person) -> None:
    with laboratory.alone():
        _awaiting_review(laboratory, draft)
        laboratory.record(_act(Kind.WITHDRAW, inspector, draft, {}))


def send_back(laboratory: Laboratory, draft: Draft, authoriser: Person, comment: str) -> None:
    if not comment.strip():
        raise InputError("A report cannot be returned without a comment.", "Say what to change.")
    with laboratory.alone():
        _awaiting_review(laboratory, draft)
        laboratory.record(_act(Kind.RETURN, authoriser, draft, {"comment": comment.strip()}))


def authorisable(laboratory: Laboratory, draft: Draft, authoriser: Person) -> Act:
    """Return the draft's submission, or refuse if this person may not authorise it now."""
    submission = _awaiting_review(laboratory, draft)
    now = people_of(laboratory).get(authoriser.user)
    if now is None or Role.AUTHORISER not in now.roles:
        raise InputError("You are not an authoriser.", "Ask an authoriser to review the report.")
    submissions = (act for act in laboratory.log().about(draft.id) if act.kind == Kind.SUBMIT)
    involved = {*draft.authors, *(act["user"] for act in submissions)}
    is_own = authoriser.user in involved or authoriser.name == submission["inspector"]
    if is_own and settings_of(laboratory).second_person:
        raise InputError(
            "You entered data in this report or submitted it, so another person must authorise it.",
            "Ask another authoriser. The manager can change this rule under “Settings”.",
        )
    return submission


def _awaiting_review(laboratory: Laboratory, draft: Draft) -> Act:
    if submission := submission_of(draft, laboratory.log()):
        return submission
    raise InputError(
        "This report is not awaiting review.",
        "An inspector must submit it. It may have been returned or withdrawn meanwhile.",
    )


def _act(kind: Kind, person: Person, draft: Draft, details: dict[str, str]) -> Act:
    return Act(kind, str(person), draft.id, {"serial": draft.answers.get(SERIAL, "")} | details)
