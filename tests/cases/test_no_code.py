"""The terminal, the workbook and the PDF of the examples show no expression syntax."""

import io
import re

import pypdfium2
import pytest
from python_calamine import CalamineWorkbook

from checker.model.trace import upstream
from checker.model.values import Column, Record
from checker.reports.formats import ReportOptions, render
from checker.reports.terminal.console import as_text
from checker.reports.terminal.explanation import explanation
from checker.reports.terminal.matrix import matrix
from tests.conftest import CASES
from tests.wording import code_in
from tests.wording.gaps import LIBRARY

NO_WRAPPING = 1000
# These columns are keys for programs: paths, the sign of a comparison, and the name that a formula looks up.
KEYS = {("Values", "name"), ("Matrix", "relation"), ("Evidence", "rests on")}


@pytest.fixture(scope="module", params=sorted(it.name for it in CASES.iterdir() if it.is_dir()))
def example(request, check):
    result = check(request.param).result
    return result, words_for_users(result)


def words_for_users(result):
    return set(re.findall(r"\w+", " ".join(set(names_for_users(result.cases[0])))))


def names_for_users(case):
    """What a user may type: items, kinds, inputs, tables of loads, rows and cells. Symbols are no code either."""
    yield from (*case.case.items, *LIBRARY.kind_files, "log_10", "arctan_2")
    for kind in {item.kind for item in case.case.items.values()}:
        yield from (name for it in kind.inputs.values() for name in (it.name, *it.members))
        for interface in kind.interfaces.values():
            yield from (interface.name, *interface.loads, *interface.or_loads)
    for finding in case.findings:
        yield from finding.definition.carried.loads if finding.definition.carried else ()
    for node in {*case.values, *upstream(it for finding in case.findings for it in finding.conditions)}:
        yield node.symbol or ""
        for value in node.value.fields.values() if isinstance(node.value, Record) else [node.value]:
            if isinstance(value, Column):
                yield from map(str, value.rows)
                yield from (cell for cell in value.values.tolist() if isinstance(cell, str))


def code_among(lines, names):
    return {code: line for line in set(lines) for code in code_in(line) if not {*code.split(".")} <= names}


@pytest.mark.parametrize("detail", ["summary", "full"])
def test_check(example, detail):
    result, names = example
    text = as_text(matrix(result, ReportOptions(detail=detail)), NO_WRAPPING)
    assert code_among(text.splitlines(), names) == {}


def test_explain(example):
    """One finding for each rule and status."""
    result, names = example
    findings = {(it.rule, it.status): it for it in result.findings}.values()
    parts = (part for finding in findings for part in explanation(finding, result.cases[0]))
    assert code_among((getattr(part, "renderable", part).plain for part in parts), names) == {}


def test_workbook(example):
    result, names = example
    texts = []
    book = CalamineWorkbook.from_filelike(io.BytesIO(render("xlsx", result, ReportOptions())))
    for title in book.sheet_names:
        rows = book.get_sheet_by_name(title, load_merged_cells=False).to_python()
        shown = [(title, heading) not in KEYS for heading in next(iter(rows), ())]
        texts += [cell for row in rows for cell, is_shown in zip(row, shown, strict=False) if is_shown]
    assert code_among((it for it in texts if isinstance(it, str)), names) == {}


@pytest.mark.parametrize("name", ["radax-joint", "light-aeroplane", "two-seater"])
def test_pdf(check, name):
    result = check(name).result
    pages = pypdfium2.PdfDocument(render("pdf", result, ReportOptions()))
    lines = (line for page in pages for line in page.get_textpage().get_text_bounded().splitlines())
    assert code_among(lines, words_for_users(result)) == {}
