"""The HTML report: one file that works offline."""

import base64
import hashlib
import zlib
from collections.abc import Sequence
from functools import cache
from importlib.resources import files

import jinja2
from markupsafe import Markup

from checker.model.load_cases import LoadCases
from checker.model.result import Result
from checker.reports.document import document_of
from checker.reports.document.parts import SIGNS, Block, Paper, Sheet, Step, Table
from checker.reports.formats import ReportOptions
from checker.reports.maths.mathml import mathml
from checker.reports.shared.printable import printable

_MOST_STEPS_IN_PLAIN, _LONG_TABLE = 1000, 40


def render(result: Result, options: ReportOptions) -> bytes:
    """The report as one HTML file. A large one keeps its chapters and workings packed until they are opened."""
    document = document_of(result, options, options.detail or "full")
    parts = (part for case in document.cases for item in case.items for part in item.parts)
    is_large = sum(_step_count(block) for part in parts for block in part.blocks) > _MOST_STEPS_IN_PLAIN
    cases = [
        Markup(_environment(case.load_cases, is_large=is_large).get_template("case.html").render(case=case))
        for case in document.cases
    ]
    return _page("report.html", LoadCases(), document=document, cases=cases, is_large=is_large)


def render_paper(paper: Paper) -> bytes:
    """A load report or a test plan as one HTML file."""
    return _page("paper.html", paper.load_cases, document=paper)


def _page(template: str, load_cases: LoadCases, **content: object) -> bytes:
    script = _asset("report.js")
    page = (
        _environment(load_cases)
        .get_template(template)
        .render(
            style=Markup(_asset("report.css")),
            script=Markup(script),
            script_hash=_base64(hashlib.sha256(script.encode()).digest()),
            **content,
        )
    )
    return page.encode()


def _environment(load_cases: LoadCases, *, is_large: bool = False) -> jinja2.Environment:
    def finalized(value: object) -> object:
        return printable(load_cases.spoken(value)) if type(value) is str else value

    environment = jinja2.Environment(
        loader=jinja2.FunctionLoader(_asset), autoescape=True, undefined=jinja2.StrictUndefined,
        trim_blocks=True, lstrip_blocks=True, finalize=finalized,
    )  # fmt: skip
    environment.globals |= {"signs": SIGNS, "packs": is_large}
    environment.filters |= {
        "kind": lambda part: type(part).__name__,
        "mathml": lambda box: Markup(load_cases.spoken(mathml(box))),
        "base64": lambda data: _base64(data.encode() if isinstance(data, str) else data),
        "deflated": lambda text: _base64(zlib.compress(text.encode())),
        "is_long": _is_long,
    }
    return environment


def _step_count(block: Block) -> int:
    return len(block.steps) if isinstance(block, Sheet) else int(isinstance(block, Step))


def _is_long(blocks: Sequence[Block]) -> bool:
    """Whether a part of a chapter is folded at first."""
    lines = sum(len(block.lines) for block in blocks if isinstance(block, Table) and not block.is_searched)
    return lines > _LONG_TABLE or sum(isinstance(block, Step | Sheet) for block in blocks) > 3


@cache
def _asset(name: str) -> str:
    return files(__name__).joinpath(name).read_text(encoding="utf-8")


def _base64(data: bytes) -> str:
    return base64.b64encode(data).decode()
