"""Spans and columns that are not kept must change no result."""

import ast
import csv
from unittest import mock

import numpy as np
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st
from hypothesis.extra.numpy import arrays

from checker.evaluating.judging.requirements import Inequality
from checker.evaluating.values import rows
from checker.model import values
from checker.model.values import Column, DeferredColumn, NumberedRows
from checker.reading.tables import delimited
from checker.reports.json.report import report_of
from checker.system import cores

HEADER = "case,axial [N],shear_y [N],shear_z [N]\n"
AXIAL = np.random.default_rng(1).integers(-40, 50, 300) * 100
LOADS = HEADER + "".join(f"c{row},{axial},{row % 7},0\n" for row, axial in enumerate(AXIAL))


@pytest.fixture(params=[100, 1000], ids=["not kept", "kept"])
def as_if_long(monkeypatch, request):
    def switch():
        monkeypatch.setattr(values, "SPAN_ROWS", 64)
        monkeypatch.setattr(rows, "SPAN_ROWS", 64)
        monkeypatch.setattr(rows, "MAX_KEPT_ROWS", request.param)
        monkeypatch.setattr(cores, "core_count", lambda: 3)
        monkeypatch.setattr(delimited, "BULK_BYTES", 0)

    return switch


def test_the_report_is_that_of_whole_columns(check, write, as_if_long):
    setting = f"bolts.loads={write('loads.csv', LOADS)}"
    whole = check("equipment-bracket", setting)
    as_if_long()
    in_spans = check("equipment-bracket", setting)
    deferred = [it for it in in_spans.case.values if isinstance(it.value, DeferredColumn) and it.value.is_numeric]
    assert bool(deferred) == (len(AXIAL) > rows.MAX_KEPT_ROWS)
    assert report_of(in_spans.result) == report_of(whole.result)


def test_failing_rows_are_counted_and_the_first_of_the_worst_governs(check, write, as_if_long):
    as_if_long()
    checked = check("equipment-bracket", f"bolts.loads={write('loads.csv', LOADS)}")
    gapping = checked.finding("ECSS-GAPPING")
    opening_load = AXIAL.max() * gapping.comparison.limit / gapping.comparison.actual
    assert 0 < gapping.failing_rows == np.count_nonzero(opening_load < AXIAL)
    assert [it.row for it in gapping.worst_rows] == [f"c{row}" for row in np.argsort(-AXIAL, kind="stable")[:5]]
    assert gapping.governing == f"c{AXIAL.argmax()}"


def test_a_fault_in_a_late_span_names_its_row(as_if_long):
    as_if_long()
    divisors = Column(NumberedRows(300), np.arange(300.0) - 250)
    with np.errstate(divide="raise"), pytest.raises(rows.Fault, match="division by zero, in 'row 251'"):
        rows.rowwise(np.divide, [1.0, divisors])


def test_evidence_sees_a_change_in_a_row_that_governs_nothing(check, cli, copy_of, as_if_long):
    as_if_long()
    evidence = "\nevidence:\n  run: {type: analysis, reference: R, revision: A, date: 2024-01-01, outcome: pass, "
    case = copy_of("equipment-bracket", append=evidence + "rests_on: [bolts.ultimate_shear]}\n")
    (case.parent / "loads.csv").write_text(LOADS)
    assert cli("seal", case).exit_code == 0
    assert check(case).case.evidence[0].state == "current"
    (case.parent / "loads.csv").write_text(LOADS.replace(f"c290,{AXIAL[290]},3,", f"c290,{AXIAL[290]},2,"))
    assert check(case).case.evidence[0].state == "stale"


def test_a_finding_without_a_margin_names_no_row(check, write):
    loads = write("loads.csv", HEADER + "a,-1,0,0\nb,-2,0,0\n")
    finding = check("equipment-bracket", f"bolts.loads={loads}").finding("ECSS-EXTERNAL-YIELD")
    assert (finding.status, finding.margin, finding.governing, finding.row_count) == ("pass", None, None, 2)


def test_every_rows_margin_is_exported(cli, cases, write, tmp_path, as_if_long):
    as_if_long()
    loads, margins = write("loads.csv", LOADS + '"=a,""b""",100,0,0\n'), tmp_path / "margins.csv"
    cli("check", cases / "equipment-bracket", "--set", f"bolts.loads={loads}", "--margins", margins)
    single, *table, last = csv.DictReader(margins.read_text("utf-8-sig").splitlines())
    assert (single["row"], single["ECSS-ENGAGEMENT"], single["ECSS-GAPPING"]) == ("", "0.25", "")  # 6 mm / 4.8 mm
    assert last["row"] == '\'=a,"b"'
    # M6 of class 10.9: 20.12 mm² at 1000 MPa, against twice the load.
    expected = [pytest.approx(20123 / (2 * axial) - 1, rel=1e-3) if axial > 0 else "" for axial in AXIAL]
    assert [(cell := row["ECSS-EXTERNAL-ULTIMATE"]) and float(cell) for row in table] == expected
    assert all(int(row["failing_rules"]) == sum(it.startswith("-") for it in row.values()) for row in table)


def test_a_margin_that_is_not_known_is_exported_as_such(cli, copy_of, tmp_path):
    cli("check", copy_of("equipment-bracket", ("    slip_friction: 0.21\n", "")), "--margins", tmp_path / "m.csv")
    assert next(csv.DictReader((tmp_path / "m.csv").read_text("utf-8-sig").splitlines()))["ECSS-SLIP"] == "?"


@given(
    cells=arrays(float, (3, 90), elements=st.sampled_from([-3, -1, 0, 1, 2, 5, 6, 7, 8, 9, 40, np.nan])),
    operator=st.sampled_from([ast.LtE, ast.Lt, ast.GtE, ast.Gt]),
    single=st.sampled_from([None, 0, 1]),
)
@settings(max_examples=200)
def test_no_failing_or_governing_row_is_among_those_that_a_long_column_passes_over(cells, operator, single):
    names = NumberedRows(90)
    operands = [Column(names, cells[0]), Column(names, cells[1]), Column(names, cells[2] != 1)]
    if single is not None:
        operands[single] = 7.5
    condition = Inequality(names, operands, operator, (None, None), is_actual_right=False, may_be_unknown=True)
    fails, margins = condition.judged(slice(0, 90))
    worst_first = np.lexsort((np.where(fails, np.minimum(margins, 0), margins), ~fails))
    with mock.patch.object(values, "SPAN_ROWS", 10):
        assert condition.tally.failing == fails.sum()
        assert [it.row for it in condition.tally.worst] == list(worst_first[:5])
