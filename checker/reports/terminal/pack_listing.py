"""What the rule packs hold, for the terminal."""

from collections.abc import Iterable, Iterator, Sequence

from rich.console import RenderableType
from rich.text import Text

from checker.model.packs import Pack
from checker.reports.shared.scope import index_statement
from checker.reports.terminal.console import indented, plain, simple_table


def overview(packs: Sequence[Pack], kinds: Iterable[str], examples: Iterable[str]) -> Iterator[RenderableType]:
    """The standards, kinds and examples on offer."""
    rows = [(f"{pack.standard}@{pack.edition}", str(len(pack.rules)), pack.title) for pack in packs]
    yield simple_table(("Standard", "Rules", "Title"), rows)
    for heading, names in (("Kinds", kinds), ("Examples", examples)):
        yield plain(f"\n{heading}", "bold")
        yield indented(", ".join(names))


def pack_listing(pack: Pack) -> Iterator[RenderableType]:
    """The rules and parameters of one pack."""
    yield plain(pack.title, "bold")
    for rule in pack.rules:
        yield Text.assemble("\n", plain(rule.id, "bold"), plain(f"  {rule.title}"))
        means = f"advice, by {rule.means}" if rule.advice else f"by {rule.means}"
        yield indented(f"clause {rule.clause}, for {rule.applies_to}, {means}; source: {rule.source}", style="dim")
        yield from (indented(line, 4, "italic") for line in pack.index.wording(rule.clause).splitlines())
        for label, expression in (("when", rule.when), ("require", rule.require)):
            if expression:
                yield indented(f"{label} {expression.one_line}")
    parameters = pack.parameters.values()
    if parameters:
        yield Text()
        rows = [
            (parameter.name, parameter.text, parameter.clause or "", parameter.source or "") for parameter in parameters
        ]
        yield simple_table(("Parameter", "Value", "Clause", "Source"), rows)
    clauses = [*(rule.clause for rule in pack.rules), *(parameter.clause or "" for parameter in parameters)]
    cited = set(map(pack.index_entry, clauses))
    if pack.clauses:
        yield plain(f"\n{index_statement(pack)}")
        rows = [
            (clause, title, "yes" if clause in cited else "no", pack.cross_references.get(clause, ""))
            for clause, title in pack.clauses.items()
        ]
        titles = ("Clause", "Title", "Encoded", "See also")[: 4 if pack.cross_references else 3]
        yield simple_table(titles, (row[: len(titles)] for row in rows))
