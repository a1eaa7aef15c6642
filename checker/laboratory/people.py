"""The laboratory's accounts: who may sign in, under which name, and in which roles."""

from __future__ import annotations

import re
from collections.abc import Iterable, Iterator
from dataclasses import asdict, dataclass, field, replace
from enum import StrEnum
from typing import Any

from werkzeug.security import generate_password_hash

from checker.errors import InputError, listing, quote, suggest
from checker.laboratory.folder import PEOPLE, Laboratory
from checker.laboratory.log import Act, Kind

SHORTEST_PASSWORD = 10
_USER_NAME = re.compile(r"\w[\w.@-]{0,63}")


class Role(StrEnum):
    INSPECTOR = "inspector"
    AUTHORISER = "authoriser"
    MANAGER = "manager"


@dataclass(frozen=True)
class Person:
    """An account. `user` is typed to sign in, and `name` is printed on reports."""

    user: str
    name: str
    roles: tuple[Role, ...]
    password_hash: str = field(repr=False)

    def __str__(self) -> str:
        return f"{self.name} ({self.user})"


def has_accounts(laboratory: Laboratory) -> bool:
    """Whether people must sign in. Losing the file of accounts does not open the page."""
    return PEOPLE in laboratory.log().files or (laboratory.folder / PEOPLE).exists()


def people_of(laboratory: Laboratory) -> dict[str, Person]:
    """The accounts by their user names. A file that the log does not vouch for is refused."""
    if laboratory.differs(PEOPLE):
        raise InputError(
            f"The accounts in {PEOPLE} are not those that the log records, so nobody can sign in.",
            "Restore the file from a backup, or accept it as it is with: "
            "nozzlecheck audit DIR --explain REASON",
        )
    return laboratory.load(PEOPLE, _parsed) or {}


def _parsed(content: Any) -> dict[str, Person]:
    people = (Person(**own | {"roles": _roles(own["roles"])}) for own in content["people"])
    return {person.user: person for person in people}


def user_name(typed: str) -> str:
    return typed.strip().casefold()


def add_person(
    laboratory: Laboratory, by: str, user: str, name: str, roles: Iterable[str], password: str
) -> Person:
    person = Person(user_name(user), " ".join(name.split()), _roles(roles), _hashed(password))
    if not _USER_NAME.fullmatch(person.user):
        raise InputError(
            f"{quote(user)} cannot be a user name.", "Use letters and digits, with no spaces."
        )
    with laboratory.alone():
        people = people_of(laboratory)
        if person.user in people:
            raise InputError(f"There is already an account {quote(user)}.", "Choose another name.")
        changes = [f"Added {person.name}, as {listing(person.roles or [''])}."]
        _save(laboratory, by, person.user, people | {person.user: person}, changes)
    return person


def change_person(
    laboratory: Laboratory,
    by: str,
    user: str,
    *,
    name: str | None = None,
    roles: Iterable[str] | None = None,
    password: str | None = None,
) -> Person:
    """Change what is given. A new password ends that person's sign-ins."""
    password_hash = None if password is None else _hashed(password)
    with laboratory.alone():
        people = people_of(laboratory)
        old = _among(people, user)
        new = replace(
            old,
            name=old.name if name is None else " ".join(name.split()),
            roles=old.roles if roles is None else _roles(roles),
            password_hash=password_hash or old.password_hash,
        )
        if new != old:
            _save(laboratory, by, new.user, people | {new.user: new}, _changes(old, new))
    return new


def remove_person(laboratory: Laboratory, by: str, user: str) -> Person:
    with laboratory.alone():
        people = people_of(laboratory)
        gone = people.pop(_among(people, user).user)
        _save(laboratory, by, gone.user, people, [f"Removed {gone.name}."])
    return gone


def _among(people: dict[str, Person], user: str) -> Person:
    if user_name(user) not in people:
        raise InputError(f"There is no account {quote(user)}.", suggest(user, people))
    return people[user_name(user)]


def _roles(names: Iterable[str]) -> tuple[Role, ...]:
    chosen = set(names)
    return tuple(role for role in Role if role in chosen)


def _hashed(password: str) -> str:
    if len(password) < SHORTEST_PASSWORD:
        raise InputError(
            "The password is so short that it is too easy to guess.",
            f"Use {SHORTEST_PASSWORD} characters or more.",
        )
    return generate_password_hash(password)


def _changes(old: Person, new: Person) -> Iterator[str]:
    if new.name != old.name:
        yield f"Renamed {old.name} to {new.name}."
    if new.roles != old.roles:
        yield f"{new.name} is now {listing(new.roles)}, and was {listing(old.roles)}."
    if new.password_hash != old.password_hash:
        yield f"Set a new password for {new.name}."


def _save(
    laboratory: Laboratory, by: str, user: str, people: dict[str, Person], changes: Iterable[str]
) -> None:
    if person := people.get(user):
        _check(person, [other for other in people.values() if other is not person])
    if not any(Role.MANAGER in one.roles for one in people.values()):
        raise InputError(
            "The laboratory would have no manager, so nobody could change its accounts.",
            "Give that role to someone first.",
        )
    act = Act(Kind.PEOPLE, by, user, {"changes": "\n".join(changes)})
    laboratory.save(act, PEOPLE, {"format": 1, "people": list(map(asdict, people.values()))})


def _check(person: Person, others: Iterable[Person]) -> None:
    if not (person.name and person.name.isprintable()):
        raise InputError("The account has no full name.", "Give the name that reports will print.")
    if not person.roles:
        raise InputError("The account has no role.", f"Choose one or more of {listing(Role)}.")
    if any(other.name.casefold() == person.name.casefold() for other in others):
        raise InputError(
            f"Another account has the name {quote(person.name)}.",
            "One person has one account. For a namesake, add an initial.",
        )
