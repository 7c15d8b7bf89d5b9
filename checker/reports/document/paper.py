"""The frame that the load report and the test plan share."""

from collections.abc import Iterator, Sequence
from dataclasses import replace
from itertools import count

from checker.model.result import Result
from checker.model.version import VERSION
from checker.reports.document import records
from checker.reports.document.context import Context
from checker.reports.document.front import title_block
from checker.reports.document.parts import Block, Paper, Section, Table
from checker.reports.document.phrases import title_of
from checker.reports.document.prose import image
from checker.reports.formats import ReportOptions, as_shown
from checker.reports.shared.labels import DISCLAIMER


def context_of(result: Result, units: str) -> Context:
    """For the one case of this result. Its findings have the numbers of the stress report."""
    return Context(as_shown(result, ReportOptions(units))[0].cases[0], units, "report", "")


def paper_of(
    sort: str, number_key: str, sections: Sequence[Section], warnings: Sequence[str], context: Context
) -> Paper:
    """The document with its cover and its hashes. `number_key` names its number under the case's `document`."""
    case, tables = context.result.case, count(1)
    return Paper(
        sort=sort,
        name=case.name,
        title_block=title_block(case) | {"number": case.document.get(number_key, "")},
        logo=image(logo, "Logo") if (logo := case.front_matter.logo) else None,
        basis=[title_of(pack) for pack in case.basis],
        warnings=warnings,
        sections=[_with_numbered_tables(section, tables) for section in sections if section.blocks or section.parts],
        appendices=[context.section("hashes", "Hashes", records.hashes(context.result))],
        load_cases=context.result.documents.load_cases,
        tool=f"showcomply {VERSION}",
        disclaimer=DISCLAIMER,
    )


def _with_numbered_tables(section: Section, numbers: Iterator[int]) -> Section:
    def numbered(block: Block) -> Block:
        if isinstance(block, Table) and block.caption:
            return replace(block, caption=f"Table {next(numbers)}. {block.caption}")
        return block

    blocks = [numbered(block) for block in section.blocks]
    return replace(section, blocks=blocks, parts=[_with_numbered_tables(part, numbers) for part in section.parts])
