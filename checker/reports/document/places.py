"""An item's margins at each station, member or joint."""

import math
from collections.abc import Collection, Iterator, Mapping, Sequence

from checker.model.display import show_margin
from checker.model.findings import Finding, RowMargin
from checker.model.load_cases import JOINT
from checker.reports.document.context import Context
from checker.reports.document.parts import Block, Header, Line, Paragraph, Table, Text
from checker.reports.document.phrases import header

_MOST_CHECKS, _MOST_ON_PAPER = 9, 40
_Places = dict[str, RowMargin]


def margins_by_place(findings: Sequence[Finding], leading: Collection[Finding], context: Context) -> Iterator[Block]:
    """Checks with the same places, or some of them, share a table. Each has its lowest margin over all cases and codes.

    A check goes by its `leading` finding, as it does in the table of margins.
    """
    by_title: dict[str, list[Finding]] = {}
    for finding in findings:
        if context.result.documents.places.get((finding.rule, finding.item)):
            by_title.setdefault(finding.title, []).append(finding)
    found: dict[Finding, _Places] = {}
    for alike in by_title.values():
        if len(places := _without_the_mode(_lowest(alike, context))) > 1:
            found[min(alike, key=lambda one: (round(one.margin or 0.0, 9), one not in leading))] = places
    by_places: dict[frozenset[str], dict[Finding, _Places]] = {}
    for finding, places in sorted(found.items(), key=lambda pair: -len(pair[1])):
        among = next((names for names in by_places if places.keys() <= names), frozenset(places))
        by_places.setdefault(among, {})[finding] = places
    for checks in by_places.values():
        for start in range(0, len(checks), _MOST_CHECKS):
            yield from _table(dict(list(checks.items())[start : start + _MOST_CHECKS]), context)


def _lowest(findings: Sequence[Finding], context: Context) -> _Places:
    lowest: _Places = {}
    for finding in findings:
        for place, found in context.result.documents.places[finding.rule, finding.item].items():
            name = context.place_name(finding.item, found.row, place)
            lowest[name] = min(lowest.get(name, found), found, key=_rank)
    return lowest


def _without_the_mode(places: _Places) -> _Places:
    """A name such as “floor / yield” is the place and how it fails there. The place keeps its lowest margin."""
    parts = {name: name.split(JOINT) for name in places}
    if not all(len(own) > 1 and own[1][:1].isalpha() for own in parts.values()):
        return places
    lowest: _Places = {}
    for name, found in places.items():
        place = parts[name][0]
        lowest[place] = min(lowest.get(place, found), found, key=_rank)
    return lowest if len(lowest) > 1 else places


def _rank(found: RowMargin) -> float:
    """A margin that is not known must not hide behind one that is."""
    return -math.inf if found.margin is None or math.isnan(found.margin) else found.margin


def _table(checks: Mapping[Finding, _Places], context: Context) -> Iterator[Block]:
    load_cases = context.result.documents.load_cases
    names = dict.fromkeys(place for found in checks.values() for place in found)
    worst = {place: min((found[place] for found in checks.values() if place in found), key=_rank) for place in names}
    worst = {place: found for place, found in worst.items() if found.margin != math.inf}
    if not worst:
        return
    shown = set(worst if context.is_full else sorted(worst, key=lambda place: _rank(worst[place]))[:_MOST_ON_PAPER])
    cases = {place: load_cases.split(worst[place].row)[0] for place in shown}
    lines = []
    for place in (place for place in worst if place in shown):
        cells: list[Text] = [
            [place],
            *([_margin(found[place]) if place in found else "–"] for found in checks.values()),
        ]
        lines.append(Line([*cells, [load_cases.id_of(cases[place])]] if any(cases.values()) else cells))
    named = " ".join(f"{context.link(finding).text}: {finding.title}." for finding in checks)
    left_out = f" These are the lowest {len(shown)} of {len(worst)} places." if len(shown) < len(worst) else ""
    dash = " A dash marks a place where a check does not apply." if any(["–"] in line.cells for line in lines) else ""
    yield Paragraph([named + left_out + dash], "quiet")
    headers = [header("Place"), *(Header([context.link(finding)], is_numeric=True) for finding in checks)]
    yield Table([*headers, header("Worst case")] if any(cases.values()) else headers, lines)


def _margin(found: RowMargin) -> str:
    if _rank(found) == -math.inf:
        return "open"
    return "–" if found.margin == math.inf else show_margin(found.margin)
