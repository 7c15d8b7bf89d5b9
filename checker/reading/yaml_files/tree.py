"""YAML as a tree that keeps lines and raw text.

Nothing is typed here. `23.10`, `no` and `1e5` stay as written until a schema says what they are.
"""

import re
from functools import partial
from pathlib import Path
from typing import Any, NamedTuple, TypeAlias

import yaml

from checker.model.problems import Location, Problems, refusal
from checker.reading.text import decode, read_bytes
from checker.reading.yaml_files.traps import trap_in

MAX_BYTES = 8 * 2**20
MAX_DEPTH = 32
MAX_NODES = 400_000
CHARACTERS_PER_NODE = 50  # a long text counts as several values, or aliases could multiply it freely
_MAX_DUPLICATES = 20
_TOO_DEEP = f"nesting goes deeper than the limit of {MAX_DEPTH}; flatten it"

_LOADER = getattr(yaml, "CSafeLoader", yaml.SafeLoader)


class Text(str):
    __slots__ = ("at",)
    at: Location


class Map(dict[str, Any]):
    __slots__ = ("at",)
    at: Location

    def key_at(self, key: str) -> Location:
        return next(
            (written_key.at for written_key in self if written_key == key and isinstance(written_key, Text)), self.at
        )


class Seq(list[Any]):
    __slots__ = ("at",)
    at: Location


Tree: TypeAlias = Text | Map | Seq


def text_at(text: str, location: Location) -> Text:
    """The text as a node that stands at this place."""
    located = Text(text)
    located.at = location
    return located


def map_at(entries: dict[str, Any], location: Location) -> Map:
    """The entries as a node that stands at this place."""
    located = Map(entries)
    located.at = location
    return located


def read_text(path: Path) -> str:
    """The text of a YAML file."""
    return decode(read_bytes(path, MAX_BYTES), path)


def read_tree(path: Path, problems: Problems) -> Tree:
    """The tree of a YAML file."""
    return parse_tree(read_text(path), str(path), problems)


def parse_tree(text: str, file: str, problems: Problems, max_nodes: int = MAX_NODES) -> Tree:
    """Duplicate keys go to `problems`, so that reading can go on. Anything worse is raised."""
    problems.hints[file] = partial(trap_in, text)
    try:
        return _Builder(text, file, problems, max_nodes).document()
    except yaml.MarkedYAMLError as error:
        line = error.problem_mark.line + 1 if error.problem_mark else None
        if "nesting depth" in str(error.problem):  # the parser looks ahead, and meets its own limit first
            raise refusal(Location(file, line), _TOO_DEEP) from None
        line, mend = _cause_of(error, text, line)
        raise refusal(Location(file, line), f"this is not valid YAML: {error.problem}; {mend}") from None
    except (yaml.YAMLError, UnicodeError):
        raise refusal(Location(file), "it holds control characters; save it as plain UTF-8 text") from None


def _cause_of(error: yaml.MarkedYAMLError, text: str, line: int | None) -> tuple[int | None, str]:
    """The line to mend, and how. The parser often stumbles only on the line after the mistake."""
    opened = error.context_mark.line + 1 if error.context_mark and "block" not in str(error.context) else None
    for suspect in filter(None, (opened, line, line and line - 1)):
        if mend := trap_in(text, suspect):
            return suspect, mend
    if opened and re.search("flow (mapping|sequence)|quoted", str(error.context)):
        return line, f"check that each bracket and quote that opens on line {opened} is closed"
    return line, "check the indentation (spaces, no tabs), and quote text that holds ': ' or starts with a symbol"


class _Anchor(NamedTuple):
    node: Tree
    size: int
    height: int


