"""The HTML report: one file that works offline."""

import base64
import hashlib
from importlib.resources import files

import jinja2
from markupsafe import Markup

from checker.model.result import Result
from checker.reports.document import document_of
from checker.reports.document.parts import SIGNS
from checker.reports.formats import ReportOptions
from checker.reports.maths.mathml import mathml
from checker.reports.shared.printable import printable


def render(result: Result, options: ReportOptions) -> bytes:
    """The report as one HTML file."""
    environment = jinja2.Environment(
        loader=jinja2.FunctionLoader(_asset), autoescape=True, undefined=jinja2.StrictUndefined,
        trim_blocks=True, lstrip_blocks=True, finalize=_finalized,
    )  # fmt: skip
    environment.globals["signs"] = SIGNS
    environment.filters |= {
        "kind": lambda part: type(part).__name__,
        "mathml": lambda box: Markup(mathml(box)),
        "base64": lambda data: _base64(data.encode() if isinstance(data, str) else data),
    }
    script = _asset("report.js")
    page = environment.get_template("report.html").render(
        document=document_of(result, options, options.detail or "full"),
        style=Markup(_asset("report.css")),
        script=Markup(script),
        script_hash=_base64(hashlib.sha256(script.encode()).digest()),
    )
    return page.encode()


def _asset(name: str) -> str:
    return files(__name__).joinpath(name).read_text(encoding="utf-8")


def _base64(data: bytes) -> str:
    return base64.b64encode(data).decode()


def _finalized(value: object) -> object:
    return printable(value) if type(value) is str else value
