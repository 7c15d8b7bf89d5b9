"""From an item's loads to the tests that cover them."""

from collections.abc import Sequence
from dataclasses import dataclass, field, replace
from typing import NamedTuple

import numpy as np

from checker.evaluating.values.scope import Scope
from checker.exports.load_lines import cells_of, load_line, rows_by_case
from checker.load_tests.covering import Departure, covering_cases, overloads, shortfalls, worst_shortfall
from checker.load_tests.sandbags import Bags, Numbers, Panel, SpanLoads, applied_by, bags_for
from checker.load_tests.subject import NotKnown, Subject, declared, known
from checker.model.load_cases import JOINT, LoadCases, columns_of, is_load
from checker.model.problems import Location, refusal, suggestion
from checker.model.values import Gap, Record

SPAN_LOADS = SpanLoads._fields[1:]


class CodeCase(NamedTuple):
    """A load case under one standard."""

    key: str
    standard: str


class Step(NamedTuple):
    """`load` is what the step applies: the shear at the root, or the resultant force. `bags` are rounded."""

    factor: float
    load: float
    bags: Bags | None = None


class Deflection(NamedTuple):
    """The largest at limit load, of this part. `place` is empty where the part gives one figure for a case."""

    size: float
    item: str
    place: str
    measured: str


@dataclass(frozen=True)
class PlannedTest:
    """A panel has `loads` and, at limit load, `applied` ones. A mount has `vectors`: its force and its moment.

    `limit_load` is the load named by `measure`. `to_limit` turns the case as its code gives it into a limit load.
    """

    case: CodeCase
    limit_load: float
    steps: Sequence[Step]
    deflection: Deflection | None = None
    loads: SpanLoads | None = None
    applied: SpanLoads | None = None
    vectors: tuple[Numbers, Numbers] | None = None
    to_limit: float = 1.0
    measure: str = "shear"


@dataclass(frozen=True)
class Plan:
    """The first test is the one that the sheet is for. Departures name their cases by their place in `cases`.

    `shortfalls` are those of the bags alone, and `gaps` those of all tests. `worst` is where all tests fall shortest,
    within the tolerance too. `loads` are by case, load and station.
    """

    subject: Subject
    cases: Sequence[CodeCase]
    tests: Sequence[PlannedTest]
    panel: Panel | None = None
    stations: Numbers = field(default_factory=lambda: np.zeros(0))
    shortfalls: Sequence[Departure] = ()
    overloads: Sequence[Departure] = ()
    gaps: Sequence[Departure] = ()
    loads: Numbers = field(default_factory=lambda: np.zeros(0))
    worst: Departure | None = None


def plan_of(subject: Subject, wanted: str | None, load_cases: LoadCases) -> Plan:
    """`wanted` is the key or the id of the case to put first. Without it, that is the item's own test case."""
    own = declared(subject.scopes[0], "case")
    if wanted is None and own and isinstance(own.value, str):
        wanted = own.value
    keys = {load_cases.id_of(key).lower(): key for key in load_cases.numbers}
    plan = _for_a_panel if "chord" in subject.item.kind.test_plan else _for_a_point
    return plan(subject, wanted and keys.get(wanted.lower(), wanted))


def step_factors(subject: Subject) -> list[float]:
    """Up to limit load, and on to ultimate load."""
    step, ultimate = subject.setting("test_step"), subject.factors.ultimate
    return sorted({*np.arange(step, ultimate - step / 4, step).round(6).tolist(), 1.0, ultimate})


def _chosen(
    subject: Subject, cases: Sequence[CodeCase], loads: Numbers, sizes: Numbers, wanted: str | None
) -> list[int]:
    """The wanted case is taken under the code that makes it largest. Without one, the largest case comes first."""
    candidates = [index for index, case in enumerate(cases) if wanted in (None, case.key)]
    if wanted and not candidates:
        mend = suggestion(wanted, {case.key for case in cases})
        raise refusal(Location("--case"), f"{subject.item.name} has no load case '{wanted}'; {mend}")
    return covering_cases(loads, subject.setting("test_tolerance"), [max(candidates, key=sizes.__getitem__)])


