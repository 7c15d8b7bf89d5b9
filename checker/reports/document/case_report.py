"""One case's report, in the order of a stress report."""

from collections.abc import Iterator
from itertools import groupby

from checker.model.changes import Changes
from checker.model.result import Result
from checker.reports.document import catalogued, front, records, values
from checker.reports.document.calculations import Calculations
from checker.reports.document.context import Context
from checker.reports.document.delivered import delivered_section
from checker.reports.document.items import item_chapters
from checker.reports.document.matrix import matrix
from checker.reports.document.missing import missing_inputs
from checker.reports.document.open_points import open_points
from checker.reports.document.paragraphs import paragraphs
from checker.reports.document.parts import Block, CaseReport, Heading
from checker.reports.document.phrases import badge, title_of
from checker.reports.document.prose import image
from checker.reports.document.sheets import sheet_of
from checker.reports.document.symbols import symbols
from checker.reports.shared.labels import tally
from checker.reports.shared.missing_inputs import HEADING
from checker.reports.shared.scope import scope_line


def case_report(context: Context, result: Result, changes: Changes | None) -> CaseReport:
    """`result` is of the whole run."""
    checked, case, section = context.result, context.result.case, context.section
    calculations = Calculations(context)
    sheets = {finding: sheet_of(finding, calculations.traced.get(finding), context) for finding in checked.findings}
    assumptions = (
        section("defaults", "Defaults", values.defaults(calculations.inputs, context)),
        section("overrides", "Overrides", records.overrides(context)),
        section("parameters", "Values from the standards", _parameters(calculations, context)),
        section("sources", "Sources of the rules", records.sources(context)),
    )
    waivers = section("waivers", "Waivers", records.waivers(context))
    missing = section("missing", HEADING, missing_inputs(checked))
    appendices = (
        section(catalogued.SECTION, catalogued.TITLE, catalogued.catalogued(calculations.inputs, context)),
        section("hashes", "Hashes", records.hashes(checked)),
        section("symbols", "List of symbols", symbols([*calculations.inputs, *calculations.steps], context)),
    )
    return CaseReport(
        prefix=context.prefix,
        name=case.name,
        title_block=front.title_block(case),
        logo=image(logo, "Logo") if (logo := case.front_matter.logo) else None,
        basis=[title_of(pack) for pack in case.basis],
        verdict=badge(checked.verdict),
        tally=tally(checked.findings),
        scope=scope_line(checked),
        revisions=section("revisions", "Revision record", front.revisions(context)),
        introduction=section("scope", "Scope and references", front.introduction(context)),
        conclusions=[
            section("conclusions", "Conclusions", front.conclusions(calculations.checks, result, context)),
            *delivered_section(context),
            *([section("changes", "Changes", records.changes(changes, checked, context.prefix))] if changes else []),
        ],
        items=[] if context.detail == "summary" else list(item_chapters(calculations, sheets, context)),
        records=[
            section("assumptions", "Assumptions", (), *assumptions),
            section("evidence", "Evidence", records.evidence(calculations.influence, context), waivers),
            section("open-points", "Open points", open_points(context), missing),
        ],
        sheets=list(sheets.values()),
        matrix=section("matrix", "Compliance matrix", matrix(calculations, context)),
        appendices=[appendice for appendice in appendices if appendice.blocks],
        load_cases=checked.documents.load_cases,
        paragraphs=section("paragraphs", "Paragraphs", paragraphs(context)),
    )


def _parameters(calculations: Calculations, context: Context) -> Iterator[Block]:
    for standard, entries in groupby(calculations.parameters, lambda entry: entry.node.standard):
        yield Heading(context.standard(standard))
        yield from values.inputs(list(entries), context)
