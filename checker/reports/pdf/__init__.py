"""The PDF report. The document reaches typst as JSON, so a user's text is never read as markup."""

import gc
from collections.abc import Mapping
from dataclasses import fields, is_dataclass, replace
from importlib.resources import files
from typing import Any

from typst import TypstError

from checker.model.content import Picture
from checker.model.load_cases import LoadCases
from checker.model.problems import refusal
from checker.model.result import Result
from checker.reports.document import document_of
from checker.reports.document.parts import SIGNS, Document, Equation, Paper
from checker.reports.formats import ReportOptions
from checker.reports.maths.boxes import Box, width
from checker.reports.maths.typst_maths import typst_maths
from checker.reports.shared.printable import printable
from checker.reports.shared.typesetting import Json, as_json, typeset


def render(result: Result, options: ReportOptions) -> bytes:
    """The report as a PDF."""
    return _typeset("report.typ", *_packed(_on_paper(document_of(result, options, options.detail or "report"))))


def render_paper(paper: Paper) -> bytes:
    """A load report or a test plan as a PDF."""
    return _typeset("paper.typ", *_packed(paper))


def _on_paper(document: Document) -> Document:
    """There the sheets stand in their chapters."""
    return replace(document, cases=[replace(case, sheets=()) for case in document.cases])


def _packed(document: Document | Paper) -> tuple[Json, dict[Picture, str]]:
    """As text, so that the document can be freed before typst needs the memory."""
    packer = _Packer()
    plain = packer.plain(document)
    return as_json({"document": plain, "signs": SIGNS, "targets": packer.targets}), packer.pictures


def _typeset(template: str, report: Json, pictures: Mapping[Picture, str]) -> bytes:
    parts = {name: files(__name__).joinpath(name).read_bytes() for name in (template, "pages.typ", "blocks.typ")}
    drawn = {name: picture.data for picture, name in pictures.items()}
    gc.collect()
    try:
        return typeset(parts.pop(template), parts | drawn, report=report)
    except TypstError:
        for picture, name in pictures.items():
            _try_alone(picture, name)
        raise


class _Packer:
    """Turns the document into JSON's own types, and gathers its pictures and the targets of its links."""

    def __init__(self) -> None:
        self.pictures: dict[Picture, str] = {}
        self.targets: dict[str, bool] = {}
        self._load_cases = LoadCases()

    def plain(self, part: Any) -> Any:
        if isinstance(part, str):
            return printable(self._load_cases.spoken(part))
        if isinstance(part, list | tuple):
            return [self.plain(element) for element in part]
        if isinstance(part, Box):
            return self._load_cases.spoken(typst_maths(part))
        if isinstance(part, Picture):
            return self.pictures.setdefault(part, f"picture-{len(self.pictures)}.{part.format}")
        if isinstance(part, dict):
            return {self.plain(key): self.plain(value) for key, value in part.items()}
        return self._fields(part) if is_dataclass(part) else part

    def _fields(self, part: Any) -> dict[str, Any]:
        self._load_cases = getattr(part, "load_cases", self._load_cases)
        if anchor := getattr(part, "anchor", ""):
            self.targets[anchor] = True
        packed = {"kind": type(part).__name__} | {
            field.name: self.plain(getattr(part, field.name)) for field in fields(part) if field.name != "load_cases"
        }
        return packed | {"width": max(map(width, part.lines))} if isinstance(part, Equation) else packed


def _try_alone(picture: Picture, name: str) -> None:
    try:
        typeset(f'#image("{name}")'.encode(), {name: picture.data})
    except TypstError as error:
        reason = str(error).splitlines()[0]
        raise refusal(picture.location, f"'{picture.file}' cannot be drawn ({reason}); export it again") from None
