"""The loads on a part in the case that governs it."""

from collections.abc import Iterator

import numpy as np

from checker.model.documents import ListedLoads
from checker.model.findings import Finding
from checker.model.load_cases import case_keys, columns_of
from checker.model.trace import Node, Origin, upstream
from checker.model.types import Quantity
from checker.reports.document.context import Context
from checker.reports.document.data import folded
from checker.reports.document.listings import listings_of
from checker.reports.document.parts import Block
from checker.reports.document.stations import case_table, has_stations

_LONG = 16


def governing_loads(finding: Finding, context: Context) -> Iterator[Block]:
    """Station by station as in the load report, from the nearest table behind the finding that has its load case."""
    documents = context.result.documents
    key, place = documents.load_cases.split(finding.governing or "")
    listed = {loads.node: loads for loads in documents.loads}
    # A part without places, such as a lug, has its loads as steps.
    for node in upstream([finding.requirement]) if key and place else ():
        is_own = node.item == finding.item and node.origin == Origin.DERIVED and _has_cases_and_stations(node)
        if not (is_own or (node in listed and listed[node].item in documents.feeders.get(finding.item, ()))):
            continue
        table = listed.get(node) or ListedLoads(finding.item, finding.standard, node)
        (listing,) = listings_of([table])
        if has_stations(listing) and (rows := np.flatnonzero(np.array(case_keys(table.node)) == key)).size:
            under = f" under {context.standard(finding.standard)}" if context.names_standards else ""
            caption = listing.caption(f", in the governing case {documents.load_cases.name_of(key)}{under}")
            yield folded(case_table(listing, rows, caption, context), _LONG)
            return


def _has_cases_and_stations(node: Node) -> bool:
    """Whether it is a table of loads that has only those, and no section or other detail."""
    columns = columns_of(node)
    words = {name for name, column in columns.items() if not isinstance(column.type, Quantity)}
    return words == {"case"} and "station" in columns
