"""The released wording of bundled formulas that have been reworded since.

`rewordings.json` holds, for each such formula, a digest of its text today and the released text. An entry counts only
while its digest fits, so a later change shows in the fingerprints again. `make rewordings` writes the file.
"""

import hashlib
import json
from collections.abc import Iterator, Mapping
from functools import cache, lru_cache
from pathlib import Path
from typing import Any, TypeAlias

from checker.expressions.program import Program, expression_of, meaning_of
from checker.model.expression import PREPARED_AT_MOST, Expression
from checker.model.kinds import Constant, Kind
from checker.model.packs import Pack, Rule
from checker.model.problems import Location

Vertex: TypeAlias = tuple[Kind, str]
FILE = Path(__file__).with_suffix(".json")


@cache
def rewordings() -> Mapping[str, Any]:
    """By the key of a formula, the digest of its text today and its released text. Either is None where it lacks."""
    return dict(json.loads(FILE.read_text(encoding="utf-8")))


def digest_of(text: str | None) -> str | None:
    """A short hash of a text, whatever its spacing."""
    return text and hashlib.sha256("".join(text.split()).encode()).hexdigest()[:8]


class Wording:
    """The formulas that a pack's rules read, each as it was released if `listed` has it, and else as it is today."""

    def __init__(self, program: Program, pack: Pack, listed: Mapping[str, Any]) -> None:
        self._program, self._pack, self._listed = program, pack, listed
        self._pack_key = f"{pack.standard}@{pack.edition}"

    def key_of_rule(self, rule: Rule) -> str:
        """Under which the rule is listed."""
        return f"{self._pack_key} {rule.id}"

    def key_of(self, vertex: Vertex) -> str:
        """Under which a name is listed: by its kind alone, unless the pack gives it its meaning."""
        kind, name = vertex
        by_kind = f"{kind.name}.{name}"
        is_of_kind = kind.declares(name) and name not in kind.from_standard
        return by_kind if is_of_kind else f"{self._pack_key} {by_kind}"

    def of_rule(self, rule: Rule) -> list[str]:
        """The rule's requirement, and its condition if it has one."""
        today = [expression.text for expression in (rule.require, rule.when) if expression is not None]
        entry = self._entry(self.key_of_rule(rule), "\n".join(today))
        return today if entry is None else list(entry[1])

    def of(self, vertex: Vertex) -> str | None:
        """The formula or figure behind a name, or None for a plain input."""
        today = self.today(vertex)
        entry = self._entry(self.key_of(vertex), today)
        return today if entry is None else entry[1]

    def today(self, vertex: Vertex) -> str | None:
        """The formula or figure behind a name as it stands in the rules."""
        meaning = meaning_of(vertex[0], self._pack, vertex[1])
        if isinstance(meaning, Constant):
            return meaning.text
        expression = expression_of(meaning)
        return expression.text if expression else None

    def is_listed(self, vertex: Vertex) -> bool:
        """Whether an entry vouches for the name as it is today."""
        return self._entry(self.key_of(vertex), self.today(vertex)) is not None

    def is_figure(self, vertex: Vertex) -> bool:
        """Whether the name is a parameter or a constant."""
        return isinstance(meaning_of(vertex[0], self._pack, vertex[1]), Constant)

    def read_by(self, text: str, kind: Kind) -> Iterator[Vertex]:
        """The names in a formula, each with the kind that it belongs to."""
        return self._program.vertices(kind, self._pack, _parsed(text))

    def following(self, vertex: Vertex) -> list[Vertex]:
        """The names that the formula behind a name reads."""
        text = None if self.is_figure(vertex) else self.of(vertex)
        return list(self.read_by(text, vertex[0])) if text else []

    def _entry(self, key: str, today: str | None) -> Any:
        entry = self._listed.get(key)
        return entry if entry and entry[0] == digest_of(today) else None


@lru_cache(maxsize=PREPARED_AT_MOST)
def _parsed(text: str) -> Expression:
    return Expression(text, Location(FILE.name))
