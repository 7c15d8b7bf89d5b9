"""The report formats by name and extension. A format's module is imported only when it is asked for."""

import importlib
from dataclasses import dataclass, replace
from pathlib import Path
from typing import TYPE_CHECKING, NamedTuple

from checker.model.problems import Location, refusal
from checker.model.result import Result
from checker.reports.shared.order import in_code_order
from checker.reports.shared.reasons import restated
from checker.system.files import Content, pieces_of

if TYPE_CHECKING:
    from checker.model.changes import Changes
    from checker.reports.document.parts import Paper


@dataclass(frozen=True)
class ReportOptions:
    units: str = "si"
    changes: "Changes | None" = None
    detail: str | None = None  # summary, report or full; None is the format's own default


class Format(NamedTuple):
    """`module` offers `render(result, options)`, which gives bytes, whole or in pieces."""

    module: str
    extensions: tuple[str, ...]
    is_binary: bool = False
    has_plots: bool = False


FORMATS = {
    "table": Format("terminal.matrix", (".txt",)),
    "json": Format("json.report", (".json",)),
    "markdown": Format("markdown", (".md",)),
    "junit": Format("junit", (".xml",)),
    "sarif": Format("sarif", (".sarif", ".sarif.json")),
    "html": Format("html", (".html", ".htm"), has_plots=True),
    "pdf": Format("pdf", (".pdf",), is_binary=True, has_plots=True),
    "xlsx": Format("xlsx", (".xlsx",), is_binary=True),
    "csv": Format("csv", (".csv",)),
    "reqif": Format("reqif", (".reqif",)),
}

# The formats of a load report and a test plan, by extension.
PAPER_FORMATS = {".pdf": "pdf", ".html": "html", ".htm": "html"}


def render_paper(suffix: str, paper: "Paper") -> bytes:
    """A load report or a test plan, in the format of this extension."""
    content: bytes = importlib.import_module(f"checker.reports.{PAPER_FORMATS[suffix]}").render_paper(paper)
    return content


def format_of(path: Path) -> str:
    """The format that a file's ending asks for."""
    by_extension = {extension: name for name, candidate in FORMATS.items() for extension in candidate.extensions}
    if fitting := [extension for extension in by_extension if path.name.lower().endswith(extension)]:
        return by_extension[max(fitting, key=len)]
    raise refusal(Location(str(path)), f"its extension names no format; use one of {', '.join(by_extension)}")


def as_shown(result: Result, options: ReportOptions) -> tuple[Result, ReportOptions]:
    """With the findings in the code's order, and their reasons in the units of the report."""
    result, changes = restated(in_code_order(result), options.changes, options.units)
    return result, replace(options, changes=changes)


def render(name: str, result: Result, options: ReportOptions) -> bytes:
    """The report in the format of this name."""
    return b"".join(pieces_of(content_of(name, result, options)))


def content_of(name: str, result: Result, options: ReportOptions) -> Content:
    """Pieces can be read only once."""
    if name != "json":
        result, options = as_shown(result, options)
    report: Content = importlib.import_module(f"checker.reports.{FORMATS[name].module}").render(result, options)
    return report