def _with_error(factor: float, limit_load: float, subject: Subject) -> float:
    """Limit and ultimate load must be reached even if the load is measured too high. The steps between rise too."""
    is_proof = factor >= 1 and limit_load > 0
    return factor + subject.factors.load_error / limit_load if is_proof else factor


def _for_a_panel(subject: Subject, wanted: str | None) -> Plan:
    by_case = {
        CodeCase(key, scope.pack.standard): loads for scope in subject.scopes for key, loads in _spans(scope).items()
    }
    tabled = np.unique(np.concatenate([loads.station for loads in by_case.values()]))
    panel = _panel(subject, tabled)
    stations = np.unique(np.concatenate([tabled, panel.edges]).round(9))
    cases, every = list(by_case), np.array([loads.at(stations)[1:] for loads in by_case.values()])
    chosen = _chosen(subject, cases, every, np.abs(every[:, SPAN_LOADS.index("bending")]).max(axis=1), wanted)
    tests = [
        _sandbag_test(subject, cases[index], by_case[cases[index]], panel, stations, is_first=index == chosen[0])
        for index in chosen
    ]
    laid = [(index, test.applied[1:]) for index, test in zip(chosen, tests, strict=True) if test.applied]
    applied = np.array([loads for _, loads in laid]).reshape(-1, *every.shape[1:])
    tolerance = subject.setting("test_tolerance")
    over = [found._replace(case=laid[found.case][0]) for found in overloads(every, applied, tolerance)]
    jacked = every[[index for index, test in zip(chosen, tests, strict=True) if not test.applied]]
    reached = np.vstack([applied, jacked])
    short, gaps = (list(shortfalls(every, given, tolerance)) for given in (applied, reached))
    return Plan(subject, cases, tests, panel, stations, short, over, gaps, every, worst_shortfall(every, reached))


def _optional(scope: Scope, name: str, otherwise: float) -> float:
    node = declared(scope, name)
    return node.value if node and isinstance(node.value, float) else otherwise


def _cells(scope: Scope, name: str) -> Numbers:
    if (node := declared(scope, name)) is None:
        raise refusal(scope.item.kind.location, f"the test_plan of this kind lacks '{name}'; add it")
    return cells_of(known(node)).astype(float)


def _spans(scope: Scope) -> dict[str, SpanLoads]:
    """Stations are measured along the axis of torsion."""
    table = declared(scope, "loads")
    assert table is not None
    columns = {name: cells_of(node.value) for name, node in columns_of(table).items()} if known(table) else {}
    if not {"case", "station", "shear", "bending"} <= columns.keys():
        raise refusal(table.location, "a test plan needs loads with case, station, shear and bending")
    stations = columns["station"].astype(float) / np.cos(_optional(scope, "sweep", 0.0))
    loads = [columns.get(name, 0 * stations).astype(float) for name in SPAN_LOADS]
    return {
        key: SpanLoads(stations[rows], *(load[rows] for load in loads))
        for key, rows in rows_by_case(columns["case"], stations).items()
    }


def _panel(subject: Subject, stations: Numbers) -> Panel:
    scope = subject.scopes[0]
    line, chord, (axis,) = _cells(scope, "line"), _cells(scope, "chord"), _cells(scope, "axis")
    leading_edge = _cells(scope, "leading_edge") if declared(scope, "leading_edge") else -axis * chord
    weighed = scope.node("specimen_mass").value
    order = np.argsort(line)
    return Panel(
        np.linspace(stations[0], stations[-1], round(subject.setting("test_bays")) + 1),
        line[order] / np.cos(_optional(scope, "sweep", 0.0)),
        leading_edge[order],
        chord[order],
        axis,
        weighed if isinstance(weighed, float) else _optional(scope, "mass", 0.0),
        _optional(scope, "mass_centre", axis),
        subject.setting("rig_mass"),
        _optional(scope, "sweep", 0.0),
    )


