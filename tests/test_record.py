"""The record's types and its JSON Schema describe the same keys."""

import types
import typing

from checker.record import Record
from checker.record.job import JobEntry
from checker.spec.schema import load_schema

JSON_TYPES = {str: "string", int: "integer", float: "number", bool: "boolean", type(None): "null"}


def differences(hint, schema, root, path):
    while "$ref" in schema:
        schema = root["$defs"][schema["$ref"].rpartition("/")[2]]
    origin, arguments = typing.get_origin(hint), typing.get_args(hint)
    allowed = schema.get("type", ())
    if typing.is_typeddict(hint) and hint is not JobEntry:
        hints, described = typing.get_type_hints(hint), schema["properties"]
        yield from (f"{path}/{key} is in only one" for key in set(hints) ^ set(described))
        for key in hints.keys() & described.keys():
            yield from differences(hints[key], described[key], root, f"{path}/{key}")
    elif origin in (typing.Union, types.UnionType):
        for option in arguments:
            yield from differences(option, schema, root, path)
    elif origin is typing.Literal:
        yield from (f"{path} cannot be {w}" for w in set(schema["enum"]) - {None, *arguments})
    elif origin in (list, dict):
        inner = schema.get("items" if origin is list else "additionalProperties")
        if inner:
            yield from differences(arguments[-1], inner, root, f"{path}/*")
    elif hint in JSON_TYPES and allowed and JSON_TYPES[hint] not in allowed:
        yield f"{path} is {allowed}, not {hint.__name__}"


def test_the_types_have_the_keys_and_kinds_of_the_schema():
    schema = load_schema("record")
    assert list(differences(Record, schema, schema, "")) == []


def test_the_jobs_type_has_the_keys_of_a_job_but_its_inputs():
    described = load_schema("job")["properties"]
    assert {*typing.get_type_hints(JobEntry), "inputs"} == set(described)


def test_a_key_that_the_types_lack_is_found():
    schema = load_schema("record")
    wider = schema | {"properties": schema["properties"] | {"new": {"type": "string"}}}
    assert list(differences(Record, wider, schema, "")) == ["/new is in only one"]
