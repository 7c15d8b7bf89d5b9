"""The checklist as ReqIF: a specification for each standard, and one for the document register."""

from checker.reports.checklist.contents import Checklist, Line
from checker.reports.checklist.records import fields_of
from checker.reports.reqif import Exchange, SpecObject, last_change


def render(checklist: Checklist) -> bytes:
    """The checklist as ReqIF."""
    exchange = Exchange(checklist.name, last_change(checklist.result), "Paragraph", "checklist")
    for standard in checklist.standards:
        paragraphs = [_paragraph(line, checklist) for subpart in standard.subparts for line in subpart.lines]
        exchange.add(standard.title, f"{checklist.state}. {checklist.scope} {standard.index}", paragraphs)
    register = [
        SpecObject(
            (checklist.name, "document", document["Id"]),
            document["Id"],
            document["Title"],
            {"ReqIF.Name": document["Reference"], **document},
        )
        for document in checklist.register
    ]
    if register:
        exchange.add("Document register", "The documents that the paragraphs cite.", register)
    return exchange.as_bytes()


def _paragraph(line: Line, checklist: Checklist) -> SpecObject:
    """Tools look for an object's identity and text under the names that start with ReqIF."""
    known = {"ReqIF.ForeignID": line.clause, "ReqIF.Name": line.title, "ReqIF.Text": line.wording or line.title}
    return SpecObject((checklist.name, line.standard, line.clause), line.clause, line.title, known | fields_of(line))
