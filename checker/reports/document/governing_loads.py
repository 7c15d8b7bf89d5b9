"""The loads on a part in the case that governs it."""

from collections.abc import Iterator

import numpy as np

from checker.model.findings import Finding
from checker.model.load_cases import case_keys
from checker.model.trace import upstream
from checker.reports.document.context import Context
from checker.reports.document.listings import listings_of
from checker.reports.document.parts import Block
from checker.reports.document.stations import case_table, has_stations


def governing_loads(finding: Finding, context: Context) -> Iterator[Block]:
    """Station by station as in the load report, from the nearest table behind the finding that has its load case."""
    documents = context.result.documents
    key = documents.load_cases.split(finding.governing or "")[0]
    listed = {loads.node: loads for loads in documents.loads}
    for table in (listed[node] for node in upstream([finding.requirement]) if key and node in listed):
        (listing,) = listings_of([table])
        if has_stations(listing) and (rows := np.flatnonzero(np.array(case_keys(table.node)) == key)).size:
            under = f" under {context.standard(finding.standard)}" if context.names_standards else ""
            caption = listing.caption(f", in the governing case {documents.load_cases.name_of(key)}{under}")
            yield case_table(listing, rows, caption, context)
            return
