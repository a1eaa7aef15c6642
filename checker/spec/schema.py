"""Checks a document against its JSON Schema, and words the mistakes for people."""

from __future__ import annotations

import json
from collections.abc import Iterator
from functools import cache
from typing import Any

from jsonschema import Draft202012Validator, ValidationError

from checker.errors import Location, Problem, Problems, quote, suggest
from checker.files import bundled
from checker.spec.document import place_of, place_of_key

_TYPE_WORDS = {
    "object": "`key: value` lines",
    "array": "a list",
    "string": "text",
    "number": "a number",
    "boolean": "true or false",
    "null": "nothing",
}


@cache
def load_schema(kind: str) -> dict[str, Any]:
    """The schema of a `spec`, a `job`, a `record` or `confirmations`."""
    schema: dict[str, Any] = json.loads(
        (bundled("specs") / "schemas" / f"{kind}.schema.json").read_bytes()
    )
    return schema


def check_schema(document: Any, kind: str, problems: Problems) -> set[tuple[str, ...]]:
    """Add each mistake to `problems`; return the first two keys on the way to each."""
    broken = set()
    for error in Draft202012Validator(load_schema(kind)).iter_errors(document):
        path = tuple(error.absolute_path)
        subject = str(path[1]) if path[:1] == ("inputs",) and len(path) > 1 else None
        for cause, remedy, place in _reword(error, _place(document, path)):
            problems.found.append(Problem(cause, remedy, place, subject))
        broken.add(tuple(map(str, path[:2])))
    return broken


def _place(node: Any, path: tuple[str | int, ...]) -> Location | None:
    place = place_of(node)
    for step in path:
        if isinstance(step, str):
            place = place_of_key(node, step)
        node = node[step]
        place = place_of(node) or place
    return place


def _reword(
    error: ValidationError, place: Location | None
) -> Iterator[tuple[str, str, Location | None]]:
    schema: Any = error.schema
    rule: Any = error.validator_value
    found: Any = error.instance
    owner = next(
        (f"`{k}`" for k in reversed(error.absolute_path) if isinstance(k, str)), "The file"
    )
    about = schema.get("description", "")
    match error.validator:
        case "additionalProperties":
            for key in found:
                if key not in schema["properties"]:
                    split = str(key)[:1].isdigit() or found[key] is None
                    hint = " Inside { }, a value with a comma needs quotes." if split else ""
                    remedy = suggest(key, schema["properties"]) + hint
                    yield f"{quote(key)} is not a known key here.", remedy, place_of(key) or place
        case "required":
            for key in rule:
                if key not in found:
                    described = schema.get("properties", {}).get(key, {}).get("description", "")
                    yield f"{owner} lacks `{key}`.", f"Add it. {described}".strip(), place
        case "type":
            wanted = " or ".join(_TYPE_WORDS[t] for t in ([rule] if type(rule) is str else rule))
            cause = f"{owner} is empty." if found is None else f"{owner} has the wrong form."
            yield cause, f"It takes {wanted}. {about}".strip(), place
        case "enum":
            yield f"{owner} cannot be {quote(found)}.", suggest(str(found), map(str, rule)), place
        case "minItems" | "minLength" | "minProperties":
            yield (
                f"{owner} is empty, or has too few items.",
                f"Give at least {rule}. {about}".strip(),
                place,
            )
        case "maxItems":
            yield (
                f"{owner} has too many items: {len(found)}.",
                f"Give at most {rule}. {about}".strip(),
                place,
            )
        case _:
            yield f"{quote(found)} is not allowed in {owner}.", about, place_of(found) or place
