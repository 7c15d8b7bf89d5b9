"""The checklist as a PDF."""

import re
from dataclasses import fields, is_dataclass
from importlib.resources import files
from typing import Any

from typst import TypstError

from checker.model.content import Picture
from checker.model.entries import Entry
from checker.model.problems import refusal
from checker.reports.checklist.contents import Checklist
from checker.reports.shared.printable import printable
from checker.reports.shared.typesetting import typeset


def render(checklist: Checklist) -> bytes:
    """The checklist as a PDF document."""
    try:
        return typeset(files(__package__).joinpath("checklist.typ").read_bytes(), checklist=_plain(checklist))
    except TypstError as error:
        if (logo := checklist.logo) and re.search("image|SVG", str(error)):
            raise refusal(logo.location, f"'{logo.file}' cannot be drawn ({error}); save it again") from None
        raise


def _plain(part: Any) -> Any:
    if isinstance(part, Picture):
        return list(part.data)
    if is_dataclass(part):
        return {field.name: _plain(getattr(part, field.name)) for field in fields(part) if field.name != "result"}
    if isinstance(part, Entry | dict):
        return {key: _plain(content) for key, content in (part._asdict() if isinstance(part, Entry) else part).items()}
    if isinstance(part, list | tuple):
        return [_plain(element) for element in part]
    return printable(part) if isinstance(part, str) else part