def _sandbag_test(
    subject: Subject, case: CodeCase, loads: SpanLoads, panel: Panel, stations: Numbers, *, is_first: bool
) -> PlannedTest:
    """The record of the first test is held against the shear. Any other test goes by its larger force."""
    measure = "chordwise" if abs(loads.chordwise[0]) > abs(loads.shear[0]) and not is_first else "shear"
    limit_load, steps = abs(float(getattr(loads, measure)[0])), []
    for factor in step_factors(subject):
        target = _with_error(factor, limit_load, subject)
        bags = bags_for(loads, panel, target)
        if bags.refusal:
            steps.append(Step(factor, target * limit_load, bags))
        else:
            bags = bags.rounded_up(subject.setting("bag_mass"))
            steps.append(Step(factor, abs(float(applied_by(bags, panel, stations[:1]).shear[0])), bags))
    proofs = [step.bags for step in steps if step.factor >= 1 and step.bags]
    applied = None if any(bags.refusal for bags in proofs) else applied_by(proofs[0], panel, stations)
    if applied is None:  # jacks set every step, so none is rounded to whole bags
        steps = [
            Step(step.factor, _with_error(step.factor, limit_load, subject) * limit_load, step.bags) for step in steps
        ]
    return PlannedTest(case, limit_load, steps, _deflection(subject, case), loads, applied, measure=measure)


def _deflection(subject: Subject, case: CodeCase, to_limit: float = 1.0) -> Deflection | None:
    """It is known only where one part takes all the loads."""
    parts = subject.deflections(subject.scope_under(case.standard))
    if len(parts) != 1:
        return None
    ((item, column),) = parts.items()
    rows = {at: row for at, row in enumerate(column.rows) if case.key in (row, row.rpartition(JOINT)[0])}
    if not rows:
        return None
    largest = max(rows, key=lambda at: abs(column.cell(at)))
    place = rows[largest].removeprefix(case.key).removeprefix(JOINT)
    return Deflection(to_limit * abs(float(column.cell(largest))), item, place, subject.how_measured(item))


def _for_a_point(subject: Subject, wanted: str | None) -> Plan:
    """An ultimate case is divided by the factor of safety, so that all cases go through the same steps."""
    tests, reactions = [], []
    for scope in subject.scopes:
        if isinstance(line := load_line(scope), Gap):
            raise NotKnown(f"{scope.item.name} under {scope.pack.standard}: {line}")
        by_case = _reactions(scope)
        for key, loads in line.cases.items():
            to_limit = 1.0 if loads.level == "limit" else 1 / subject.factors.of_safety
            force, moment = to_limit * loads.forces[0], to_limit * loads.moments[0]
            size = float(np.linalg.norm(force))
            steps = [Step(factor, _with_error(factor, size, subject) * size) for factor in step_factors(subject)]
            case = CodeCase(key, scope.pack.standard)
            tests.append(PlannedTest(case, size, steps, vectors=(force, moment), to_limit=to_limit))
            reactions.append(to_limit * by_case[key])
    cases, sizes = [test.case for test in tests], np.array([test.limit_load for test in tests])
    every = np.array(reactions)
    chosen = _chosen(subject, cases, every, sizes, wanted)
    expected = [
        replace(test, deflection=_deflection(subject, test.case, test.to_limit))
        for test in map(tests.__getitem__, chosen)
    ]
    return Plan(subject, cases, expected, worst=worst_shortfall(every, every[chosen]))


def _reactions(scope: Scope) -> dict[str, Numbers]:
    """By case, every load at every support. They count as one sort of load, so that slight ones need no test."""
    table = declared(scope, "loads")
    assert table is not None
    if not isinstance(known(table), Record) or "case" not in (columns := columns_of(table)):
        raise refusal(table.location, "a test plan needs loads with a column case")
    loads = np.array([cells_of(node.value) for node in columns.values() if is_load(node)], dtype=float)
    keys = cells_of(columns["case"].value)
    return {key: loads[:, rows].reshape(1, -1) for key, rows in rows_by_case(keys, np.zeros(len(keys))).items()}
