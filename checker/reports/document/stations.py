"""Loads along a component: their envelopes, and the cases that govern, station by station."""

from collections.abc import Iterator

import numpy as np

from checker.model.load_cases import is_load
from checker.model.names import in_words
from checker.reports.document.context import Context
from checker.reports.document.listings import Listing, codes_of, column_title, meanings
from checker.reports.document.parts import Block, Heading, Line, Paragraph, Table, Text
from checker.reports.document.phrases import header

_EXTREMES = {"highest": np.argmax, "lowest": np.argmin}
_SIDE_BY_SIDE, _ROUND_OFF = 2, 1e-9


def has_stations(listing: Listing) -> bool:
    """Whether each load case has rows at several stations."""
    if not {"case", "station"} <= listing.heads.keys() or not _loads(listing):
        return False
    return len(set(listing.cells("station").tolist())) > 1


def _loads(listing: Listing) -> list[str]:
    return [name for name in listing.numeric() if is_load(listing.heads[name]) and not listing.is_zero(name)]


def envelopes(listing: Listing, context: Context) -> Iterator[Block]:
    """The highest and the lowest of each load at each station, over all codes, each with its load case."""
    loads, load_cases = _loads(listing), context.result.documents.load_cases
    stations, cases = listing.cells("station"), listing.cells("case")
    places = listing.figures("station", context.units)
    over = " and all codes" if len(listing.columns) > 1 else ""
    yield Paragraph([f"The extremes over all {len(set(cases.tolist()))} load cases{over}, each with its case."])
    yield from meanings({name: listing.heads[name] for name in ("station", *loads)})
    for start in range(0, len(loads), _SIDE_BY_SIDE):
        headers = [header("Row"), places.header("Station")]
        lines: list[list[Text]] = [[[str(number)], [places.of(at)]] for number, at in enumerate(np.unique(stations), 1)]
        for name in loads[start : start + _SIDE_BY_SIDE]:
            cells, figures = listing.cells(name), listing.figures(name, context.units)
            for word, pick in _EXTREMES.items():
                headers += [figures.header(f"{word.capitalize()} {in_words(name)}"), header("Case")]
                for line, at in zip(lines, np.unique(stations), strict=True):
                    rows = np.flatnonzero(stations == at)
                    row = rows[pick(cells[rows])]
                    case = load_cases.id_of(cases[row]) or cases[row]
                    line += [[figures.of(cells[row])], [case if abs(cells[row]) > _ROUND_OFF else ""]]
        yield Table(headers, [Line(line) for line in lines])


def governing_cases(listing: Listing, context: Context) -> Iterator[Block]:
    """A table for each case in which a load has its highest or its lowest value."""
    loads, cases = _loads(listing), listing.cells("case")
    standards = np.concatenate([[standard] * len(listing.rows(standard)) for standard in listing.columns])
    governs: dict[tuple[str, str], list[str]] = {}
    for name in loads:
        cells = listing.cells(name)
        for word, pick in _EXTREMES.items():
            if abs(cells[row := pick(cells)]) > _ROUND_OFF:
                governs.setdefault((str(cases[row]), str(standards[row])), []).append(f"{word} {in_words(name)}")
    formats = {name: listing.figures(name, context.units) for name in ("station", *loads)}
    for (case, standard), extremes in governs.items():
        rows = np.flatnonzero((cases == case) & (standards == standard))
        columns = {name: listing.cells(name)[rows] for name in formats}
        named = context.result.documents.load_cases.name_of(case)
        yield Heading(f"{named} ({codes_of([standard], listing, context)}): {', '.join(extremes)}")
        yield Table(
            [figures.header(column_title(name)) for name, figures in formats.items()],
            [
                Line([[formats[name].of(columns[name][at])] for name in formats])
                for at in np.argsort(columns["station"])
            ],
        )
