"""The matrix as ReqIF 1.2, for requirements tools: a specification for each case, and an object for each finding."""

import datetime
import hashlib
import os
import time
from collections import Counter
from collections.abc import Iterator, Mapping, Sequence
from pathlib import Path
from typing import NamedTuple
from xml.etree.ElementTree import Element, SubElement, indent, tostring

from checker.model.cases import Case
from checker.model.result import Result
from checker.model.version import VERSION
from checker.reports.formats import ReportOptions
from checker.reports.shared.labels import DISCLAIMER
from checker.reports.shared.printable import printable
from checker.reports.shared.scope import scope_line
from checker.reports.shared.tabular import Cell, Fields, finding_fields

_NAMESPACE = "http://www.omg.org/spec/ReqIF/20110401/reqif.xsd"
_DATATYPES: dict[str, dict[str, str]] = {
    "STRING": {"MAX-LENGTH": "32000"},
    "REAL": {"ACCURACY": "15", "MIN": "-1.0E308", "MAX": "1.0E308"},
    "BOOLEAN": {},
}
_TYPE_OF = {"margin": "REAL", "actual": "REAL", "limit": "REAL", "advice": "BOOLEAN"}


class SpecObject(NamedTuple):
    """`identity` must stay the same from one export to the next. `label` names its place in the specification."""

    identity: tuple[Cell, ...]
    label: str
    title: str
    attributes: Mapping[str, Cell]


def render(result: Result, options: ReportOptions) -> bytes:
    """The findings as ReqIF."""
    exchange = Exchange(", ".join(case.name for case in result.cases), last_change(result), "Finding", "matrix")
    for case in result.cases:
        findings = [_finding(case.name, finding_fields(finding, case, options.units)) for finding in case.findings]
        exchange.add(case.name, f"Verdict: {case.verdict}. {scope_line(case)}", findings)
    return exchange.as_bytes()


def last_change(result: Result) -> str:
    """Tools update an object only when this moves. It is when a file behind the result was last written."""
    if (fixed := os.environ.get("SOURCE_DATE_EPOCH", "")).isdecimal() and int(fixed) < 2**37:
        seconds = float(fixed)
    elif result.require_source or result.min_margin is not None or any(case.case.settings for case in result.cases):
        seconds = time.time()  # no file holds these
    else:
        seconds = max(file.stat().st_mtime for case in result.cases for file in _files_of(case.case) if file.exists())
        if result.date:  # a waiver may have expired since
            seconds = max(seconds, datetime.datetime.combine(result.date, datetime.time(), datetime.UTC).timestamp())
    moment = datetime.datetime.fromtimestamp(seconds, datetime.UTC)
    return moment.isoformat(timespec="milliseconds").replace("+00:00", "Z")


def _files_of(case: Case) -> Iterator[Path]:
    yield from case.input_files
    yield from (file for pack in case.basis for file in pack.files)
    yield from (Path(item.kind.location.file) for item in case.items.values())


def _finding(case: str, fields: Fields) -> SpecObject:
    """Tools look for an object's identity and text under these names."""
    identity = " ".join(str(fields[key]) for key in ("rule", "item") if fields[key])
    known = {"ReqIF.ForeignID": identity, "ReqIF.Name": fields["rule"], "ReqIF.Text": fields["title"]}
    place = (case, fields["standard"], fields["rule"], fields["item"])
    return SpecObject(place, str(fields["rule"]), str(fields["title"]), known | fields)


