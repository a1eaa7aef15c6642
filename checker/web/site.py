"""What all the views of one served folder share, and who is visiting."""

from __future__ import annotations

import threading
from collections.abc import Set
from contextlib import suppress
from dataclasses import dataclass, field
from typing import Any, cast

from flask import current_app, g, redirect, url_for
from flask.typing import ResponseReturnValue

from checker.engine.library import Library
from checker.errors import InputError, quote
from checker.laboratory.folder import NOBODY
from checker.laboratory.people import Person
from checker.laboratory.settings import Settings, settings_of
from checker.register.store import Store
from checker.report.environment import environment
from checker.spec.model import Spec
from checker.web.access import Permission
from checker.web.checking.checks import Checks
from checker.web.guard import Guard
from checker.web.sign_ins import SignIns


@dataclass
class Site:
    store: Store
    library: Library
    guard: Guard
    most_upload_bytes: int
    checks: Checks
    sign_ins: SignIns = field(default_factory=SignIns)
    _draft_locks: dict[str, threading.Lock] = field(default_factory=dict)

    @property
    def settings(self) -> Settings:
        return settings_of(self.store.laboratory)

    def lock_of(self, draft_id: str) -> threading.Lock:
        return self._draft_locks.setdefault(draft_id, threading.Lock())

    def standards(self) -> list[dict[str, Any]]:
        offered = (heading for heading in self.library.headings() if not heading["library"])
        return sorted(offered, key=lambda heading: heading["title"].casefold())

    def spec(self, spec_id: str) -> Spec:
        """Load a spec by its id. A path is refused, since it could name any file."""
        spec = self.library.load(spec_id) if spec_id in self.library.paths() else None
        if spec is None or spec.library:
            raise InputError(f"There is no standard {quote(spec_id)}.", "Choose one from the list.")
        return spec


@dataclass(frozen=True)
class Visitor:
    """Who made this request. `person` is None unless they have signed in to an account."""

    permissions: Set[Permission] = frozenset()
    person: Person | None = None
    has_accounts: bool = False

    @property
    def name(self) -> str:
        """The visitor's name, as the log records it."""
        return str(self.person or NOBODY)

    def may(self, permission: Permission) -> bool:
        return permission in self.permissions


def site() -> Site:
    return cast(Site, current_app.extensions["site"])


def visitor() -> Visitor:
    return cast(Visitor, g.get("visitor", Visitor()))


def page(template: str, **values: Any) -> str:
    """Draw a page. Every template also has `visitor`, `Permission` and `local_time`."""
    settings = Settings()
    with suppress(InputError):  # The page that says that the settings are damaged must open.
        settings = site().settings
    common = {"visitor": visitor(), "Permission": Permission, "local_time": settings.local_time}
    return environment().get_template(f"web/{template}.html").render(common | values)


def to(endpoint: str, **values: Any) -> ResponseReturnValue:
    return redirect(url_for(endpoint, **values), 303)
