"""Reads what an input's declaration holds against its value: `relief`, `needs_evidence` and `open_if`."""

from collections.abc import Iterator

from checker.model.expression import Composed, Expression
from checker.model.kinds import Doubt
from checker.model.problems import refusal, suggestion
from checker.reading.scalars import optional_text
from checker.reading.yaml_files.tree import Map, Seq

# A typed value may be the derived one rounded to three figures.
_ROUNDING = 0.005


def read_doubts(name: str, declared: Map, parts: list[str], derive: Expression | None) -> Iterator[Doubt]:
    if "relief" in declared:
        yield _relief(name, declared, derive)
    for key, is_relief in (("needs_evidence", True), ("open_if", False)):
        written = declared.get(key, ())
        for one in [written] if isinstance(written, Map) else written if isinstance(written, Seq) else ():
            if (part := optional_text(one.get("of"))) and part not in parts:
                raise refusal(one["of"].at, f"{name} has no part '{part}'; {suggestion(part, parts)}")
            when = Expression(str(one["when"]), one["when"].at)
            # Absent inputs contradict nothing. A relief, though, stays in doubt while its bound is unknown.
            yield Doubt(when, str(one["says"]), yields_to_evidence=is_relief, holds_if_unknown=is_relief, part=part)


def _relief(name: str, declared: Map, derive: Expression | None) -> Doubt:
    side = declared["relief"]
    if derive is None:
        raise refusal(side.at, f"`relief` compares {name} with its `derive`; add one, or use `needs_evidence`")
    beyond = f"< {1 - _ROUNDING}" if side == "lower" else f"> {1 + _ROUNDING}"
    when = Composed(f"given({name}) and {name} {beyond} * ({derive.text})", side.at, f"the relief of {name}", (derive,))
    return Doubt(when, f"{name} is {side} than the other inputs make it", yields_to_evidence=True)
