"""JUnit XML: a suite for each case, and a test for each finding."""

import re
from collections import Counter
from xml.etree.ElementTree import Element, SubElement, indent, tostring

from checker.model.changes import Changes
from checker.model.findings import Finding, Status
from checker.model.result import CaseResult, Result
from checker.model.version import VERSION
from checker.reports.formats import ReportOptions
from checker.reports.shared.change_labels import detail
from checker.reports.shared.ci_messages import figures_of, labels_of, location_of, notes_of
from checker.reports.shared.labels import status_word
from checker.reports.shared.printable import printable
from checker.reports.shared.scope import scope_line, scope_of, unshown_lines

# An open finding is a failure here, because CI shows a run with skipped tests as green.
_OUTCOMES = {Status.FAIL: "failure", Status.OPEN: "failure", Status.ERROR: "error"}
_COUNTED = {"tests": "testcase", "failures": "failure", "errors": "error", "skipped": "skipped"}
_NOT_XML = re.compile(r"[\ud800-\udfff\ufffe\uffff]")


def render(result: Result, options: ReportOptions) -> bytes:
    """The findings as JUnit XML."""
    root = Element("testsuites", name="showcomply")
    for case, label in labels_of(result).items():
        _add_case(root, case, label, options.units)
    if options.changes and options.changes.regressions:
        _add_regressions(root, options.changes)
    _tell_apart(root, by_suite=len(result.cases) > 1)
    for group in [root, *root]:
        group.attrib |= {name: str(len(group.findall(f".//{tag}"))) for name, tag in _COUNTED.items()}
    indent(root)
    document: bytes = tostring(root, encoding="utf-8", xml_declaration=True)
    return document + b"\n"


def _add_case(root: Element, case: CaseResult, label: str, units: str) -> None:
    suite = _add(root, "testsuite", name=label)
    properties = _add(suite, "properties")
    for name, value in (("showcomply", VERSION), ("verdict", case.verdict), ("scope", str(scope_of([case])))):
        _add(properties, "property", name=name, value=value)
    for finding in case.findings:
        _add_finding(suite, finding, case, units)
    if case.must_be_complete and (unshown := unshown_lines(case)):
        checklist = _add(suite, "testcase", name="Every paragraph is shown", classname=label)
        _add(checklist, "failure", "\n".join(unshown), message=scope_line(case), type="open")
    if notes := notes_of(case):
        _add(suite, "system-out", "\n".join(notes))


def _add_finding(suite: Element, finding: Finding, case: CaseResult, units: str) -> None:
    path, line = location_of(finding, case)
    name = finding.rule + (f" ({finding.item})" if finding.item else "")
    group = ".".join(filter(None, [suite.get("name"), finding.standard]))
    test = _add(suite, "testcase", classname=group, name=name, file=path.as_posix(), line=str(line))
    if finding.status != Status.PASS:
        tag = "skipped" if finding.advice else _OUTCOMES.get(finding.status, "skipped")
        word = status_word(finding)
        _add(test, tag, finding.reason, type=word, message=f"{word}: {finding.reason}")
    _add(test, "system-out", figures_of(finding, case, units))


def _add_regressions(root: Element, changes: Changes) -> None:
    """These include what disappeared, which no other test shows."""
    suite = _add(root, "testsuite", name=f"Regressions against {changes.baseline}")
    for change in changes.regressions:
        subject = " ".join(filter(None, [change.rule, change.item and f"({change.item})"])) or change.regression
        test = _add(suite, "testcase", classname=f"{change.case}.regressions", name=f"Regression: {subject}")
        _add(test, "failure", detail(change), type="regression", message=change.regression or "")


def _tell_apart(root: Element, *, by_suite: bool) -> None:
    """Some CI systems keep one test of each name, whatever its class, and a failure could be the one that they drop."""
    seen: Counter[str] = Counter()
    for suite in root:
        for test in suite.iter("testcase"):
            is_case = suite.find("properties") is not None
            name = test.attrib["name"] + (f" in {suite.attrib['name']}" if by_suite and is_case else "")
            seen[name] += 1
            test.set("name", name if seen[name] == 1 else f"{name} #{seen[name]}")


def _add(parent: Element, tag: str, text: str | None = None, **attributes: str) -> Element:
    element = SubElement(parent, tag, {name: _legal(value) for name, value in attributes.items()})
    element.text = text and _legal(text)
    return element


def _legal(text: str) -> str:
    return _NOT_XML.sub("\ufffd", printable(text))
