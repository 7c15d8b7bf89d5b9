"""Finds rows that sum up the others: a total, a mean, a deviation. As data, they would count twice or hide scatter.

Only tables of loads and measurements are searched, and only positive signs count. A row is a summary if it is named
as one and its numbers agree, or if it stands out by its name and holds the sum or the mean of the others in every
column.
"""

import re
from collections import Counter
from collections.abc import Callable, Iterator, Mapping, Sequence
from enum import Enum, auto
from typing import Any

import numpy as np

from checker.model.dimensions import ANGLE, LENGTH
from checker.model.kinds import Field
from checker.model.types import Quantity

SHORT_ROWS = 2000  # of a longer table only the ends are searched
_END_ROWS = 50
_LONGEST_TAIL = 4

_SUMMING = re.compile(
    r"(grand |sub-?|arith\w*\.? )?(tot(al\w*|aal|\.)?|sum(me|ma|a)?|somm[ae]|gesamt\w*|celkem|spolu|součet|razem"
    r"|итого|всего|[σ∑]|合计|合計|mean|average|avg|mittel(wert)?|durchschnitt|moyenne|m[eé]dia|promedio|průměr|priemer"
    r"|średnia|среднее|平均.?|x̄|st(d|andard)?\.? ?(dev\w*|abw\w*))(?!\w|-\w)"
)
_PICKING = re.compile(r"(m(in|ax|aks)(im\w+)?|median\w*|envelope)(?!\w)")
_NUMBERED = re.compile(r".*[0-9].*|[A-Z]|[IVX]+", re.DOTALL)

_Statistic = Callable[[Any], Any]
_CENTRAL: dict[str, _Statistic] = {"sum": np.sum, "mean": np.mean}
_STATISTICS: dict[str, _Statistic] = {
    **_CENTRAL,
    "median": np.median,
    "least": np.min,
    "greatest": np.max,
    "greatest in size": lambda cells: cells[np.argmax(np.abs(cells))],
    "standard deviation": lambda cells: np.std(cells, ddof=1),
    "standard deviation of the whole": np.std,
}
_ROUNDED_BY = 5e-3  # the most that a row of no telling name may be off, or small whole numbers would match by chance


class _Suspicion(Enum):
    SUMMING_WORD = auto()
    PICKING_WORD = auto()
    OUT_OF_SERIES = auto()  # the others are numbered, and it is not


def summary_rows(
    count: int, labels: Sequence[Mapping[int, str]], numbers: Callable[[], list[Any]], any_name: bool = True
) -> Iterator[tuple[int, str, str]]:
    """The place and name of each such row, and what is wrong with it.

    `labels` has each column of text by the places in `searched_rows`, and `numbers()` each numeric column as written.
    Without `any_name`, a row is spared if the others have no common form of name for it to differ from.
    """
    suspects, has_series = _suspects(labels)
    if suspects:
        yield from _among_suspects(suspects, has_series, count, numbers())
    elif any_name and labels and not has_series and count > 3:
        yield from _at_either_end(labels[0], count, numbers())


def may_hold_summaries(table: Field) -> bool:
    """Whether it lists loads or measurements. Sizes, places and shares repeat and add up by chance."""
    measured = [
        column.type.dimension
        for column in table.members.values()
        if isinstance(column.type, Quantity) and column.default is None
    ]
    is_geometry = len(measured) > 1 and set(measured) <= {LENGTH, ANGLE}
    return bool(measured) and not is_geometry


def searched_rows(count: int) -> Sequence[int]:
    """The rows that are searched: all of a short table, and the ends of a long one."""
    return range(count) if count <= SHORT_ROWS else [*range(_END_ROWS), *range(count - _END_ROWS, count)]


def _stem(label: str) -> str:
    if re.fullmatch("[A-Z]|[IVX]+", label):
        return "A"
    return re.split(r"[\W\d_]", label.casefold() + " ", maxsplit=1)[0] if label[:1].isalnum() else label


def _suspects(labels: Sequence[Mapping[int, str]]) -> tuple[dict[int, tuple[str, _Suspicion]], bool]:
    suspects: dict[int, tuple[str, _Suspicion]] = {}
    has_series = False
    for column in labels:
        stems = {label: _stem(label) for label in set(column.values())}
        numbered = Counter(stem for label, stem in stems.items() if _NUMBERED.fullmatch(label))
        usual = {stem for stem, count in numbered.items() if count > 1}
        is_series = 3 * sum(stems[label] in usual for label in column.values()) > len(column)
        has_series |= is_series
        found = {label: _suspicion(label, is_series and stem not in usual) for label, stem in stems.items() if label}
        suspects = {
            row: (label, suspicion) for row, label in column.items() if (suspicion := found.get(label))
        } | suspects
    return suspects, has_series


