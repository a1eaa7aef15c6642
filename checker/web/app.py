"""The Flask application: its guard, its permissions, its headers, and pages for what goes wrong."""

from __future__ import annotations

import secrets

from flask import Flask, Response, abort, current_app, g, request
from flask.sessions import SecureCookieSessionInterface
from flask.typing import ResponseReturnValue
from flask_login import LoginManager, current_user
from werkzeug.exceptions import HTTPException, RequestEntityTooLarge

from checker.errors import InputError
from checker.laboratory.people import has_accounts, people_of
from checker.report.environment import environment
from checker.web.access import Permission, declared_by, needs, permissions_of
from checker.web.guard import COOKIE, PAGE_POLICY, is_over_tls
from checker.web.sign_ins import SignIn
from checker.web.site import Site, Visitor, page, site, visitor
from checker.web.views import (
    audit,
    confirm,
    draft,
    equipment,
    item,
    lot,
    overturned,
    people,
    register,
    review,
    scan,
    settings,
    signing_in,
    starting,
    submission,
)

_VIEWS = (
    *(signing_in, starting, draft, scan, review, lot, submission, register, item),
    *(confirm, overturned, equipment, settings, people, audit),
)
_MOST_CONTROLS = 20_000
_ASSETS = {
    "math.css": "fonts/math.css",
    "plots.css": "report/plots.css",
    "page.css": "web/page.css",
    **{
        name: f"web/assets/{name}"
        for name in (
            *("bench.css", "confirm.css", "crop.css", "form.css", "lot.css", "sheet.css"),
            *("crop.js", "form.js", "grids.js", "patch.js", "scatter.js"),
        )
    },
}


class _Sessions(SecureCookieSessionInterface):
    def get_cookie_name(self, app: Flask) -> str:
        """Name the cookie after this server's port, since a browser shares cookies among ports."""
        return f"{COOKIE}-{request.environ['SERVER_PORT']}"

    def get_cookie_secure(self, app: Flask) -> bool:
        return is_over_tls(request)


def create_app(served: Site) -> Flask:
    """Make the Flask application. The site's store must have been prepared."""
    app = Flask(__name__, static_folder=None)
    app.extensions["site"] = served
    app.config.update(
        MAX_CONTENT_LENGTH=served.most_upload_bytes,
        MAX_FORM_MEMORY_SIZE=served.most_upload_bytes,
        MAX_FORM_PARTS=_MOST_CONTROLS,
        SECRET_KEY=secrets.token_bytes(32),
        SESSION_COOKIE_SAMESITE="Lax",
    )
    app.session_interface = _Sessions()
    LoginManager(app).user_loader(_resume)
    app.before_request(_admit)
    app.after_request(_protect)
    app.add_url_rule("/assets/<name>", "asset", _asset)
    for module in _VIEWS:
        app.register_blueprint(module.views)
    app.register_error_handler(HTTPException, _refusal)
    app.register_error_handler(InputError, _unusable)
    return app


def _resume(sign_in_id: str) -> SignIn | None:
    return site().sign_ins.resume(sign_in_id, people_of(site().store.laboratory))


def _admit() -> ResponseReturnValue | None:
    """Refuse any request for which the visitor lacks the permission that its route declares."""
    guard = site().guard
    if not guard.is_own_host(request.headers.get("Host", "")):
        abort(403, "The page is not served under this name. Start it with --allow-host NAME.")
    if not guard.is_own_origin(request):
        abort(
            403,
            "This request came from another site. Open the page by its own address, and try again.",
        )
    if request.endpoint == "asset":  # Even a page that says what is damaged needs its styles.
        return None
    g.visitor = _visitor()
    is_routed = request.routing_exception is None
    view = current_app.view_functions.get(request.endpoint or "")
    needed = declared_by(view) if is_routed else Permission.READ
    if needed is None:
        abort(403, "This address declares no permission, so it is closed to everyone.")
    if visitor().may(Permission.READ) and not visitor().may(needed):
        abort(
            403, f"This is only for {needed.value}. A manager can change your roles under “People”."
        )
    return None if visitor().may(needed) else signing_in.form()


def _visitor() -> Visitor:
    guard, with_accounts = site().guard, has_accounts(site().store.laboratory)
    person = current_user.person if with_accounts and current_user.is_authenticated else None
    is_admitted = guard.has_token(request) or (guard.is_open and not with_accounts)
    permissions = permissions_of(person, has_accounts=with_accounts, is_admitted=is_admitted)
    return Visitor(permissions, person, with_accounts)


def _protect(response: Response) -> Response:
    response.headers.setdefault("Content-Security-Policy", PAGE_POLICY)
    response.headers["X-Content-Type-Options"] = "nosniff"
    response.headers["Referrer-Policy"] = "same-origin"
    response.headers["Cache-Control"] = "no-store"
    return response


@needs(Permission.PUBLIC)
def _asset(name: str) -> Response:
    if name not in _ASSETS:
        abort(404)
    kind = "text/css" if name.endswith(".css") else "text/javascript"
    return Response(environment().get_template(_ASSETS[name]).render(), mimetype=kind)


def _refusal(error: HTTPException) -> ResponseReturnValue:
    words = {
        404: "There is nothing at this address. Look for the check in the register.",
        500: "nozzlecheck has a fault and reached no verdict. What was typed and uploaded is kept."
        " Please report the fault, with what the server printed.",
    }
    message = words.get(error.code or 500, error.description)
    if isinstance(error, RequestEntityTooLarge):
        most = site().most_upload_bytes
        message = (
            f"The upload is over the limit of {most / 2**20:g} MB. Export fewer points, or have "
            "the page started with a larger --max-upload."
        )
        if 0 < (request.content_length or 0) <= most:
            message = f"The form has over {_MOST_CONTROLS:,} boxes. Upload the table as a file."
    return page("refusal", title=error.name, message=message), error.code or 500


def _unusable(error: InputError) -> ResponseReturnValue:
    return page("refusal", title="This cannot be done", message=str(error)), 400
