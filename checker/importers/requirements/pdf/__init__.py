"""A standard as a PDF: from the words on its pages, to lines in reading order, to numbered paragraphs."""

from dataclasses import replace
from pathlib import Path

from checker.importers.requirements.content import RequirementList
from checker.importers.requirements.pdf.headings import find_headings
from checker.importers.requirements.pdf.layout import reading_order
from checker.importers.requirements.pdf.pages import read_document
from checker.importers.requirements.pdf.paragraphs import paragraphs_under
from checker.model.problems import Location, refusal


def read_pdf(path: Path) -> RequirementList:
    """The numbered paragraphs, with the pages that they are on."""
    document, at = read_document(path), Location(str(path))
    scanned = [page.number for page in document.pages if page.is_scan]
    if 2 * len(scanned) > len(document.pages) or not any(page.has_text for page in document.pages):
        raise refusal(at, "this is a scan, whose pages are pictures without text; run text recognition (OCR) on it")
    lines = reading_order(document.pages)
    listed = paragraphs_under(find_headings(lines, document.bookmarks), lines)
    if not listed.paragraphs:
        mend = "check that its text can be copied in a PDF viewer, or give the paragraphs as CSV or XLSX"
        raise refusal(at, f"no numbered heading was found in it; {mend}")
    unread = [f"page {number}, which is a picture without text" for number in scanned]
    return replace(listed, passed_over=[*listed.passed_over, *unread])