def _suspicion(label: str, is_out_of_series: bool) -> _Suspicion | None:
    if _SUMMING.match(label.casefold()):
        return _Suspicion.SUMMING_WORD
    if _PICKING.match(label.casefold()):
        return _Suspicion.PICKING_WORD
    return _Suspicion.OUT_OF_SERIES if is_out_of_series else None


def _among_suspects(
    suspects: Mapping[int, tuple[str, _Suspicion]], has_series: bool, count: int, columns: list[Any]
) -> Iterator[tuple[int, str, str]]:
    is_body = np.ones(count, bool)
    is_body[list(suspects)] = False
    if not (body := np.flatnonzero(is_body)).size:
        return
    runs = np.split(body, np.flatnonzero(np.diff(body) > 1) + 1)
    starts = np.array([run[0] for run in runs])
    last_summary = None
    for row, (label, suspicion) in sorted(suspects.items()):
        below = int(np.searchsorted(starts, row))
        is_named = suspicion is _Suspicion.SUMMING_WORD
        groups, statistics = runs[max(below - 1, 0) : below + 1], _CENTRAL
        if suspicion is not _Suspicion.OUT_OF_SERIES or last_summary == row - 1:
            statistics = _STATISTICS
        if suspicion is not _Suspicion.OUT_OF_SERIES or not body[0] < row < body[-1]:
            groups = [body, *groups, np.arange(row)]  # an unnumbered row of data may be in the total too
        if found := next(
            filter(None, (_statistic_of(row, group, columns, statistics, is_named) for group in groups)), None
        ):
            last_summary = row
            yield row, label, f"sums up other rows, as their {found}"
        elif is_named and has_series and _SUMMING.fullmatch(label.casefold().rstrip(":. ")):
            yield row, label, "is named as a summary of the numbered rows"


def _at_either_end(labels: Mapping[int, str], count: int, columns: list[Any]) -> Iterator[tuple[int, str, str]]:
    stems = Counter(map(_stem, labels.values()))
    ends = [(row, np.arange(row)) for row in range(max(count - _LONGEST_TAIL, 3), count)] + [(0, np.arange(1, count))]
    for row, others in ends:
        if stems[_stem(labels[row])] == 1 and (found := _statistic_of(row, others, columns, _CENTRAL, False)):
            yield row, labels[row], f"sums up other rows, as their {found}"


def _statistic_of(
    row: int, others: Any, columns: list[Any], statistics: Mapping[str, _Statistic], is_named: bool
) -> str | None:
    """A telling name needs one column to agree. Any other needs all, and enough rows to rule out chance."""
    pairs = [(column[row], column[others]) for column in columns if column[row] and np.isfinite(column[row])]
    fewest_unnamed = 2 if len(pairs) > 1 else 3
    if len(others) < (1 if is_named else fewest_unnamed):
        return None
    for name, statistic in statistics.items():
        if len(others) == 1 and name != "sum":
            break
        agreeing = [_agrees(cell, statistic(cells), is_named) for cell, cells in pairs]
        # Among equal cells, or beside zeros, agreement shows nothing.
        telling = [
            cells
            for (_, cells), agrees in zip(pairs, agreeing, strict=True)
            if agrees and (np.count_nonzero(cells) > (not is_named) if name == "sum" else np.ptp(cells) > 0)
        ]
        if telling and (
            is_named or all(ok or _goes_with(*pair, telling[0]) for pair, ok in zip(pairs, agreeing, strict=True))
        ):
            return name
    return None


def _goes_with(cell: float, cells: Any, weights: Any) -> bool:
    """Beside a total stand means too, such as the centre of the masses."""
    means = [cells.mean(), *([cells @ weights / weights.sum()] if weights.sum() else [])]
    return any(_agrees(cell, mean, False) for mean in means)


def _agrees(cell: float, statistic: float, is_named: bool) -> bool:
    half_digit = 0.5 * 10.0 ** -len(
        np.format_float_positional(cell, 10, fractional=False).partition(".")[2].rstrip("0")
    )
    slack = half_digit + 1e-3 * abs(cell) if is_named else min(half_digit, _ROUNDED_BY * abs(cell))
    return bool(abs(cell - statistic) <= slack + 1e-9 * abs(cell))
