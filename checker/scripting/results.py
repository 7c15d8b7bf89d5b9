"""A result that can be asked for its values, changed, compared and written."""

import datetime
from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass, field, replace
from html import escape
from pathlib import Path
from typing import Literal, TypeVar

from checker import checking
from checker.checking import AnyPath
from checker.evaluating.evaluate import home_packs
from checker.evaluating.judging.doubts import doubts_about
from checker.evaluating.values.scope import Scope
from checker.exports.outputs import vet_outputs
from checker.expressions.checking import Mismatch
from checker.expressions.links import split_path
from checker.model import result as model
from checker.model.problems import InputRefused, Location, refusal, suggestion
from checker.model.trace import Node, upstream
from checker.model.values import Gap, Record
from checker.reading.paths import case_files
from checker.rechecking.checks import Check
from checker.rechecking.moves import Move, lowest_by_item, moves_between
from checker.reports.formats import ReportOptions, format_of, render
from checker.reports.shared.labels import tally
from checker.scripting.findings import Finding
from checker.scripting.tables import Table, Value, columns_of, findings_table, has_rows, single_values, value_of
from checker.system.files import write_atomically

_Found = TypeVar("_Found")


def check(
    path: AnyPath | Iterable[AnyPath],
    *,
    settings: Mapping[str, object] | Sequence[str] = (),
    rules: Iterable[AnyPath] = (),
    functions: Iterable[AnyPath] = (),
    date: datetime.date | None = None,
    require_source: str | None = None,
    min_margin: float | None = None,
    complete: bool = False,
    parallel: bool = False,
    plots: bool = True,
) -> "Result":
    """Checks a case file, a folder of cases, or several of either. The options are those of `showcomply check`.

    Raises `InputRefused`, with every problem found, where the command exits with status 2.
    """
    paths = checking.as_paths(path)
    if len(files := case_files(paths)) == 1:
        policy = checking.policy_of(date, require_source, min_margin, complete)
        library = checking.open_library(rules, functions)
        only = Check.of(files[0], library, checking.as_settings(settings), policy, plots=plots)
        return Result.of(only.result, only)
    several = checking.check(
        paths, settings=settings, rules=rules, functions=functions, date=date, require_source=require_source,
        min_margin=min_margin, complete=complete, parallel=parallel, plots=plots,
    )  # fmt: skip
    return Result.of(several, None)


