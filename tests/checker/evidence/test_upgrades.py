"""An upgrade alone never makes evidence stale, and a real change still does."""

from pathlib import Path

import pytest

import checker
from checker.evidence.lock.reading import parse_lock
from checker.evidence.lock.writing import lock_text
from tests.checker.project import PACK

# The examples of release 074a11b that have lock files, byte for byte. Never seal them again.
RELEASED = sorted((Path(__file__).parents[1] / "fixtures" / "released-examples").glob("*/case.yaml"))
# That release took the load factor normal to the airflow, which the codes do not. This gives the loads that it had.
UNCORRECTED = {"ul39-engine-mount": ["mount.load_factor_axis=airflow"]}
SLING = "rules/kinds/sling.yaml"
CATALOGUE = "rules/catalogues/webbing.yaml"
WEBBING = "source: Illustrative\nfields:\n  width: {unit: mm}\nentries:\n  narrow: {width: 20 mm}\n"


@pytest.mark.parametrize("path", RELEASED, ids=lambda path: path.parent.name)
def test_a_released_example_opens_with_its_evidence_current(path):
    (case,) = checker.check(path, settings=UNCORRECTED.get(path.parent.name, ()), plots=False).cases
    assert case.evidence
    assert {it.evidence.id: it.changes for it in case.evidence if it.state != "current"} == {}


def test_a_corrected_load_makes_the_evidence_on_it_stale_and_nothing_else_does():
    (case,) = checker.check([it for it in RELEASED if it.parent.name in UNCORRECTED], plots=False).cases
    changes = [change for state in case.evidence for change in state.changes]
    assert changes
    assert [it for it in changes if not it.startswith("mount.ultimate_reactions.") or "nothing" in it] == []


@pytest.fixture(params=["with its basis", "as released"])
def whole(project, request):
    """The proof test rests on the whole sling, which has a catalogue entry."""
    Path(CATALOGUE).parent.mkdir()
    Path(CATALOGUE).write_text(WEBBING)
    project.edit("inputs:\n", "inputs:\n  webbing: {type: record, catalogue: webbing, description: Its tape}\n", SLING)
    project.edit("    area:", "    webbing: narrow\n    area:")
    project.edit("[sling.load, sling.batch]", "[sling]")
    project.seal()
    if request.param == "as released":
        project.edit('"basis": ["house"]', '"basis": []', "case.lock")
    return project


def state(project):
    return project.case().evidence[1].state


def gain_everything(project):
    project.edit("inputs:\n", "inputs:\n  wear: {default: 0.1, description: Wear}\n", SLING)
    project.edit("      force:", "      angle: {unit: deg, default: 0 deg}\n      force:", SLING)
    project.edit("from_standard:\n", "from_standard:\n  shock: {description: Shock factor}\n", SLING)
    project.edit("parameters:\n", "parameters:\n  shock: {value: 1.3, clause: '1', source: text}\n", PACK)
    Path(CATALOGUE).write_text(
        WEBBING.replace("fields:\n", "fields:\n  plies: {default: 1}\n  depth: {unit: mm}\n").replace(
            "20 mm", "20 mm, depth: 2 mm"
        )
    )


def test_a_kind_may_gain_inputs_columns_catalogue_fields_and_factors(whole):
    gain_everything(whole)
    assert state(whole) == "current"
    assert "nothing to renew" in whole.seal()


@pytest.mark.parametrize(
    ("old", "new", "file"),
    [
        ("    area:", "    wear: 0.2\n    area:", "case.yaml"),
        ("webbing: narrow", "webbing: {like: narrow, depth: 1 mm}", "case.yaml"),
        ("pulls.csv", "[{case: lift, force: 1000 N}]", "case.yaml"),
        ("items:", "overrides: [{standard: house, parameter: shock, value: 2, reason: Cranes}]\nitems:", "case.yaml"),
        ("value: 2,", "value: 2.5,", PACK),
        ("20 mm", "21 mm", CATALOGUE),
    ],
)
def test_a_real_change_after_an_upgrade_still_makes_it_stale(whole, old, new, file):
    gain_everything(whole)
    whole.edit(old, new, file)
    assert state(whole) == "stale"


def test_filling_a_new_column_makes_it_stale(whole):
    gain_everything(whole)
    head, *rows = Path("pulls.csv").read_text().splitlines()
    Path("pulls.csv").write_text("\n".join([f"{head},angle [deg]", *(f"{row},30" for row in rows)]))
    assert state(whole) == "stale"


def test_a_standard_that_is_added_with_another_factor_makes_it_stale(whole):
    Path("rules/yard").mkdir()
    Path("rules/yard/pack.yaml").write_text(
        "{standard: yard, edition: '1', parameters: {factor: {value: 3, clause: '1', source: text}}}"
    )
    whole.edit("[house]", "[house, yard]")
    assert state(whole) == "stale"


def test_sealing_it_by_name_watches_what_the_kind_gained(whole):
    gain_everything(whole)
    assert "extended proof" in whole.seal("--only", "proof")
    whole.edit("value: 1.3", "value: 1.4", PACK)
    assert state(whole) == "stale"


@pytest.mark.parametrize(("ordered", "expected"), [("true", "stale"), ("false", "current")])
def test_the_order_of_named_rows_counts_where_the_kind_says_so(whole, ordered, expected):
    whole.edit("    key: [case]", f"    key: [case]\n    ordered: {ordered}", SLING)
    assert state(whole) == "current"
    whole.seal("--only", "proof")
    head, *rows = Path("pulls.csv").read_text().splitlines()
    Path("pulls.csv").write_text("\n".join([head, *reversed(rows)]))
    assert state(whole) == expected


def test_an_input_that_a_kind_comes_to_derive_may_be_left_out_while_it_is_the_same(whole):
    whole.edit("  area: {", "  area: {derive: webbing.width ** 2 / 40, ", SLING)
    whole.edit("    area: 10 mm2\n", "")
    assert state(whole) == "current"
    whole.edit("/ 40", "/ 41", SLING)
    assert "sling.area changed from 10 mm2 to 9.7561 mm2" in whole.case().evidence[1].changes


def test_a_formula_may_be_rewritten_with_the_same_result(project):
    project.edit("crate.weight", "(crate.mass / 3) * (crate.acceleration * 3)", SLING)
    assert state(project) == "current"


@pytest.mark.parametrize("path", RELEASED, ids=lambda path: path.parent.name)
def test_migrating_a_released_lock_file_keeps_every_value(path):
    old = parse_lock(path.with_suffix(".lock").read_text(encoding="utf-8"), path)
    new = parse_lock(lock_text(old, old), path)
    assert (old.format, new.format, new.confirmations) == (1, 2, old.confirmations)
    for name, seal in old.evidence.items():
        assert (new.evidence[name].record, new.evidence[name].values.texts) == (seal.record, seal.values.texts)
