"""Sizes each row of a table to the lightest stock size that keeps a margin."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, replace
from typing import NamedTuple

from checker.evaluating.evaluate import apply_rules, home_packs
from checker.evaluating.values.recalculation import Recalculation, judged_again, with_input
from checker.evaluating.values.scope import Evaluation
from checker.model.cases import Case
from checker.model.findings import Finding
from checker.model.problems import Location, refusal
from checker.model.progress import tracked
from checker.model.values import Column, Record
from checker.sizing.trials import Check, Trial, trial_of

MASS = "own_mass"  # the name under which a kind gives the mass of its structure
Size = Mapping[str, float]


class RowChange(NamedTuple):
    """The cells of one row before and after, in SI."""

    row: str
    before: Size
    after: Size


@dataclass(frozen=True)
class SizedRows:
    """`blocking` are the rules that the full run of `case` leaves unmet, and `unjudged` those that are always open."""

    changes: tuple[RowChange, ...]
    mass_before: float
    mass_after: float
    case: Case
    trial: Trial
    blocking: frozenset[Check]
    unjudged: frozenset[Check]

    @property
    def exit_status(self) -> int:
        """As for the sizing of one input."""
        if self.blocking:
            return 1
        return 3 if self.unjudged else 0


class RowSizing:
    """Of the table `name` of `item`. The margins of strength that the table can reach are held to `floor`."""

    def __init__(self, evaluation: Evaluation, item: str, name: str, floor: float) -> None:
        self._base, self._item, self._name, self._floor = evaluation, item, name, floor
        owner = evaluation.case.items[item]
        given, self._pack = owner.given.get(name), home_packs(evaluation, owner)[0]
        if given is None or not isinstance(given.value, Record) or given.cells:
            raise refusal(owner.location, f"{item}.{name} is not typed as a table of plain numbers; type its rows")
        if MASS not in owner.kind.derived:
            raise refusal(owner.location, f"a {owner.kind.name} has no mass to save; size one input at a time")
        self._table = given.value
        self._recalculation = Recalculation(evaluation, apply_rules(evaluation), item, name)

    def lightest(self, stock: Sequence[Size]) -> SizedRows:
        """Goes through the rows in order. A table that does not hold as it is starts from the heaviest stock."""
        table, rows = self._table, self._rows(stock)
        heaviest = table
        for row in range(len(rows)):
            heaviest = self._by_mass(heaviest, row, stock)[-1]
        as_typed = self._trial(table)
        unjudged = as_typed.open & self._trial(heaviest).open
        if self._blocking(as_typed, unjudged):
            table = heaviest
        for row in tracked(range(len(rows)), "Sizing rows", len(rows)):
            lighter = (one for one in self._by_mass(table, row, stock) if self._mass(one) < self._mass(table))
            table = next((one for one in lighter if not self._blocking(self._trial(one), unjudged)), table)
        return self._checked_in_full(table, rows, list(stock[0]), unjudged)

    def _rows(self, stock: Sequence[Size]) -> Sequence[str]:
        for name in stock[0]:
            if not isinstance(column := self._table.fields.get(name), Column):
                raise refusal(Location("--stock"), f"{self._item}.{self._name} has no column {name} to size; add it")
        assert isinstance(column, Column)
        return column.rows

    def _by_mass(self, table: Record, row: int, stock: Sequence[Size]) -> list[Record]:
        """The table with each stock size in this row, lightest first. A size that does not fit has no mass."""
        weighed = [(self._mass(one), one) for one in (_with_size(table, row, size) for size in stock)]
        fitting = sorted((entry for entry in weighed if entry[0] < float("inf")), key=lambda entry: entry[0])
        return [one for _, one in fitting] or [table]

    def _mass(self, table: Record) -> float:
        mass = self._recalculation.revised(lambda _: table).scope(self._item, self._pack).node(MASS).value
        return float(mass) if isinstance(mass, float) else float("inf")

    def _trial(self, table: Record) -> Trial:
        evaluation = self._recalculation.revised(lambda _: table)
        return trial_of("", (judged_again(one, evaluation) for one in self._recalculation.reached), 0.0)

    def _blocking(self, trial: Trial, unjudged: frozenset[Check]) -> frozenset[Check]:
        too_low = {check for margin, check in trial.margins if margin < self._floor} & trial.of_strength
        return trial.failing | too_low | (trial.open - unjudged)

    def _checked_in_full(
        self, table: Record, rows: Sequence[str], names: list[str], unjudged: frozenset[Check]
    ) -> SizedRows:
        case = with_input(self._base.case, self._item, self._name, lambda _: table)
        reached = set(map(_key, self._recalculation.reached))
        findings = apply_rules(Evaluation(case, self._base.program))
        trial = trial_of("", (one for one in findings if _key(one) in reached), 0.0)
        everywhere = trial_of("", findings, 0.0).failing
        sizes = (
            (name, _size_in(self._table, row, names), _size_in(table, row, names)) for row, name in enumerate(rows)
        )
        return SizedRows(
            tuple(RowChange(*size) for size in sizes if size[1] != size[2]),
            self._mass(self._table), self._mass(table), case, trial,
            self._blocking(trial, unjudged) | everywhere, unjudged,
        )  # fmt: skip


def _key(finding: Finding) -> tuple[str, str]:
    return finding.rule, finding.item


def _size_in(table: Record, row: int, names: list[str]) -> Size:
    return {name: float(column.cell(row)) for name in names if isinstance(column := table.fields[name], Column)}


def _with_size(table: Record, row: int, size: Size) -> Record:
    columns = {}
    for name, number in size.items():
        column = table.fields[name]
        assert isinstance(column, Column)
        cells = column.values.copy()
        cells[row] = number
        columns[name] = Column(column.rows, cells)
    return replace(table, fields={**table.fields, **columns})
