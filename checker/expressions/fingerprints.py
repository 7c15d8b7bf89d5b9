"""A rule's fingerprint changes with the rule, and with any definition or parameter that it reaches."""

import hashlib
from collections.abc import Iterator, Mapping
from typing import Any

from checker.expressions.program import Program, expression_of, meaning_of
from checker.model.expression import Expression
from checker.model.kinds import Constant, Kind
from checker.model.packs import Pack, Rule


class Fingerprints(Mapping[str, str]):
    """By rule id. Each is worked out when first asked for, since a plain check needs none."""

    def __init__(self, program: Program, rules: Mapping[str, tuple[Rule, Kind, Pack]]) -> None:
        self._program, self._rules = program, rules
        self._known: dict[str, str] = {}

    def __getitem__(self, rule: str) -> str:
        if rule not in self._known:
            self._known[rule] = _fingerprint(self._program, *self._rules[rule])
        return self._known[rule]

    def __iter__(self) -> Iterator[str]:
        return iter(self._rules)

    def __len__(self) -> int:
        return len(self._rules)

    def __reduce__(self) -> tuple[Any, ...]:
        """Another process gets the fingerprints, and not the whole program."""
        return dict, (dict(self),)


def _fingerprint(program: Program, rule: Rule, kind: Kind, pack: Pack) -> str:
    own = [other for other in (rule.require, rule.when) if other is not None]
    lines = [rule.id, pack.edition, rule.clause, rule.means, str(rule.advice), *map(_canonical, own)]
    for owner, name in sorted(program.reached_by(own, kind, pack), key=lambda vertex: (vertex[0].name, vertex[1])):
        meaning = meaning_of(owner, pack, name)
        if isinstance(meaning, Constant):
            lines.append(f"{name} = {meaning.text}")
        elif expression := expression_of(meaning):
            lines.append(f"{name} = {_canonical(expression)}")
    return hashlib.sha256("\n".join(lines).encode()).hexdigest()[:16]


def _canonical(expression: Expression) -> str:
    """Independent of spacing, and of how a Python release prints syntax trees."""
    return "".join(expression.text.split())
