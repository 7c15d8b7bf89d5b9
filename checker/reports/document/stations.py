"""Loads along a component: their envelopes, and the cases that govern, station by station."""

from collections.abc import Iterator, Sequence

import numpy as np
from numpy.typing import NDArray

from checker.model.names import in_a_sentence, in_words
from checker.reports.document.context import Context
from checker.reports.document.heads import head_of, meanings, subject_of
from checker.reports.document.listed_rows import codes_of
from checker.reports.document.listings import ROUND_OFF, Listing
from checker.reports.document.parts import Block, Header, Line, Paragraph, Table, Text
from checker.reports.document.phrases import header, item_title

_EXTREMES = {"highest": np.argmax, "lowest": np.argmin}
_SIDE_BY_SIDE = 3


def has_stations(listing: Listing) -> bool:
    """Whether each load case has rows at several stations."""
    if not {"case", "station"} <= listing.heads.keys() or not listing.loads():
        return False
    return len(set(listing.cells("station").tolist())) > 1


def envelopes(listing: Listing, context: Context) -> Iterator[Block]:
    """The highest and the lowest of each load at each station, over all codes, each with its load case."""
    loads, load_cases = listing.loads(), context.result.documents.load_cases
    stations, cases = listing.cells("station"), listing.cells("case")
    places = listing.figures("station", context.units)
    over = " and all codes" if len(listing.columns) > 1 else ""
    yield from listing.remarks()
    yield Paragraph(
        [f"These are the extremes over all {len(set(cases.tolist()))} load cases{over}, each with its case."]
    )
    yield from meanings({name: listing.heads[name] for name in ("station", *loads)})
    for start in range(0, len(loads), _SIDE_BY_SIDE):
        headers = [header("Row"), _station_head(listing, context)]
        lines: list[list[Text]] = [[[str(number)], [places.of(at)]] for number, at in enumerate(np.unique(stations), 1)]
        for name in loads[start : start + _SIDE_BY_SIDE]:
            cells, figures = listing.cells(name), listing.figures(name, context.units)
            for word, pick in _EXTREMES.items():
                headers += [head_of(name, listing.heads[name], figures, word), header("Case")]
                for line, at in zip(lines, np.unique(stations), strict=True):
                    rows = np.flatnonzero(stations == at)
                    row = rows[pick(cells[rows])]
                    case = load_cases.id_of(cases[row]) or cases[row]
                    line += [[figures.of(cells[row])], [case if abs(cells[row]) > ROUND_OFF else ""]]
        named = _one_after_another([_called(name, listing) for name in loads[start : start + _SIDE_BY_SIDE]])
        yield Table(headers, [Line(line) for line in lines], caption=f"{_item(listing)}: envelopes of {named}")


def governing_cases(listing: Listing, context: Context) -> Iterator[Block]:
    """A table for each case in which a load has its highest or its lowest value."""
    loads, cases = listing.loads(), listing.cells("case")
    standards = np.concatenate([[standard] * len(listing.rows(standard)) for standard in listing.columns])
    governs: dict[tuple[str, str], list[str]] = {}
    for name in loads:
        cells, called = listing.cells(name), _called(name, listing)
        for word, pick in _EXTREMES.items():
            if abs(cells[row := pick(cells)]) > ROUND_OFF:
                governs.setdefault((str(cases[row]), str(standards[row])), []).append(f"{word} {called}")
    for (case, standard), extremes in governs.items():
        rows = np.flatnonzero((cases == case) & (standards == standard))
        named = f"{context.result.documents.load_cases.name_of(case)} ({codes_of([standard], listing, context)})"
        yield case_table(listing, rows, f"{_item(listing)}: {named}, with the {_one_after_another(extremes)}", context)


def case_table(listing: Listing, rows: NDArray[np.intp], caption: str, context: Context) -> Table:
    """The loads in these rows, in the order of their stations."""
    loads = listing.loads()
    formats = {name: listing.figures(name, context.units) for name in ("station", *loads)}
    headers = [_station_head(listing, context), *(head_of(name, listing.heads[name], formats[name]) for name in loads)]
    columns = {name: listing.cells(name)[rows] for name in formats}
    order = np.argsort(columns["station"], kind="stable")
    lines = [Line([[formats[name].of(columns[name][at])] for name in formats]) for at in order]
    return Table(headers, lines, caption=caption)


def _station_head(listing: Listing, context: Context) -> Header:
    station = listing.heads["station"].changed(description="Station")
    return head_of("station", station, listing.figures("station", context.units))


def _called(name: str, listing: Listing) -> str:
    return in_a_sentence(subject_of(name, listing.heads[name])) or in_words(name)


def _one_after_another(parts: Sequence[str]) -> str:
    return " and ".join(filter(None, [", ".join(parts[:-1]), parts[-1]]))


def _item(listing: Listing) -> str:
    """With the table's own title, where an item has several along its stations."""
    return ", ".join(filter(None, [item_title(listing.tables[0].item or ""), in_a_sentence(listing.printing.title)]))
