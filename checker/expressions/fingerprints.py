"""A rule's fingerprint changes with the rule, and with any definition or parameter that it reaches.

Confirmations hold fingerprints, so a bundled formula that was only reworded counts as it was first released.
"""

import hashlib
from collections.abc import Iterator, Mapping
from typing import Any

from checker.expressions.program import Program, graph_from
from checker.expressions.rewordings import Vertex, Wording, rewordings
from checker.model.kinds import Kind
from checker.model.packs import Pack, Rule


class Fingerprints(Mapping[str, str]):
    """By rule id. Each is worked out when first asked for, since a plain check needs none."""

    def __init__(self, program: Program, rules: Mapping[str, tuple[Rule, Kind, Pack]]) -> None:
        self._program, self._rules = program, rules
        self._known: dict[str, str] = {}

    def __getitem__(self, rule: str) -> str:
        if rule not in self._known:
            self._known[rule] = fingerprint(self._program, *self._rules[rule])
        return self._known[rule]

    def __iter__(self) -> Iterator[str]:
        return iter(self._rules)

    def __len__(self) -> int:
        return len(self._rules)

    def __reduce__(self) -> tuple[Any, ...]:
        """Another process gets the fingerprints, and not the whole program."""
        return dict, (dict(self),)


def fingerprint(program: Program, rule: Rule, kind: Kind, pack: Pack) -> str:
    """Sixteen hexadecimal digits that stand for the rule and all that it reads."""
    wording = Wording(program, pack, rewordings())
    own = wording.of_rule(rule)
    lines = [rule.id, pack.edition, rule.clause, rule.means, str(rule.advice), *map(_canonical, own)]
    reached = set(graph_from([name for text in own for name in wording.read_by(text, kind)], wording.following))
    today = program.reached_by(filter(None, (rule.require, rule.when)), kind, pack)
    reached |= {vertex for vertex in today if not wording.is_listed(vertex)}
    for vertex in sorted(reached, key=_in_order):
        if (text := wording.of(vertex)) is not None:
            lines.append(f"{vertex[1]} = {text if wording.is_figure(vertex) else _canonical(text)}")
    return hashlib.sha256("\n".join(lines).encode()).hexdigest()[:16]


def _in_order(vertex: Vertex) -> tuple[str, str]:
    return vertex[0].name, vertex[1]


def _canonical(text: str) -> str:
    """The text without its spaces, which mean nothing."""
    return "".join(text.split())
