"""What a run did not check: clauses without a rule, standards without an item, items without a rule."""

from collections.abc import Collection, Iterator, Sequence
from itertools import chain

from checker.expressions.links import split_path
from checker.expressions.program import names_read
from checker.model.cases import Case, Item
from checker.model.findings import Finding, Status
from checker.model.packs import Pack, Rule
from checker.model.problems import Location
from checker.model.reasons import Reason
from checker.model.result import Clause
from checker.model.trace import upstream

UNCHECKED_STANDARD = "UNCHECKED-STANDARD"
UNCHECKED_ITEM = "UNCHECKED-ITEM"
UNUSED_CONSTANT = "UNUSED-CONSTANT"


def uncovered_clauses(case: Case, findings: Sequence[Finding]) -> Iterator[Clause]:
    """A clause is covered by a rule that was applied, or by a parameter that one of them used."""
    cited = {(finding.standard, finding.clause) for finding in findings}
    nodes = chain.from_iterable(finding.requirement.cited for finding in findings if finding.requirement)
    cited |= {(node.standard, node.clause) for node in nodes if node.clause}
    for pack in case.basis:
        covered = {pack.index_entry(clause) for standard, clause in cited if standard == pack.standard}
        yield from (
            Clause(pack.standard, clause, title) for clause, title in pack.clauses.items() if clause not in covered
        )


def unchecked(case: Case, findings: Sequence[Finding], giving_factors: Collection[Pack]) -> Iterator[Finding]:
    """Open findings for what the case lists and no rule touches, so that silence is not taken for a pass.

    A standard is in use too if it is among those `giving_factors` to the rules of another.
    """
    for pack in (pack for pack in case.basis if pack not in giving_factors):
        own = [finding for finding in findings if finding.standard == pack.standard]
        if all(finding.advice or finding.status == Status.NOT_APPLICABLE for finding in own) and not pack.supplementary:
            kinds = ", ".join(dict.fromkeys(rule.applies_to for rule in pack.rules))
            reason = f"{pack.standard} has rules for {kinds}, and the case has no such item"
            if own:
                reason = f"no requirement of {pack.standard} applies to these items, so it has checked nothing"
            yield own_finding(
                UNCHECKED_STANDARD,
                "The standard checks something",
                pack.standard,
                "",
                reason,
                Location(str(case.path), 1),
            )
    touched: set[str | None] = {finding.item for finding in findings}
    if not touched.issuperset(case.items):
        touched |= {node.item for node in upstream(node for finding in findings for node in finding.conditions)}
    touched |= {name for item in case.items.values() if item.name in touched for name in item.refers_to}
    for item in case.items.values():
        if item.holds_constants:
            yield from _unused_constants(item, case)
        elif item.name not in touched and any(pack.rules for pack in case.basis):
            reason = (
                f"no rule of the basis checks or uses {item.name}; add a standard for {item.kind.name}, or remove it"
            )
            yield own_finding(UNCHECKED_ITEM, "The item is checked or used", "", item.name, reason, item.location)


def _unused_constants(constants: Item, case: Case) -> Iterator[Finding]:
    """A constant that no link reads would look like an input, and change nothing."""
    links = (link for item in case.items.values() for given in item.given.values() for link in given.links)
    used = {split_path(path, case.items) for link in links for path in names_read(link)}
    if unused := [name for name in constants.given if (constants.name, name) not in used]:
        reason = f"no link uses {', '.join(unused)}; write {{equals: {unused[0]}}} where it belongs, or remove it"
        yield own_finding(UNUSED_CONSTANT, "Every constant is used", "", constants.name, reason, constants.location)


def own_finding(rule_id: str, title: str, standard: str, item: str, reason: str, at: Location) -> Finding:
    """An open finding of the checker's own, which comes from no pack."""
    rule = Rule(rule_id, "", title, "text", "", "analysis", at)
    return Finding(
        rule,
        standard,
        "",
        item,
        Status.OPEN,
        at,
        rule.source,
        (Reason.of("unchecked", reason),),
        calculated=Status.OPEN,
    )
