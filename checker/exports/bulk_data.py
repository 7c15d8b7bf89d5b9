"""Loads as a Nastran deck: a grid point at each station, and a subcase of FORCE and MOMENT cards for each load case."""

import textwrap
from collections.abc import Iterator, Sequence

import numpy as np

from checker.exports.load_lines import LoadLine, Numbers, PointLoads
from checker.model.load_cases import LoadCases
from checker.model.version import VERSION

_PER_ITEM, _PER_STANDARD = 100_000, 10_000
_LINE, _ROUND_OFF = 72, 1e-9
_PREFACE = (
    "Units: N, m and N*m. Loads are limit loads, unless a subcase's subtitle says otherwise. No factor is applied.",
    "The loads of a grid point and of those beyond it add up to the section's loads at that station.",
    "Each item has its own subcases, and its own axes. Tie its grid points to your model, for instance by RBE3.",
    f"Subcase = {_PER_ITEM} * item + {_PER_STANDARD} * standard + the number of the load case.",
)


def as_bulk_data(
    name: str, lines: Sequence[LoadLine], load_cases: LoadCases, items: Sequence[str], standards: Sequence[str]
) -> bytes:
    """The deck. Items are numbered from 1 and standards from 0, in the order given."""
    notes = [f"Loads of {name}, written by showcomply {VERSION}.", *_PREFACE]
    subcases: list[str] = []
    cards: list[str] = []
    grids: dict[str, dict[tuple[float, ...], int]] = {}
    for line in lines:
        item, standard = items.index(line.item) + 1, standards.index(line.standard)
        first = _PER_ITEM * item + _PER_STANDARD * standard
        notes += [f"Standard {standard} is {line.standard}.", f"Item {item} is {line.item}: {line.axes}."]
        notes += [f"OPEN: {doubt}" for doubt in line.doubts]
        known = grids.setdefault(line.item, {})
        for key, loads in line.cases.items():
            subcase = first + load_cases.numbers[key]
            subcases += _subcase(subcase, load_cases.name_of(key), f"{line.item}, {line.standard}, {loads.level} loads")
            points = map(tuple, loads.points.tolist())
            ids = [known.setdefault(point, _PER_ITEM * item + len(known) + 1) for point in points]
            cards += _load_cards(subcase, ids, loads)
    grid_cards = (_card("GRID", grid, 0, *point) for known in grids.values() for point, grid in known.items())
    comments = (comment for note in dict.fromkeys(notes) for comment in _comment(note))
    deck = [*comments, "SOL 101", "CEND", *subcases, "BEGIN BULK", *grid_cards, *cards, "ENDDATA", ""]
    return "\n".join(deck).encode("ascii")


def _subcase(number: int, label: str, subtitle: str) -> Iterator[str]:
    labelled = f"  LABEL = {_plain(label)}"
    if len(labelled) > _LINE:
        yield from _comment(label)
    yield from (f"SUBCASE {number}", labelled[:_LINE], f"  SUBTITLE = {_plain(subtitle)}"[:_LINE], f"  LOAD = {number}")


def _load_cards(subcase: int, grids: Sequence[int], loads: PointLoads) -> list[str]:
    """A solver refuses a vector of no length, and a subcase without a card. Such a case gets a force of size 0."""
    cards = [
        _card(name, subcase, grid, 0, 1.0, *vector.tolist())
        for name, vectors in (("FORCE", loads.forces), ("MOMENT", loads.moments))
        for grid, vector in zip(grids, _without_round_off(vectors), strict=True)
        if vector.any()
    ]
    return cards or [_card("FORCE", subcase, grids[0], 0, 0.0, 0.0, 0.0, 1.0)]


def _without_round_off(vectors: Numbers) -> Numbers:
    return np.where(np.abs(vectors) < _ROUND_OFF, 0.0, vectors)


def _card(name: str, *entries: float) -> str:
    """In the format of large fields, with four to a line."""
    fields = [f"{entry:16d}" if isinstance(entry, int) else f"{entry:16.8E}" for entry in entries]
    return f"{name + '*':8}{''.join(fields[:4])}\n{'*':8}{''.join(fields[4:])}"


def _comment(text: str) -> list[str]:
    return [f"$ {line}" for line in textwrap.wrap(_plain(text), _LINE - 2)]


def _plain(text: str) -> str:
    """On one line of ASCII, and without the sign that starts a comment."""
    return " ".join(text.split()).encode("unicode_escape").decode().replace("$", "\\x24")