@dataclass(frozen=True, eq=False, repr=False)
class Result(model.Result):
    """The findings of a check. Values, changes and comparisons need the result of a single case."""

    _check: Check | None = field(default=None)

    @staticmethod
    def of(result: model.Result, check: Check | None) -> "Result":
        """The same result, for scripts."""
        cases = tuple(replace(case, findings=tuple(map(Finding.of, case.findings))) for case in result.cases)
        return Result(cases, result.date, result.require_source, result.min_margin, check)

    def finding(self, rule: str, item: str | None = None) -> Finding:
        """The finding of this rule. Name the item if the rule applies to several."""
        of_rule = {one.item: one for one in self._single.case.findings if one.rule == rule}
        if not of_rule:
            raise _refused(f"no finding has the rule '{rule}'; {suggestion(rule, {one.rule for one in self.findings})}")
        if item not in of_rule and (item is not None or len(of_rule) > 1):
            raise _refused(f"{rule} applies to {', '.join(of_rule)}; name one of them")
        return Finding.of(of_rule[item] if item is not None else next(iter(of_rule.values())))

    def value(self, name: str, *, standard: str | None = None) -> Value:
        """The single value `ITEM.NAME` with its unit. Name the standard if the value differs between them."""
        scopes = self._scopes(name, standard)
        nodes = [self._node(name, scope) for scope in scopes]
        if has_rows(nodes[0]) or isinstance(nodes[0].value, Record):
            raise _refused(f"{name} is more than one value; name one of its fields, or ask for it with table()")
        return _agreed(name, scopes, list(map(value_of, nodes)))

    def table(self, name: str | None = None, *, standard: str | None = None) -> Table:
        """The table or column `ITEM.NAME`, the single values of an `ITEM`, or without a name the findings."""
        if name is None:
            return findings_table(one for one in self.findings if standard in (None, one.standard))
        scopes = self._scopes(name, standard)
        if name == scopes[0].item.name:
            return _agreed(name, scopes, [single_values(map(scope.node, scope.item.kind.names)) for scope in scopes])
        nodes = [self._node(name, scope) for scope in scopes]
        if not has_rows(nodes[0]):
            raise _refused(f"{name} has no rows; ask for it with value()")
        table = _agreed(name, scopes, list(map(columns_of, nodes)))
        table.doubts = tuple(doubts_about(list(upstream(nodes[:1])), scopes[0]))
        return table

    def changed(self, settings: Mapping[str, object] | Sequence[str]) -> "Result":
        """The result with these inputs changed. Only what they can reach is recalculated, and no file is edited."""
        again = self._single.again(checking.as_settings(settings))
        return Result.of(again.result, again)

    def compare(self, later: "Result") -> Table:
        """The inputs, lowest margins and findings that differ in another result."""
        return Table.of(Move._fields, moves_between(self._single.case, later._single.case))

    def write(
        self,
        path: AnyPath,
        *,
        units: Literal["si", "us"] = "si",
        detail: Literal["summary", "report", "full"] | None = None,
    ) -> None:
        """Writes the report whose format the file's ending names."""
        file, result = Path(path), self._check.for_reports() if self._check else self
        vet_outputs([file], result)
        write_atomically(file, render(format_of(file), result, ReportOptions(units, detail=detail)))

    def __repr__(self) -> str:
        return f"<Result of {', '.join(case.name for case in self.cases)}: {self.verdict}, {tally(self.findings)}>"

    def _repr_html_(self) -> str:
        lowest = ((case.name, *entry) for case in self.cases for entry in reversed(lowest_by_item(case).items()))
        margins = Table.of(("case", "item", "lowest margin"), sorted(lowest, key=lambda row: row[2]))
        failed = findings_table(one for one in self.findings if one.status in ("fail", "error") and not one.advice)
        tables = "".join(table._repr_html_() for table in (failed, margins) if any(table.values()))
        return f"<p><b>{self.verdict.upper()}</b> {escape(tally(self.findings))}</p>{tables}"

    @property
    def _single(self) -> Check:
        if self._check is None:
            raise _refused(f"this result has {len(self.cases)} cases; check one case alone")
        return self._check

    def _scopes(self, name: str, standard: str | None) -> list[Scope]:
        evaluation = self._single.evaluation
        items, basis = evaluation.case.items, {pack.standard: pack for pack in evaluation.case.basis}
        if (item := split_path(name, items)[0]) not in items:
            raise _refused(f"the case has no item '{item}'; {suggestion(item, items)}")
        if standard is not None and standard not in basis:
            raise _refused(f"'{standard}' is not in the basis; {suggestion(standard, basis)}")
        packs = home_packs(evaluation, items[item]) if standard is None else [basis[standard]]
        return [evaluation.scope(item, pack) for pack in packs]

    def _node(self, name: str, scope: Scope) -> Node:
        own = split_path(name, scope.evaluation.case.items)[1]
        try:
            scope.evaluation.program.type_of(scope.item.kind, scope.pack, own)
        except Mismatch as unknown:
            raise _refused(str(unknown)) from None
        if isinstance(gap := (node := scope.node(own)).value, Gap):
            raise _refused(f"{name} cannot be worked out: {gap}")
        return node


def _agreed(name: str, scopes: Sequence[Scope], found: Sequence[_Found]) -> _Found:
    """What was found under each standard, provided that it is the same."""
    if len(set(map(repr, found))) > 1:
        standards = " or ".join(repr(scope.pack.standard) for scope in scopes)
        raise _refused(f"{name} differs between the standards; add standard={standards}")
    return found[0]


def _refused(message: str) -> InputRefused:
    return refusal(Location("result"), message)
