"""What a report on paper leaves to the HTML report and to the load report."""

from collections.abc import Sequence

from checker.model.types import Quantity
from checker.model.values import Record
from checker.reports.document.ledger import Entry


def cite_first_code(steps: Sequence[Entry]) -> bool:
    """A table of loads under a further code cites that under the first, and not its working. Says if there is one."""
    first: dict[str, Entry] = {}
    for step in steps:
        if _is_table(step) and (like := first.setdefault(step.node.name, step)) is not step:
            step.like, step.reads = like, {}
    return any(step.like for step in steps if _is_table(step))


def is_silent_repeat(step: Entry) -> bool:
    """Whether it only hands a solver's result to the next solver, by a method that an earlier step tells."""
    is_read = any(isinstance(field.type, Quantity) for field in step.fields_read.values())
    return _is_table(step) and bool(step.like and step.sources) and not is_read and not step.is_inner_table


def _is_table(step: Entry) -> bool:
    return isinstance(step.node.value, Record) and step.working is not None
