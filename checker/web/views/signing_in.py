"""Signing in and out, with the access token or an account, and changing one's own password."""

from __future__ import annotations

import re

from flask import Blueprint, redirect, request
from flask.typing import ResponseReturnValue
from flask_login import current_user, login_user, logout_user

from checker.errors import InputError
from checker.laboratory.people import Person, change_person, people_of
from checker.web.access import Permission, needs
from checker.web.guard import COOKIE, is_over_tls
from checker.web.sign_ins import TooSoon
from checker.web.site import page, site, to, visitor

views = Blueprint("signing_in", __name__)
_OWN_PATH = re.compile(r"/(?![/\\])[!-~]*")


@views.get("/sign-in")
@needs(Permission.PUBLIC)
def start() -> ResponseReturnValue:
    is_done = visitor().may(Permission.READ) and not visitor().has_accounts
    return redirect("/", 303) if is_done else form()


def form(mistake: str = "") -> ResponseReturnValue:
    """The page on which to sign in. It leads back to the address that was asked for."""
    is_asked = request.method == "GET" and request.blueprint != views.name
    following = request.full_path.rstrip("?") if is_asked else request.form.get("next", "/")
    shown = page("sign_in", mistake=mistake, following=following, user=request.form.get("user", ""))
    return shown, 401, {"WWW-Authenticate": "Bearer"}


@views.post("/sign-in")
@needs(Permission.PUBLIC)
def sign_in() -> ResponseReturnValue:
    following = request.form.get("next", "")
    response = redirect(following if _OWN_PATH.fullmatch(following) else "/", 303)
    guard = site().guard
    if "user" in request.form:
        person = _checked(request.form["user"], request.form.get("password", ""))
        if person is None:
            return form(
                "That user name and password do not go together. Try again, or ask a manager for "
                "a new password."
            )
        login_user(site().sign_ins.begin(person))
    elif guard.accepts(request.form.get("token", "")):
        is_secure = is_over_tls(request)
        response.set_cookie(COOKIE, guard.cookie, httponly=True, samesite="Lax", secure=is_secure)
    else:
        return form("That is not the token. Ask whoever started the page for it.")
    return response


@views.post("/sign-out")
@needs(Permission.OWN_ACCOUNT)
def sign_out() -> ResponseReturnValue:
    site().sign_ins.end(current_user.id)
    logout_user()
    response = redirect("/sign-in", 303)
    response.delete_cookie(COOKIE)
    return response


@views.get("/account")
@needs(Permission.OWN_ACCOUNT)
def account() -> str:
    return page("laboratory/account", is_changed="changed" in request.args)


@views.post("/account")
@needs(Permission.OWN_ACCOUNT)
def change_password() -> ResponseReturnValue:
    user, new = current_user.person.user, request.form.get("new", "")
    try:
        if not _checked(user, request.form.get("password", "")):
            raise InputError("That is not your present password.", "Type it again.")
        if new != request.form.get("again"):
            raise InputError("The two new passwords differ.", "Type them again.")
        person = change_person(site().store.laboratory, visitor().name, user, password=new)
    except InputError as error:
        return page("laboratory/account", problems=error.problems), 400
    login_user(site().sign_ins.begin(person))
    return to(".account", changed=1)


def _checked(user: str, password: str) -> Person | None:
    people = people_of(site().store.laboratory)
    return site().sign_ins.check(people, user, password, request.remote_addr or "")


@views.errorhandler(TooSoon)
def _too_soon(error: TooSoon) -> ResponseReturnValue:
    message = f"Too many passwords were wrong. Try again in {error.seconds} seconds."
    shown = page("refusal", title="Wait a moment", message=message)
    return shown, 429, {"Retry-After": str(error.seconds)}
