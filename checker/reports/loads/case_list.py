"""The last chapter of the load report, which lists every load case."""

from collections import defaultdict
from collections.abc import Collection, Iterator, Sequence
from itertools import groupby

from checker.model.load_cases import LoadCases, case_keys
from checker.reports.document.context import Context
from checker.reports.document.parts import Block, Line, Paragraph, Table
from checker.reports.document.phrases import header, item_title
from checker.reports.loads.clauses import as_runs


def list_of_cases(items: Collection[str], context: Context) -> Iterator[Block]:
    """Those of these items. A whole report has the parts' own cases too, which the stress report cites."""
    documents, load_cases = context.result.documents, context.result.documents.load_cases
    parts = {name for name, item in context.result.case.items.items() if item.kind.carries_loads}
    tables = [(listed, dict.fromkeys(rows)) for listed in documents.loads if (rows := case_keys(listed.node))]
    is_whole = all(listed.item in items or listed.item in parts for listed, _ in tables)
    of_sources = {key for listed, keys in tables if listed.item in items for key in keys}
    loaded: dict[str, dict[str, None]] = defaultdict(dict)
    codes: dict[str, dict[str, None]] = defaultdict(dict)
    for listed, keys in tables:
        for key in keys:
            if listed.item in items or (is_whole and key not in of_sources):
                loaded[key][item_title(listed.item)] = codes[key][context.standard(listed.standard)] = None
    every = list(dict.fromkeys(code for under in codes.values() for code in under))
    for_all = "both" if len(every) == 2 else "all"
    listed_keys = [key for key in load_cases.numbers if key in loaded]
    lines = []
    for run in _runs(listed_keys, load_cases):
        under = for_all if len(every) > 1 and len(codes[run[0]]) == len(every) else ", ".join(codes[run[0]])
        cells = [as_runs(map(load_cases.numbers.__getitem__, run)).replace("\u00a0", " "), _words(run, load_cases)]
        cells += [", ".join(loaded[run[0]]), "as those" if len(run) > 1 else under]
        lines.append(Line([[cell] for cell in cells], load_cases.id_of(run[0])))
    if lines:
        yield Paragraph([f"There are {len(listed_keys)} load cases. Each item's chapter explains their names."])
        headers = [header("No.", 1.7), header("Load case", 11.6), header("Loads on", 4.3), header("Codes", 1.5)]
        yield Table(headers, lines, caption="All load cases")


def _runs(keys: Sequence[str], load_cases: LoadCases) -> Iterator[list[str]]:
    """Cases that a part makes in the same way from a run of other cases share a line."""

    def way(key: str) -> object:
        source = load_cases.source_of(key)
        return (load_cases.numbers[key] - load_cases.numbers[source], load_cases.own_words_of(key)) if source else key

    return (list(run) for _, run in groupby(keys, way))


def _words(run: Sequence[str], load_cases: LoadCases) -> str:
    if len(run) == 1:
        return load_cases.words_of(run[0])
    sources = as_runs(load_cases.numbers[load_cases.source_of(key)] for key in run)
    return f"The cases {sources} in that order, each with “{load_cases.own_words_of(run[0])}”"
