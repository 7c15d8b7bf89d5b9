"""Reads what an input's declaration holds against its value: its owner, its usual range, and stated doubts."""

from collections.abc import Iterator, Mapping

from checker.model.expression import Composed, Expression, names_in
from checker.model.kinds import LEVEL, LINKED, Doubt, Field
from checker.model.names import in_words
from checker.model.problems import refusal, suggestion
from checker.model.types import Quantity
from checker.reading.rules.formulas import read_formula
from checker.reading.scalars import optional_text
from checker.reading.yaml_files.tree import Map, Seq, Tree

# A typed value may be the derived one rounded to three figures.
_ROUNDING = 0.005
_TWIN_TOLERANCE = "1 %"


def read_doubts(field: Field, declared: Map, members: Mapping[str, Map]) -> Iterator[Doubt]:
    """All doubts about an input. `members` are the declarations of its fields or columns."""
    if field.owner and field.name != LEVEL:  # levels are compared row by row, with the loads that they belong to
        yield _twin(field, field.owner, declared)
    if "relief" in declared and (field.derive or not field.owner):
        yield _relief(field, declared)
    if not field.members or "of" in next(iter(_one_or_more(declared.get("usual"))), ()):
        yield from (_unusual(field.name, usual, None) for usual in _one_or_more(declared.get("usual")))
    for name, member in members.items():
        yield from (_unusual(f"{field.name}.{name}", usual, name) for usual in _one_or_more(member.get("usual")))
    for key, is_relief in (("needs_evidence", True), ("open_if", False)):
        for one in _one_or_more(declared.get(key)):
            if (part := optional_text(one.get("of"))) and part not in field.members:
                raise refusal(one["of"].at, f"{field.name} has no part '{part}'; {suggestion(part, field.members)}")
            when = Expression(str(one["when"]), one["when"].at)
            # Absent inputs contradict nothing. A relief, though, stays in doubt while its bound is unknown.
            yield Doubt(
                when, str(one["says"]), yields_to_evidence=is_relief, holds_if_unknown=is_relief, part=part,
                evidence_type=optional_text(one.get("type")),
            )  # fmt: skip


def _one_or_more(written: Tree | None) -> list[Map]:
    if isinstance(written, Seq):
        return list(written)
    return [written] if isinstance(written, Map) else []


def _relief(field: Field, declared: Map) -> Doubt:
    name, side = field.name, declared["relief"]
    if field.derive is None:
        raise refusal(side.at, f"`relief` compares {name} with its `derive`; add one, or use `needs_evidence`")
    beyond = f"< {1 - _ROUNDING}" if side == "lower" else f"> {1 + _ROUNDING}"
    text = f"given({name}) and {name} {beyond} * ({field.derive.text})"
    when = Composed(text, side.at, f"the relief of {name}", (field.derive,))
    return Doubt(when, f"{name} is {side} than the other inputs make it", yields_to_evidence=True)


def _twin(field: Field, owner: Expression, declared: Map) -> Doubt:
    name = field.name
    is_number = isinstance(field.type, Quantity)
    differs = _beyond_tolerance(name, owner, declared) if is_number else f"{name} != ({owner.text})"
    first = next((path.partition(".")[0] for path in names_in(owner.tree) if "." in path), "owner")
    source = "the item that gives its loads" if first == LINKED else f"the {in_words(first)}"
    return Doubt(
        Composed(differs, owner.location, f"the owner of {name}", (owner,)),
        f"{name} is {{0}}, but {source} makes it {{1}}; remove it, or mend one of the two",
        yields_to_evidence=True,
        figures=(Expression(name, owner.location), owner),
    )


def _beyond_tolerance(name: str, owner: Expression, declared: Map) -> str:
    """With a `relief`, only a difference to that side is doubted."""
    owned, tolerance = f"({owner.text})", str(declared.get("tolerance", _TWIN_TOLERANCE))
    allowed = f"{tolerance} * abs{owned}" if tolerance.endswith("%") else f"({tolerance})"
    by_side = {"lower": f"{owned} - {name}", "higher": f"{name} - {owned}"}
    return f"{by_side.get(declared.get('relief', ''), f'abs({name} - {owned})')} > {allowed}"


def _unusual(name: str, usual: Map, part: str | None) -> Doubt:
    value = read_formula(name, usual["of"]) if "of" in usual else Expression(name, usual.at)
    ends = [f"({value.text}) {sign} {usual[end]}" for end, sign in (("min", "<"), ("max", ">")) if end in usual]
    if not ends:
        raise refusal(usual.at, f"the usual range of {name} needs `min` or `max`; add one")
    when = Composed(" or ".join(ends), usual.at, f"the usual range of {name}", (value,))
    span = f"{usual['min']} to {usual['max']}" if len(ends) == 2 else None
    span = span or (f"at least {usual['min']}" if "min" in usual else f"at most {usual['max']}")
    return Doubt(
        when,
        f"{usual.get('called', name)} is {{0}}, where {span} is usual",
        yields_to_evidence=True,
        part=part,
        figures=(Composed(f"only({value.text}, {when.text})", usual.at, when.title, (value,)),),
    )
