import pytest

from checker.evaluating.examples import run_examples
from checker.expressions.program import Program
from checker.reading.rules.library import Library

LIBRARY = Library(validate_bundled=True)
PROGRAM = Program(LIBRARY.kind, LIBRARY.registry)
PACKS = LIBRARY.packs()
CALCULATED = [
    pytest.param(pack, rule, id=f"{pack.standard}@{pack.edition}-{rule.id}")
    for pack in PACKS
    for rule in pack.rules
    if rule.require
]


@pytest.mark.parametrize(("pack", "rule"), CALCULATED)
def test_a_calculated_rule_has_examples_that_pass_and_fail_as_stated(pack, rule):
    outcomes = run_examples(rule, pack, PROGRAM)
    assert [f"{it.location}: {it.complaint}" for it in outcomes if it.complaint] == []
    # What a rule only asks to be carried cannot fail here: its examples have no structure.
    assert outcomes if rule.carried else {"pass", "fail"} <= {it.expected for it in outcomes}


@pytest.mark.parametrize("name", LIBRARY.kind_files)
def test_a_kind_is_sound_under_every_pack_and_describes_its_inputs(name):
    kind = LIBRARY.kind(name, None)
    PROGRAM.check(kind, PACKS)
    assert [field.name for field in kind.inputs.values() if not field.description] == []


@pytest.mark.parametrize("name", LIBRARY.kind_files)
def test_a_run_gives_each_name_the_type_that_the_full_check_finds(name):
    kind = LIBRARY.kind(name, None)
    names = [(None, own) for own in kind.derived]
    names += [(pack, own) for pack in PACKS for own in pack.define.get(name, ())]
    assert [own for own in names if LIBRARY.program.type_of(kind, *own) != PROGRAM.type_of(kind, *own)] == []
    assert LIBRARY.is_bundled(kind)


def test_no_two_standards_share_a_rule_id():
    owners = {(rule.id, pack.standard) for pack in PACKS for rule in pack.rules}
    assert len(owners) == len({rule for rule, _ in owners})
