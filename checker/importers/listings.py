"""What the text reports of solvers share: blocks of rows by node or element, one for each step, among other output."""

from collections import Counter
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field

from checker.importers import ImportedTable, Reading, TableFile
from checker.model.problems import suggestion

OPTIONS = ("elements", "flip", "steps")
CHOOSES_ELEMENTS = False  # they are chosen from the whole table, as from one that a post-processor exported


@dataclass
class Block:
    """One printed table. Its first title is that of the ids. `frame` tells the increments of a step apart.

    `unfit` completes 'its results are …' if they are no static loads.
    """

    step: str
    frame: str
    titles: Sequence[str]
    line: int
    unfit: str | None = None
    rows: list[tuple[int, Sequence[str]]] = field(default_factory=list)


def opening_text(start: bytes) -> bytes:
    """The first bytes of a report as ASCII, even if it was saved as UTF-16."""
    return start.replace(b"\0", b"")


def table_from(blocks: Sequence[Block], step_title: str, file: TableFile) -> Reading[ImportedTable]:
    """The blocks that have the case's columns, as one table. Every other block and step is named."""
    if not blocks:
        raise file.refusal("it has no table of forces by node or element; print one, or check `importer`")
    chosen = _of_chosen_steps(blocks, file)
    # If no block has the columns, the likeliest one serves to say which are lacking.
    fitting = [block for block in chosen if file.has_columns([step_title, *block.titles])]
    titles = (fitting[0] if fitting else max(chosen, key=lambda block: len(block.titles))).titles
    read = [block for block in chosen if block.titles == titles]
    unread = [block for block in chosen if block.titles != titles]
    for block in read:
        _require_static_rows(block, file)
    rows = _rows(read, file)
    table = file.table_of([step_title, *titles], [], rows, header_line=read[0].line, decimal=".")

    notes = []
    if unread:
        notes.append(f"tables that are not read: {_titles_of(unread)}")
    if unused := _steps(blocks, but=read):
        notes.append(f"steps that are not used: {unused}")
    return Reading(table, "; ".join(notes) or None, stale="; ".join(_doubts(read, unread, file)) or None)


def _of_chosen_steps(blocks: Sequence[Block], file: TableFile) -> Sequence[Block]:
    wanted, steps = file.options.get("steps", ()), [block.step for block in blocks]
    for step in wanted:
        if step not in steps:
            raise file.refusal(f"it has no step '{step}'; {suggestion(step, dict.fromkeys(steps))}")
    return [block for block in blocks if not wanted or block.step in wanted]


def _require_static_rows(block: Block, file: TableFile) -> None:
    if block.unfit:
        raise file.refusal(f"these results are {block.unfit}, not static loads; print static ones alone", block.line)
    if not block.rows:
        raise file.refusal("this table has no rows; is the file cut?", block.line)
    for line, cells in block.rows:
        if len(cells) != len(block.titles):
            mend = "is the file cut, or are its lines wrapped?"
            raise file.refusal(f"this row has {len(cells)} cells under {len(block.titles)} titles; {mend}", line)


def _rows(blocks: Sequence[Block], file: TableFile) -> list[tuple[int, Sequence[str]]]:
    """A node that is printed in two sets counts once. Every step must have every id."""
    frame_counts = Counter(step for step, _ in {(block.step, block.frame) for block in blocks})
    lines: dict[tuple[str, ...], int] = {}
    ids_by_case: dict[str, set[str]] = {}
    for block in blocks:
        case = block.step if frame_counts[block.step] == 1 else f"{block.step}, {block.frame}"
        ids_by_case.setdefault(case, set()).update(cells[0] for _, cells in block.rows)
        for line, cells in block.rows:
            lines.setdefault((case, *cells), line)
    all_ids = set().union(*ids_by_case.values())
    for case, ids in ids_by_case.items():
        if ids != all_ids:
            lacking = f"the step '{case}' lacks {blocks[0].titles[0]} {min(all_ids - ids)}"
            raise file.refusal(f"{lacking}; print the same ones in every step, or choose with `steps`")
    return [(line, cells) for cells, line in lines.items()]


def _doubts(read: Sequence[Block], unread: Sequence[Block], file: TableFile) -> Iterator[str]:
    quantities = set(read[0].titles[1:]) - {"Int Pt"}
    if rivals := [block for block in unread if quantities & set(block.titles)]:
        mend = "print the same columns in every table"
        yield f"the table on line {rivals[0].line} of {file.path.name} has some of these forces and is not read; {mend}"
    if without_forces := _steps(unread, but=read):
        mend = "print the forces in every step, or list those that count under `steps`"
        yield f"{file.path.name} has results for the step {without_forces}, but not these forces; {mend}"


def _steps(blocks: Sequence[Block], but: Sequence[Block]) -> str:
    left_out = {block.step for block in but}
    return ", ".join(dict.fromkeys(block.step for block in blocks if block.step not in left_out))


def _titles_of(blocks: Sequence[Block]) -> str:
    return ", ".join(dict.fromkeys(f"({' '.join(block.titles[1:])})" for block in blocks))
