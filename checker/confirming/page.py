"""The sheet as one HTML page that works offline, for reading and printing."""

from importlib.resources import files

import jinja2

from checker.confirming.sheet import Sheet
from checker.confirming.workbook import INSTRUCTIONS
from checker.reports.shared.printable import printable


def page_of(sheet: Sheet) -> bytes:
    """The page's bytes."""
    template = files(__package__).joinpath("page.html").read_text(encoding="utf-8")
    environment = jinja2.Environment(autoescape=True, undefined=jinja2.StrictUndefined, trim_blocks=True)
    page = environment.from_string(template).render(sheet=sheet, instructions=INSTRUCTIONS)
    return printable(page).encode(errors="backslashreplace")
