"""Prints every bundled rule's fingerprint and the formulas that it reads, as JSON. It runs on a release's code too."""

import json
import sys

from checker.expressions.fingerprints import Fingerprints
from checker.expressions.program import Program, expression_of, meaning_of
from checker.model.kinds import Constant
from checker.reading.rules.library import Library


def described(program, rule, kind, pack):
    own = [expression for expression in (rule.require, rule.when) if expression]
    formulas, figures = {}, {}
    for owner, name in program.reached_by(own, kind, pack):
        meaning = meaning_of(owner, pack, name)
        expression = expression_of(meaning)
        formulas[f"{owner.name}.{name}"] = (
            meaning.text if isinstance(meaning, Constant) else expression and expression.one_line
        )
        if meaning and meaning is pack.parameters.get(name):
            figures[name] = meaning.text
    return {
        "fingerprint": Fingerprints(program, {rule.id: (rule, kind, pack)})[rule.id],
        "own": [expression.one_line for expression in own],
        "formulas": formulas,
        "figures": figures,
    }


def bundled_rules(library):
    for pack in library.packs():
        for rule in pack.rules:
            yield (
                f"{pack.standard}@{pack.edition} {rule.id}",
                (rule, library.kind(rule.applies_to, rule.location), pack),
            )


if __name__ == "__main__":
    library = Library()
    program = Program(library.kind, library.registry, library.is_bundled)
    json.dump({key: described(program, *rule) for key, rule in bundled_rules(library)}, sys.stdout)