class Exchange:
    def __init__(self, title: str, moment: str, object_name: str, list_name: str) -> None:
        self._moment, self._object_type, self._list_type = moment, f"type-{object_name.lower()}", f"type-{list_name}"
        self._defined: set[str] = set()
        self._identities: Counter[tuple[Cell, ...]] = Counter()
        self.root = Element("REQ-IF", xmlns=_NAMESPACE)
        header = SubElement(SubElement(self.root, "THE-HEADER"), "REQ-IF-HEADER", IDENTIFIER=self._identifier(title))
        tool = f"showcomply {VERSION}"
        for tag, text in {
            "COMMENT": DISCLAIMER, "CREATION-TIME": moment, "REQ-IF-TOOL-ID": tool,
            "REQ-IF-VERSION": "1.0", "SOURCE-TOOL-ID": tool, "TITLE": title,
        }.items():  # fmt: skip
            SubElement(header, tag).text = printable(text)
        content = SubElement(SubElement(self.root, "CORE-CONTENT"), "REQ-IF-CONTENT")
        datatypes, types, self._objects, _, self._specifications = (
            SubElement(content, tag)
            for tag in ("DATATYPES", "SPEC-TYPES", "SPEC-OBJECTS", "SPEC-RELATIONS", "SPECIFICATIONS")
        )
        for name, limits in _DATATYPES.items():
            self._named(datatypes, f"DATATYPE-DEFINITION-{name}", f"type-{name}", name.capitalize()).attrib.update(
                limits
            )
        self._definitions = SubElement(
            self._named(types, "SPEC-OBJECT-TYPE", self._object_type, object_name), "SPEC-ATTRIBUTES"
        )
        self._named(types, "SPECIFICATION-TYPE", self._list_type, f"Compliance {list_name}")

    def add(self, title: str, description: str, objects: Sequence[SpecObject]) -> None:
        specification = self._named(self._specifications, "SPECIFICATION", self._identifier("case", title), title)
        specification.set("DESC", printable(description))
        _refer(specification, "TYPE", "SPECIFICATION-TYPE-REF", self._list_type)
        children = SubElement(specification, "CHILDREN")
        for spec_object in objects:
            identifier = self._identifier(*spec_object.identity)
            element = self._named(self._objects, "SPEC-OBJECT", identifier, spec_object.title)
            values = SubElement(element, "VALUES")
            for name, cell in spec_object.attributes.items():
                self._value(values, name, cell)
            _refer(element, "TYPE", "SPEC-OBJECT-TYPE-REF", self._object_type)
            place = self._named(children, "SPEC-HIERARCHY", f"{identifier}-place", spec_object.label)
            _refer(place, "OBJECT", "SPEC-OBJECT-REF", identifier)

    def as_bytes(self) -> bytes:
        indent(self.root)
        return b'<?xml version="1.0" encoding="UTF-8"?>\n' + tostring(self.root, encoding="unicode").encode() + b"\n"

    def _value(self, values: Element, name: str, cell: Cell) -> None:
        datatype, attribute = _TYPE_OF.get(name, "STRING"), f"attribute-{name}".replace(" ", "-")
        if name not in self._defined:
            self._defined.add(name)
            definition = self._named(self._definitions, f"ATTRIBUTE-DEFINITION-{datatype}", attribute, name)
            _refer(definition, "TYPE", f"DATATYPE-DEFINITION-{datatype}-REF", f"type-{datatype}")
        if cell is not None and cell != "":
            text = str(cell).lower() if isinstance(cell, bool) else printable(str(cell))
            value = SubElement(values, f"ATTRIBUTE-VALUE-{datatype}", {"THE-VALUE": text})
            _refer(value, "DEFINITION", f"ATTRIBUTE-DEFINITION-{datatype}-REF", attribute)

    def _named(self, parent: Element, tag: str, identifier: str, name: str) -> Element:
        return SubElement(
            parent, tag, {"IDENTIFIER": identifier, "LAST-CHANGE": self._moment, "LONG-NAME": printable(name)}
        )

    def _identifier(self, *identity: Cell) -> str:
        """The same from one export to the next, so that a tool updates an object and does not add another."""
        self._identities[identity] += 1
        return "_" + hashlib.sha256(ascii((identity, self._identities[identity])).encode()).hexdigest()[:32]


def _refer(parent: Element, role: str, tag: str, identifier: str) -> None:
    SubElement(SubElement(parent, role), tag).text = identifier
