"""The checklist as one HTML file that works offline. Its filter needs no script."""

import base64
from importlib.resources import files

import jinja2

from checker.model.content import Picture
from checker.reports.checklist.contents import Checklist
from checker.reports.shared.printable import printable


def render(checklist: Checklist) -> bytes:
    """The checklist as one HTML page."""
    environment = jinja2.Environment(
        autoescape=True, undefined=jinja2.StrictUndefined, trim_blocks=True, lstrip_blocks=True,
        finalize=lambda value: printable(value) if type(value) is str else value,
    )  # fmt: skip
    template = files(__package__).joinpath("checklist.html").read_text(encoding="utf-8")
    page = environment.from_string(template).render(checklist=checklist, logo=_embedded(checklist.logo))
    return page.encode(errors="backslashreplace")


def _embedded(picture: Picture | None) -> str:
    if picture is None:
        return ""
    return f"data:image/{picture.format.replace('svg', 'svg+xml')};base64,{base64.b64encode(picture.data).decode()}"
