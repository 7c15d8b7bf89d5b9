"""Validates a YAML tree against a JSON Schema, and words the errors for people."""

from collections.abc import Iterable
from itertools import islice
from typing import Any

from jsonschema import Draft202012Validator

from checker.model.problems import Problems, suggestion
from checker.reading.schemas import Schema
from checker.reading.yaml_files.tree import Map, Tree

_UNKNOWN_KEYS_NAMED = 50
_SHAPES = {"object": "keys with values", "array": "a list, such as [a, b]"}


def validate(tree: Tree, schema: Schema, problems: Problems) -> set[tuple[Any, ...]]:
    """Adds the problems found. Returns the paths of the parts that are too broken to read on."""
    broken = set()
    for error in Draft202012Validator(schema).iter_errors(tree):
        node: Any = error.instance
        path = tuple(error.absolute_path)
        subject = next((f"'{part}'" for part in reversed(path) if isinstance(part, str)), "the file")
        if error.validator == "additionalProperties":
            check_keys(node, error.schema["properties"], problems)
        else:
            broken.add(path)
            for message in _messages(error, subject):
                problems.add(node.at, message)
    return broken


def check_keys(mapping: Map, known: Iterable[str], problems: Problems) -> None:
    """Adds each key that is not known to `problems`, with the nearest known one."""
    known = dict.fromkeys(known)
    for key in islice((key for key in mapping if key not in known), _UNKNOWN_KEYS_NAMED):
        problems.add(mapping.key_at(key), f"unknown key '{key}'; {suggestion(key, known)}")


def _messages(error: Any, subject: str) -> list[str]:
    node, wanted = error.instance, error.validator_value
    match error.validator:
        case "required":
            return [f"{subject} lacks the key '{key}'; add it" for key in wanted if key not in node]
        case "enum":
            words = [word for word in wanted if isinstance(word, str)]
            return [f"{subject} cannot be '{node}'; {suggestion(str(node), words)}"]
        case "type":
            return [f"{subject} must be {_SHAPES.get(str(wanted), 'a single value')}; rewrite it so"]
        case "pattern":
            return [f"'{node}' must be {error.schema['description']}; rewrite it so"]
    return [f"{subject} is empty; fill it in or remove it"]
