"""The lock file stores each value once, and branches that seal different evidence merge."""

import subprocess
from pathlib import Path

import pytest
import yaml
from hypothesis import given
from hypothesis import strategies as st

from checker.evidence.lock.contents import Lock
from checker.evidence.lock.reading import parse_lock
from checker.evidence.lock.writing import lock_text
from checker.evidence.seals import Seal, Values

LOCK = Path("case.lock")


def add_document(project, name, rests_on="sling"):
    entry = f"type: test, reference: R-{name}, revision: A, date: 2024, outcome: pass, rests_on: [{rests_on}]"
    project.edit("evidence:\n", f"evidence:\n  {name}: {{{entry}}}\n")


def states(project):
    return {state.evidence.id: state.state for state in project.case().evidence}


def merged(base, ours, theirs, *options):
    """Leaves git's merge of three lock files in case.lock, and gives the number of conflicts."""
    for name, text in {"base": base, LOCK: ours, "theirs": theirs}.items():
        Path(name).write_text(text, encoding="utf-8")
    return subprocess.run(["git", "merge-file", *options, LOCK, "base", "theirs"], capture_output=True).returncode


def sealed(project, base, *names):
    """The lock file of a branch that starts from `base` and seals these."""
    LOCK.write_text(base, encoding="utf-8")
    project.seal(*(f"--only={name}" for name in names))
    return LOCK.read_text(encoding="utf-8")


@pytest.fixture
def base(project):
    project.seal()
    return LOCK.read_text(encoding="utf-8")


def test_a_value_is_stored_once_however_many_documents_rest_on_it(project):
    for number in range(20):
        add_document(project, f"d{number}")
    project.seal()
    assert LOCK.read_text().count('"300 MPa"') == 1
    assert yaml.safe_load(LOCK.read_text())["format"] == 2
    assert set(states(project).values()) == {"current"}


def test_the_diff_of_a_renewal_shows_the_old_and_the_new_value(project, base):
    project.edit("mass: 100 kg", "mass: 110 kg")
    before, after = set(base.splitlines()), set(sealed(project, base, "proof").splitlines())
    assert [line.split('"')[3:6:2] for line in before - after if '"value"' in line] == [["sling.load", "1000 N"]]
    assert [line.split('"')[3:6:2] for line in after - before if '"value"' in line] == [["sling.load", "1100 N"]]
    assert len(before ^ after) == 6  # the value, the item's digest and the seal, on each side


@pytest.mark.parametrize("names", [("a", "b"), ("proof-1", "proof-2"), ("flutter", "wing-test"), ("proof", "prooe")])
def test_two_branches_that_seal_different_evidence_merge(project, base, names):
    project.edit("mass: 100 kg", "mass: 110 kg")
    for name in set(names) - {"proof"}:
        add_document(project, name)
    assert merged(base, *(sealed(project, base, name) for name in names)) == 0
    assert [states(project)[name] for name in names] == ["current", "current"]


def test_a_merge_does_not_make_a_test_of_the_old_design_current(project, base):
    add_document(project, "early", "sling.load")
    add_document(project, "late", "sling.load")
    work = sealed(project, base, "early")
    project.edit("mass: 100 kg", "mass: 130 kg")
    assert merged(base, work, sealed(project, base, "late", "proof")) == 0
    assert [states(project)[name] for name in ("early", "late", "proof")] == ["stale", "current", "current"]
    project.seal("--only", "eye-run")
    project.edit("mass: 130 kg", "mass: 100 kg")
    assert [states(project)[name] for name in ("early", "late")] == ["current", "stale"]


def test_a_conflict_is_named_and_keeping_both_sides_trusts_neither(project, base):
    project.edit("mass: 100 kg", "mass: 110 kg")
    ours = sealed(project, base, "proof")
    project.edit("mass: 110 kg", "mass: 120 kg")
    theirs = sealed(project, base, "proof")
    assert merged(base, ours, theirs) > 0
    message = project.check().stderr
    assert "conflict marker of an unresolved merge; keep the lines of both sides" in message
    assert "seal again" not in message
    merged(base, ours, theirs, "--union")
    add_document(project, "other")
    project.seal("--only", "other")
    assert "two merged branches each sealed it" in project.finding("PROOF").reason
    project.seal("--only", "proof")
    assert states(project)["proof"] == "current"


def test_values_outlive_the_evidence_that_brought_them(project, base):
    add_document(project, "first")
    project.seal()
    add_document(project, "second")
    project.seal()
    project.edit("  first:", "  # first:")
    project.seal()
    project.edit("300 MPa", "310 MPa")
    assert project.case().evidence[0].changes == ("sling.strength changed from 300 MPa to 310 MPa",)
    project.edit("  second:", "  # second:")
    project.seal()
    assert "300 MPa" not in LOCK.read_text()


def test_a_value_that_is_edited_by_hand_is_refused_with_its_line(project, base):
    project.edit("1000 N", "1100 N", "case.lock")
    line = next(number for number, text in enumerate(base.splitlines(), 1) if "1000 N" in text)
    assert project.check().stderr.startswith(f"case.lock:{line}: this line is not as")


def test_a_later_format_is_refused_as_such(project):
    LOCK.write_text("format: 3\n")
    assert "reads lock format 2, not 3" in project.check().stderr


TEXT = st.text(st.characters(exclude_categories=["Cs"]), min_size=1, max_size=12)
NAMES = st.builds("{}{}".format, st.sampled_from(["a.b", "a.c", "d.e"]), st.just("") | TEXT.map("[{}] under x".format))


@given(st.dictionaries(TEXT, st.dictionaries(NAMES, TEXT), max_size=4))
def test_any_seals_read_back_as_they_were_written(values):
    lock = Lock({name: Seal({"reference": name}, Values(texts)) for name, texts in values.items()})
    read = parse_lock(lock_text(lock, Lock()), LOCK)
    assert {name: seal.values.texts for name, seal in read.evidence.items()} == values
    assert lock_text(read, read) == lock_text(lock, Lock())
