"""Which means of compliance a rule stands for, and which documents can answer each."""

from collections.abc import Collection, Iterable, Sequence

from checker.model.packs import Rule

# By the means of a rule: its code, and the type of document that it is as good as.
_RULE_MEANS = {
    "declaration": ("MC0", "review"),
    "review": ("MC1", "review"),
    "analysis": ("MC2", "analysis"),
    "measurement": ("MC4", "test"),
    "test": ("MC4", "test"),
    "inspection": ("MC7", "inspection"),
}
# A document of any type answers the other codes.
_TYPES_FOR_CODE = {
    "MC2": ("analysis", "test"),
    "MC3": ("analysis", "review"),
    "MC4": ("test",),
    "MC5": ("test",),
    "MC6": ("test",),
    "MC7": ("inspection", "test"),
    "MC8": ("analysis", "test"),
}
# By code: the type of the document to write, and what a project calls that work.
_DOCUMENTS = {
    "MC0": ("review", "review"),
    "MC1": ("review", "review"),
    "MC2": ("analysis", "analysis"),
    "MC3": ("analysis", "safety assessment"),
    "MC4": ("test", "laboratory test"),
    "MC5": ("test", "ground test"),
    "MC6": ("test", "flight test"),
    "MC7": ("inspection", "inspection"),
    "MC8": ("analysis", "simulation"),
    "MC9": ("review", "equipment qualification"),
}


def document_for(code: str) -> tuple[str, str]:
    """The type of document that answers a means of compliance, and the name of that work."""
    return _DOCUMENTS[code]


def code_of(rule: Rule) -> str:
    """The means of compliance that a rule stands for."""
    return _RULE_MEANS[rule.means][0]


def codes_to_write(codes: Sequence[str]) -> tuple[str, ...]:
    """The means that each need a document. A statement or a review needs none beside another."""
    return tuple(code for code in codes if code in _TYPES_FOR_CODE) or tuple(codes[-1:]) or ("MC1",)


def codes_of(rules: Iterable[Rule]) -> tuple[str, ...]:
    """The means of compliance that these rules stand for."""
    return tuple(sorted(set(map(code_of, rules))))


def unanswered(codes: Iterable[str], document_types: Iterable[str], rules_met: Iterable[Rule]) -> list[str]:
    """The codes that no document and no rule answers."""
    types = {*document_types, *(_RULE_MEANS[rule.means][1] for rule in rules_met)}
    return [code for code in codes if code in _TYPES_FOR_CODE and types.isdisjoint(_TYPES_FOR_CODE[code])]


def codes_used(proposed: Sequence[str], document_types: Collection[str], rules_met: Sequence[Rule]) -> tuple[str, ...]:
    """The means that were really used, so that no row is declared shown by a test that nobody made."""
    used = tuple(code for code in proposed if not unanswered([code], document_types, rules_met))
    return used or codes_of(rules_met)
