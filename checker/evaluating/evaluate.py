"""Evaluates a whole case: every rule of the basis on every item that it applies to."""

from collections.abc import Iterator

from checker.evaluating.coverage import unchecked, uncovered_clauses
from checker.evaluating.delivered import delivered_tables
from checker.evaluating.documents import document_data
from checker.evaluating.judging.several_codes import apply_under_each_code
from checker.evaluating.missing.inputs import missing_inputs
from checker.evaluating.values.load_cases import overlaid
from checker.evaluating.values.related import designs_in
from checker.evaluating.values.scope import Evaluation, Scope
from checker.expressions.fingerprints import Fingerprints
from checker.model.cases import Case, Item
from checker.model.documents import DocumentData
from checker.model.expression import Expression
from checker.model.findings import Finding, Status
from checker.model.packs import Pack, Rule
from checker.model.problems import Location, refusal
from checker.model.progress import tracked
from checker.model.result import CaseResult, Plot, Series
from checker.model.trace import Node
from checker.model.values import Column, Gap, ItemNames, Record
from checker.structure.joints import unchecked_load_paths
from checker.structure.link_doubts import shares_taken


def evaluate(evaluation: Evaluation, *, plots: bool = True) -> CaseResult:
    """The findings, values and plots as calculated, before evidence is weighed."""
    case = evaluation.case
    findings = apply_rules(evaluation)
    has_bare_index = any(pack.index.paragraphs and not pack.rules for pack in case.basis)
    if not has_bare_index and all(finding.advice or finding.status == Status.NOT_APPLICABLE for finding in findings):
        mend = "add a standard that covers them (`showcomply rules` lists all), or an item that it covers"
        raise refusal(
            Location(str(case.path), 1), f"no rule of the basis applies to these items, so nothing is checked; {mend}"
        )
    at_home = home_scopes(evaluation)
    paired = (variant for scope in at_home for variant in evaluation.paired_scopes(scope.item.name, scope.pack))
    reported = [*at_home, *paired]
    for scope in reported:
        for name in scope.item.kind.report:
            scope.node(name)
    assumptions = _assumptions(reported)
    return CaseResult(
        case,
        findings=(
            *findings,
            *unchecked(case, findings, _giving_factors(evaluation, findings)),
            *unchecked_load_paths(evaluation),
        ),
        values=tuple(_values(evaluation)),
        uncovered=tuple(uncovered_clauses(case, findings)),
        rule_fingerprints=Fingerprints(
            evaluation.program,
            {rule.id: (rule, item.kind, pack) for rule, item, pack in _applications(case)},
        ),
        plots=tuple(_all_plots(reported, case)) if plots else (),
        tables=tuple(delivered_tables(reported)),
        assumptions=assumptions,
        missing=missing_inputs(evaluation, findings),
        documents=document_data(at_home, findings, case) if plots else DocumentData(),
    )


def apply_rules(evaluation: Evaluation) -> list[Finding]:
    """One finding for each rule and each item that it applies to."""
    work, findings = _applications(evaluation.case), []
    for rule, item, pack in tracked(work, "Applying rules", len(work)):
        if (key := (rule.id, item.name, pack.standard)) not in evaluation.findings:
            evaluation.findings[key] = apply_under_each_code(rule, evaluation.scope(item.name, pack))
        findings.append(evaluation.findings[key])
    return findings


def _giving_factors(evaluation: Evaluation, findings: list[Finding]) -> set[Pack]:
    case, packs = evaluation.case, {pack.standard: pack for pack in evaluation.case.basis}
    applied = (finding for finding in findings if not finding.advice and finding.status != Status.NOT_APPLICABLE)
    uses = {(case.items[finding.item].kind, packs[finding.standard]) for finding in applied}
    return {code for kind, pack in uses for code in evaluation.factors_from(kind, pack)}


def _own_items(case: Case) -> list[Item]:
    return [item for item in case.items.values() if item.load_case_of is None]


def _applications(case: Case) -> list[tuple[Rule, Item, Pack]]:
    of_kind: dict[str, list[Item]] = {}
    for item in _own_items(case):
        of_kind.setdefault(item.kind.name, []).append(item)
    rules = ((rule, pack) for pack in case.basis for rule in pack.rules)
    return [(rule, item, pack) for rule, pack in rules for item in of_kind.get(rule.applies_to, ())]


def home_scopes(evaluation: Evaluation) -> list[Scope]:
    """Each item under the standards under which its own results are reported."""
    items = _own_items(evaluation.case)
    return [evaluation.scope(item.name, pack) for item in items for pack in home_packs(evaluation, item)]


