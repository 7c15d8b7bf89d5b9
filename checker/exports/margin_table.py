"""Every row's margins as one CSV table, with a column for each rule."""

import codecs
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field

import numpy as np

from checker.evaluating.judging.requirements import have_same_rows
from checker.evaluating.judging.row_margins import RowMargins, row_margins
from checker.model.progress import tracked
from checker.model.result import Result
from checker.model.values import spans
from checker.reports.csv import inert


@dataclass
class _Block:
    """The rules of one item that share their rows."""

    case: str
    item: str
    rows: Sequence[str] | None
    rules: dict[str, RowMargins] = field(default_factory=dict)


def margin_table(result: Result) -> Iterator[bytes]:
    """The file in pieces, as it may be larger than the memory."""
    blocks = list(_blocks(result))
    rules = list(dict.fromkeys(rule for block in blocks for rule in block.rules))
    yield codecs.BOM_UTF8 + (",".join(map(_cell, ["case", "item", "row", "failing_rules", *rules])) + "\r\n").encode()
    pieces = [(block, span) for block in blocks for span in spans(1 if block.rows is None else len(block.rows))]
    for block, span in tracked(pieces, "Writing margins", len(pieces)):
        yield _lines(block, span, rules).encode(errors="backslashreplace")


def _blocks(result: Result) -> Iterator[_Block]:
    for case in result.cases:
        of_item: dict[str, list[_Block]] = {}
        for margins in (margins for finding in case.findings for margins in row_margins(finding)):
            item, rows = margins.finding.item, margins.condition.rows if margins.condition else None
            blocks = of_item.setdefault(item, [])
            if (block := next((other for other in blocks if have_same_rows(other.rows, rows)), None)) is None:
                blocks.append(block := _Block(case.name, item, rows))
            block.rules[margins.finding.rule] = margins
        yield from (block for blocks in of_item.values() for block in blocks)


def _lines(block: _Block, span: slice, rules: list[str]) -> str:
    judged = {rule: block.rules[rule].judged(span) for rule in rules if rule in block.rules}
    failing = sum((fails for rule, (fails, _) in judged.items() if not block.rules[rule].finding.advice), np.zeros(1))
    numbers = np.column_stack(np.broadcast_arrays(failing, *(margins for _, margins in judged.values())))
    layout = ",".join(["%d", *("%.6g" if rule in judged else "" for rule in rules)])
    text = "\n".join(layout % row for row in map(tuple, numbers.tolist()))
    lines = text.replace("inf", "").replace("nan", "?").split("\n")
    start, names = f"{_cell(block.case)},{_cell(block.item)}", [""] if block.rows is None else block.rows[span]
    return "".join(f"{start},{_cell(name)},{line}\r\n" for name, line in zip(names, lines, strict=True))


def _cell(text: str) -> str:
    text = str(inert(text))
    return '"' + text.replace('"', '""') + '"' if any(sign in text for sign in ',"\r\n') else text
