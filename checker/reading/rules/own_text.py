"""A project's own copy of a standard, as `showcomply import` wrote it, laid over the pack's index."""

from collections.abc import Collection, Iterable, Sequence
from dataclasses import replace

from checker.model.index import Index, Paragraph


def overlaid(ours: Index, theirs: Index, cited: Iterable[str]) -> Index:
    """A paragraph leaves the index only for a whole text, where ours was a guess and nothing in the pack cites it."""
    kept: Collection[str | None] = ours.paragraphs
    if theirs.complete and not ours.complete:
        kept = set(map(ours.entry, cited))
    own, imported = (
        [paragraph for paragraph in ours.paragraphs if paragraph in kept or paragraph in theirs.paragraphs],
        list(theirs.paragraphs),
    )
    leads = theirs.complete or not own
    has_headings = leads and any(paragraph.subpart for paragraph in theirs.paragraphs.values())
    paragraphs: dict[str, Paragraph] = {}
    before = Paragraph("", "")
    for clause in _interleaved(imported, own) if leads else _interleaved(own, imported):
        known, true = ours.paragraphs.get(clause), theirs.paragraphs.get(clause)
        placed = (true if has_headings else known) or before
        merged = _merged(known, true, is_whole=theirs.complete)
        before = paragraphs[clause] = merged._replace(subpart=placed.subpart, group=placed.group)
    ours = replace(ours, is_imported=True, copy=theirs.copy, pages=theirs.pages)
    if leads:
        complete = theirs.complete or ours.complete
        return replace(ours, paragraphs=paragraphs, complete=complete, source=theirs.source, note=theirs.note)
    return replace(ours, paragraphs=paragraphs, note=f"{ours.note} {theirs.note}".strip())


def _merged(known: Paragraph | None, true: Paragraph | None, *, is_whole: bool) -> Paragraph:
    """Only in a whole text do the sub-paragraphs that it lists add up to a paragraph of ours."""
    if known and true:
        parts = known.parts or (true.parts if is_whole else ())
        return known._replace(title=true.title, wording=true.wording, means=true.means or known.means, parts=parts)
    paragraph = known or true
    assert paragraph is not None
    return paragraph


def _interleaved(leading: Sequence[str], others: Sequence[str]) -> list[str]:
    """Each of the others that is not among the leading ones follows the one that it follows in its own list."""
    following: dict[str | None, list[str]] = {clause: [] for clause in (None, *leading)}
    last = None
    for clause in others:
        if clause in following:
            last = clause
        else:
            following[last].append(clause)
    return [part for clause, rest in following.items() for part in ([] if clause is None else [clause]) + rest]