class _Builder:
    """Builds from parser events, so that the limits apply before a hostile file takes up memory."""

    def __init__(self, text: str, file: str, problems: Problems, max_nodes: int) -> None:
        self._max_nodes = max_nodes
        self._loader = _LOADER(text)
        self._next = self._loader.get_event
        self._file, self._latest = file, Location(file)
        self._problems = problems
        self._anchors: dict[str, _Anchor] = {}
        self._count = self._deepest = self._duplicates = 0

    def document(self) -> Tree:
        self._next()
        if isinstance(self._next(), yaml.StreamEndEvent):
            raise refusal(Location(self._file, 1), "the file is empty; `showcomply new` writes one to start from")
        tree = self._node(self._next(), depth=0)
        self._next()
        if not isinstance(event := self._next(), yaml.StreamEndEvent):
            raise refusal(self._at(event), "a second document starts here; give it a file of its own")
        return tree

    def _at(self, event: Any) -> Location:
        """The nodes of a line share their location."""
        if (line := event.start_mark.line + 1) != self._latest.line:
            self._latest = Location(self._file, line)
        return self._latest

    def _node(self, event: Any, depth: int) -> Tree:
        at = self._at(event)
        if type(event) is yaml.ScalarEvent and not (event.tag or event.anchor):  # nine nodes in ten
            text = Text(event.value)
            text.at = at
            if depth > self._deepest:
                self._deepest = depth
            self._grow(1 + len(text) // CHARACTERS_PER_NODE, depth, at)
            return text
        count_before = self._count
        if isinstance(event, yaml.AliasEvent):
            return self._alias(event.anchor or "", depth, at)
        if event.tag:
            raise refusal(at, f"the tag '{event.tag}' is not allowed; remove it")
        deepest_before, self._deepest = self._deepest, depth
        self._grow(1, depth, at)
        node: Tree
        if isinstance(event, yaml.ScalarEvent):
            node = Text(event.value)
            self._grow(len(node) // CHARACTERS_PER_NODE, depth, at)
        elif isinstance(event, yaml.SequenceStartEvent):
            node = Seq()
            while not isinstance(child := self._next(), yaml.SequenceEndEvent):
                node.append(self._node(child, depth + 1))
        else:
            node = self._mapping(at, depth)
        node.at = at
        if event.anchor:
            self._anchors[event.anchor] = _Anchor(node, self._count - count_before, self._deepest - depth)
        self._deepest = max(self._deepest, deepest_before)
        return node

    def _alias(self, anchor: str, depth: int, at: Location) -> Tree:
        if anchor not in self._anchors:
            raise refusal(at, f"the alias *{anchor} has no finished anchor above it; define &{anchor} first")
        node, size, height = self._anchors[anchor]
        self._deepest = max(self._deepest, depth + height)
        self._grow(size, depth + height, at)
        return node

    def _grow(self, nodes: int, depth: int, at: Location) -> None:
        if depth > MAX_DEPTH:
            raise refusal(at, _TOO_DEEP)
        self._count += nodes
        if self._count > self._max_nodes:
            limit = f"the limit of {self._max_nodes} values, aliases expanded"
            raise refusal(at, f"the file exceeds {limit}; move long tables to CSV files")

    def _mapping(self, at: Location, depth: int) -> Map:
        mapping = map_at({}, at)
        while not isinstance(event := self._next(), yaml.MappingEndEvent):
            key, value = self._node(event, depth + 1), self._node(self._next(), depth + 1)
            if not isinstance(key, Text):
                raise refusal(key.at, "a key must be plain text; quote it")
            if key in mapping and self._duplicates < _MAX_DUPLICATES:
                self._duplicates += 1
                first = mapping.key_at(key).line
                self._problems.add(key.at, f"duplicate key '{key}', first given on line {first}; keep one")
            mapping.setdefault(key, value)
        merged = mapping.pop("<<", Seq())
        for other in merged if isinstance(merged, Seq) else [merged]:
            if not isinstance(other, Map):
                raise refusal(other.at, "<< merges mappings only; point it at one")
            for inherited, value in other.items():
                mapping.setdefault(inherited, value)
        return mapping
