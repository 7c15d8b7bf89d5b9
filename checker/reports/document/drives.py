"""What each input drives, and what stands behind each finding: through formulas, doubts, evidence and carriers."""

from collections import defaultdict
from collections.abc import Iterable, Iterator

from checker.model.findings import Finding, Status
from checker.model.trace import Node
from checker.reports.document.context import Context
from checker.reports.document.parts import Drives
from checker.reports.document.phrases import runs_of


def findings_behind(findings: Iterable[Finding], context: Context) -> Iterator[Finding]:
    """These findings, and those of the parts that carry their loads."""
    for finding in findings:
        yield finding
        for carrier in dict.fromkeys(item for carriage in finding.carriages for item in carriage.carriers):
            applied = [
                other for other in context.findings_by_item.get(carrier, ()) if other.status != Status.NOT_APPLICABLE
            ]
            yield from [other for other in applied if other.standard == finding.standard] or applied


class Influence:
    """A set of findings is a whole number here, in which bit n stands for finding n."""

    def __init__(self, context: Context) -> None:
        self._context = context
        self._following = {finding: 1 << number for finding, number in context.numbers.items()}
        for finding, number in context.numbers.items():
            for carrier in findings_behind([finding], context):
                self._following[carrier] |= 1 << number
        self._of_path: dict[str, int] = defaultdict(int)
        self._within: dict[str, int] = defaultdict(int)
        for node, driven in self._spread(self._roots()).items():
            self._of_path[node.path] |= driven
            for whole in _wholes(node.path):
                self._within[whole] |= driven

    def of_input(self, node: Node) -> Drives:
        """A record drives what its fields do, and a field also what reads its record whole."""
        driven = self._within[node.path]
        for path in (node.path, *_wholes(node.path)):
            driven |= self._of_path[path]
        return _drives(node.path, driven)

    def of_evidence(self, name: str) -> Drives:
        """The findings that cite it or evidence that leans on it, and those that follow from them."""
        return _drives(name, self._citing(name))

    def _citing(self, name: str) -> int:
        names, states = {name}, self._context.result.evidence
        while leaning := {state.evidence.id for state in states if names.intersection(state.leans_on)} - names:
            names |= leaning
        driven = 0
        for finding, following in self._following.items():
            if names.intersection(finding.evidence):
                driven |= following
        return driven

    def _roots(self) -> dict[Node, int]:
        roots: dict[Node, int] = defaultdict(int)
        for finding, following in self._following.items():
            for node in (node for case in (finding, *finding.load_cases) for node in case.conditions):
                roots[node] |= following
        for state in self._context.result.evidence:
            citing = self._citing(state.evidence.id)
            for node in state.watched:
                roots[node] |= citing
        return roots

    def _spread(self, driven: dict[Node, int]) -> dict[Node, int]:
        """Hands the findings down to all that is read. What only vets an input is not itself vetted for that."""
        _hand_down(driven)
        vetting: dict[Node, int] = defaultdict(int)
        for node, checks in self._context.result.documents.vetted_by.items():
            for check in checks:
                vetting[check] |= driven.get(node, 0)
        for node, findings in _hand_down(vetting).items():
            driven[node] |= findings
        return driven


def _hand_down(driven: dict[Node, int]) -> dict[Node, int]:
    ordered: dict[Node, None] = {}

    def visit(node: Node) -> None:
        if node not in ordered:
            for read in node.reads.values():
                visit(read)
            ordered[node] = None

    for root in list(driven):
        visit(root)
    for node in reversed(ordered):
        for read in node.reads.values():
            driven[read] |= driven[node]
    return driven


def _wholes(path: str) -> Iterator[str]:
    while path := path.rpartition(".")[0]:
        yield path


def _drives(name: str, driven: int) -> Drives:
    return Drives(name, runs_of(number for number, bit in enumerate(reversed(f"{driven:b}")) if bit == "1"))
