"""The ids of load cases, and their names in words. Files and waivers know a case by its key."""

import re
from collections.abc import Mapping
from dataclasses import dataclass, field
from functools import cached_property
from typing import NamedTuple

from checker.model.dimensions import FORCE, MOMENT
from checker.model.names import field_of
from checker.model.trace import Node
from checker.model.types import Quantity, RecordType
from checker.model.values import Column, NumberedRows, Record

JOINT = " / "  # solvers join the parts of a row's name with this
MOST_NUMBERED = 5000
_MOST_GLOSSED = 3
# A word with an underscore that is a part of a row's name, or stands in quotes.
_JOINED_WORD = re.compile(r"(?<= / )[a-zA-Z]+(?:_[a-zA-Z]+)+\b|\b[a-zA-Z]+(?:_[a-zA-Z]+)+(?= / |”)")
# The first part of a row's name, where the text shows that it is one.
_LEADING_WORDS = re.compile(r"^[^/“”]+(?= / )|(?:(?<=rows is “)|(?<=\b[Ii]n “))[^/“”]+(?= / |”)")


def columns_of(node: Node) -> dict[str, Node]:
    """The columns of a table by their names, or the value itself if it is one column."""
    if isinstance(node.value, Record) and isinstance(node.type, RecordType):
        names = (name for name in node.type.fields if isinstance(node.value.fields.get(name), Column))
        return {name: field_of(node, name) for name in names if name != "rows"}
    return {node.name: node} if isinstance(node.value, Column) else {}


def is_load(node: Node) -> bool:
    """Whether the value is a force or a moment."""
    return isinstance(node.type, Quantity) and node.type.dimension in (FORCE, MOMENT)


def case_keys(table: Node) -> list[str]:
    """The load case of each row. It is empty for a table without loads, and where the rows are numbers or stations."""
    columns = columns_of(table)
    loads = next((column.value for column in columns.values() if is_load(column)), None)
    if not isinstance(loads, Column):
        return []
    if "case" in columns and isinstance(cases := columns["case"].value, Column):
        return list(map(str, cases.values.tolist()))
    return [] if isinstance(loads.rows, NumberedRows) or "station" in columns else list(loads.rows)


class Wording(NamedTuple):
    """A kind's words for the parts of a key. The key of a carrier's case `extends` that of the load it carries."""

    words: Mapping[str, str]
    extends: bool


@dataclass(frozen=True, eq=False)
class LoadCases:
    """`numbers` are by key. `typed` are the names that the engineer gave to rows, which are never reworded."""

    numbers: Mapping[str, int] = field(default_factory=dict)
    typed: frozenset[str] = frozenset()
    wordings: Mapping[str, Wording] = field(default_factory=dict)
    _spoken: dict[str, str] = field(default_factory=dict, init=False, repr=False)

    def id_of(self, key: str) -> str:
        """Such as LC12, or nothing for a row that is no load case."""
        return f"LC{self.numbers[key]}" if key in self.numbers else ""

    def words_of(self, key: str) -> str:
        """Such as “gust at VC, full, sea level, up”."""
        if key in self.typed and key not in self.wordings:
            return key
        source = self.source_of(key)
        return ", ".join(filter(None, [source and self.words_of(source), self.own_words_of(key)]))

    def source_of(self, key: str) -> str:
        """The key of the load case that a carrier has made this one from, or nothing."""
        extends = key in self.wordings and self.wordings[key].extends
        return self.split(key.rpartition(JOINT)[0])[0] if extends else ""

    def own_words_of(self, key: str) -> str:
        """The words for what the key adds to that of its source."""
        words = self.wordings[key].words if key in self.wordings else {}
        parts = key.removeprefix(self.source_of(key)).removeprefix(JOINT).split(JOINT)
        return ", ".join(words.get(part.replace("_", " ")) or self._word(part) for part in parts)

    def name_of(self, key: str) -> str:
        """The id with the words."""
        return f"{self.id_of(key)} {self.words_of(key)}".lstrip()

    def split(self, row: str) -> tuple[str, str]:
        """The key of the load case that a row's name starts with, and the place that follows. Either may be empty."""
        key = row
        while key and key not in self.numbers:
            key = key.rpartition(JOINT)[0]
        return key, row.removeprefix(key).removeprefix(JOINT)

    def row_in_words(self, row: str) -> str:
        """A row's name with the id and the words of its load case. Any other row keeps its name."""
        key, place = self.split(row)
        return JOINT.join(filter(None, [self.name_of(key), place])) if key else row

    def spoken(self, text: str) -> str:
        """The text with each load case that it mentions as id and words, and other rows' names in words."""
        if JOINT not in text and "_" not in text and "“" not in text:
            return text
        if text not in self._spoken:
            self._spoken[text] = _JOINED_WORD.sub(lambda word: self._word(word[0]), self._with_names(text))
        return self._spoken[text]

    def glossed(self, text: str) -> str:
        """The text as it is, and after it the id and the words of the first load cases that it mentions."""
        found = self._mentions.finditer(text) if JOINT in text and self._mentions else ()
        names = list(dict.fromkeys(self.name_of(mention[1]) for mention in found))[:_MOST_GLOSSED]
        return f"{text} ({'; '.join(names)})" if names else text

    def _with_names(self, text: str) -> str:
        if text in self.numbers:
            return self.name_of(text)
        if JOINT in text and self._mentions:
            text = self._mentions.sub(self._mention, text)
        return _LEADING_WORDS.sub(self._plain_key, text)

    def _plain_key(self, found: re.Match[str]) -> str:
        """A loading may have the name of such a key, so one that the engineer typed stays as it is."""
        return self.name_of(found[0]) if found[0] in self.numbers and found[0] not in self.typed else found[0]

    def _word(self, part: str) -> str:
        return part if part in self.typed else re.sub(r"_(?=V[A-Z]\b)", " at ", part).replace("_", " ")

    def _mention(self, found: re.Match[str]) -> str:
        return self.name_of(found[1]) + (f", row {found[2]}" if found[2] else "")

    @cached_property
    def _mentions(self) -> re.Pattern[str] | None:
        """A key of one plain word could not be told from the sentence around it."""
        keys = sorted((key for key in self.numbers if JOINT in key), key=len, reverse=True)
        pattern = rf"(?<![\w/])(?<!/ )({'|'.join(map(re.escape, keys))})(?: / (\d+)(?![\d.]| \w| /))?(?!\w)"
        return re.compile(pattern) if keys else None
