"""Who is signed in, and how soon a wrong password may be followed by another try."""

from __future__ import annotations

import math
import secrets
import threading
import time
from collections.abc import Mapping
from dataclasses import dataclass
from functools import cache

from flask_login import UserMixin
from werkzeug.security import check_password_hash, generate_password_hash

from checker.laboratory.people import Person, user_name

IDLE_SECONDS = 8 * 3600
FREE_TRIES_FOR_A_NAME = 5
FREE_TRIES_FOR_AN_ADDRESS = 20  # Behind a proxy, the whole laboratory has one address.
_FIRST_WAIT_SECONDS, _LONGEST_WAIT_SECONDS = 15, 900
_FORGOTTEN_AFTER_SECONDS = 24 * 3600


class TooSoon(Exception):
    """So many tries have failed that the next must wait for `seconds`."""

    def __init__(self, seconds: int) -> None:
        super().__init__(seconds)
        self.seconds = seconds


@dataclass
class SignIn(UserMixin):  # type: ignore[misc]
    """One browser's sign-in. Its cookie holds only the random `id`."""

    id: str
    person: Person
    last_seen: float


class SignIns:
    """Who is signed in. It is kept in memory, so no backup holds it and a restart clears it."""

    def __init__(self) -> None:
        self._open: dict[str, SignIn] = {}
        # How many tries in a row have failed, and when the last one did, by name and by address.
        self._failures: dict[tuple[str, ...], tuple[int, float]] = {}
        self._trying = threading.Lock()

    def check(
        self, people: Mapping[str, Person], user: str, password: str, address: str
    ) -> Person | None:
        """Return the person whose password this is. An unknown name is treated like a known one."""
        person = people.get(user_name(user))
        password_hash = person.password_hash if person else _unknown_hash()
        # With the hash in the key, a new password also ends the wait.
        name = ("name", user_name(user)[:100], password_hash)
        free_tries = {name: FREE_TRIES_FOR_A_NAME, ("address", address): FREE_TRIES_FOR_AN_ADDRESS}
        with self._trying:  # One at a time, or many guesses at once would count as one.
            if wait := max(self._wait(key, free) for key, free in free_tries.items()):
                raise TooSoon(wait)
            if check_password_hash(password_hash, password) and person:
                self._failures.pop(name, None)
                return person
            self._count_failure(list(free_tries))
        return None

    def _wait(self, key: tuple[str, ...], free_tries: int) -> int:
        """The seconds still to wait. The wait doubles with each failure after the free ones."""
        count, last = self._failures.get(key, (0, 0.0))
        if count < free_tries:
            return 0
        wait = min(_FIRST_WAIT_SECONDS << (count - free_tries), _LONGEST_WAIT_SECONDS)
        return max(math.ceil(last + wait - time.monotonic()), 0)

    def _count_failure(self, keys: list[tuple[str, ...]]) -> None:
        now = time.monotonic()
        kept = {"name": _FORGOTTEN_AFTER_SECONDS, "address": 2 * _LONGEST_WAIT_SECONDS}
        self._failures = {k: own for k, own in self._failures.items() if now - own[1] < kept[k[0]]}
        for key in keys:
            self._failures[key] = self._failures.get(key, (0, now))[0] + 1, now

    def begin(self, person: Person) -> SignIn:
        sign_in = SignIn(secrets.token_urlsafe(32), person, time.time())
        self._open[sign_in.id] = sign_in
        return sign_in

    def resume(self, sign_in_id: str, people: Mapping[str, Person]) -> SignIn | None:
        """Find a sign-in that has not ended, and give it its person's present roles.

        It ends when it has lain idle, or when its person is removed or gets a new password.
        """
        sign_in = self._open.get(sign_in_id)
        if sign_in is None:
            return None
        person = people.get(sign_in.person.user)
        is_idle = time.time() - sign_in.last_seen > IDLE_SECONDS
        if is_idle or not person or person.password_hash != sign_in.person.password_hash:
            self.end(sign_in_id)
            return None
        sign_in.person, sign_in.last_seen = person, time.time()
        return sign_in

    def end(self, sign_in_id: str) -> None:
        self._open.pop(sign_in_id, None)


@cache
def _unknown_hash() -> str:
    return generate_password_hash(secrets.token_hex())