def home_packs(evaluation: Evaluation, item: Item) -> list[Pack]:
    """The standards under which an item's own results and plots are reported."""
    basis = evaluation.case.basis
    with_rules = (pack for pack in basis if any(rule.applies_to == item.kind.name for rule in pack.rules))
    return evaluation.standards_defining(item.kind) or _passed_on(evaluation, item) or [next(with_rules, basis[0])]


def _passed_on(evaluation: Evaluation, item: Item) -> list[Pack]:
    """An item that only passes loads on, such as a wing's root, has them under each standard that sets them."""
    sources = (evaluation.case.items[name] for name in item.refers_to if item.kind.load_tables)
    setting = {pack for source in sources for pack in evaluation.standards_defining(source.kind)}
    return [pack for pack in evaluation.case.basis if pack in setting]


def _assumptions(scopes: list[Scope]) -> dict[str, tuple[str, ...]]:
    items: dict[str, dict[str, None]] = {}
    for scope in scopes:
        for when, says in scope.item.kind.assumptions:
            holds = scope.interpreter(when, "assumption").run()
            if not isinstance(holds, Gap) and (holds.values.any() if isinstance(holds, Column) else holds):
                items.setdefault(says, {})[scope.item.name] = None
        for says in shares_taken(scope):
            items.setdefault(says, {})[scope.item.name] = None
    return {says: tuple(names) for says, names in items.items()}


def _values(evaluation: Evaluation) -> Iterator[Node]:
    for item in evaluation.case.items:
        for pack in evaluation.packs:
            if scope := evaluation.scopes.get((item, pack)):
                yield from _values_in(scope)


def _values_in(scope: Scope) -> Iterator[Node]:
    item, standard, nodes = scope.item.name, scope.pack.standard, scope.nodes

    def is_own(name: str, node: Node) -> bool:
        return node.name == name and node.item == item and node.standard == standard

    for name, node in list(nodes.items()):
        if node.working and isinstance(node.value, Record) and is_own(name, node):
            for part in node.value.fields.keys() - {"rows"}:
                scope.node(f"{name}.{part}")
    for name in sorted(nodes):
        value = (node := nodes[name]).value
        is_shown = value.label is not None if isinstance(value, Record) else not isinstance(value, (Gap, ItemNames))
        if is_shown and is_own(name, node) and not name.endswith(".rows"):
            yield node


def _all_plots(scopes: list[Scope], case: Case) -> Iterator[Plot]:
    designs = designs_in(case, through_links=True)
    for plot in (plot for scope in scopes for plot in _plots(scope)):
        yield plot._replace(item=designs[plot.item][0]) if plot.is_in_space else plot


def _as_set(expression: Expression, scope: Scope) -> tuple[Scope, Expression]:
    """A plot may draw a limit that only a supplementary pack defines, though no plot is made under such a pack."""
    kind, name = scope.item.kind, expression.text
    if name in kind.from_standard and not scope.pack.provides(kind, name):
        for pack in scope.evaluation.case.basis:
            if pack.supplementary and (defined := pack.define.get(kind.name, {}).get(name)):
                return scope.evaluation.scope(scope.item.name, pack), defined.expression
    return scope, expression


def _plots(scope: Scope) -> Iterator[Plot]:
    """A series whose data are missing is left out, and so is a plot without its first series."""
    if scope.item.load_cases:
        yield from overlaid(scope.item.name, {label: list(_plots(case)) for label, case in scope.load_cases.items()})
        return
    checker = scope.evaluation.program.checker(scope.item.kind, None)

    def worked(name: str, expression: Expression) -> Node:
        setting, formula = _as_set(expression, scope)
        interpreter = setting.interpreter(formula, name)
        return setting.worked(name, interpreter, interpreter.run(), checker.check(expression))

    for plot in scope.item.kind.plots:
        drawn = []
        for series in plot.series:
            if "when" in series.coordinates and worked("when", series.coordinates["when"]).value is not True:
                continue
            coordinates = {
                name: worked(name, coordinate) for name, coordinate in series.coordinates.items() if name != "when"
            }
            if not any(isinstance(node.value, Gap) for node in coordinates.values()):
                drawn.append(Series(series.label, series.style, coordinates))
            elif not drawn:
                break
        if drawn:
            yield Plot(plot.title, scope.item.name, scope.pack.standard, plot.x, plot.y, tuple(drawn), plot.to_scale)
