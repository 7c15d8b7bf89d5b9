import pytest

from tests.checker.project import STORED


def test_sealing_afresh_gives_what_migrating_the_stored_lock_file_gives(project):
    assert project.seal() == "case.yaml: nothing to renew\n"
    migrated = (project.folder / "case.lock").read_bytes()
    assert (b"format: 2" in migrated, project.case().verdict) == (True, "pass")
    (project.folder / "case.lock").unlink()
    assert project.seal().splitlines() == ["case.lock:", "  sealed eye-run", "  sealed proof", "  sealed STRESS"]
    assert (project.folder / "case.lock").read_bytes() == migrated


def test_seal_lists_what_it_renews_and_can_renew_one_entry_alone(project):
    project.edit("mass: 100 kg", "mass: 110 kg")
    project.edit("area: 10 mm2", "area: 11 mm2")
    assert project.seal("--only", "proof").splitlines()[1:] == [
        "  renewed proof",
        "    sling.load changed from 1000 N to 1100 N",
    ]
    assert {it.evidence.id: it.state for it in project.case().evidence} == {"eye-run": "stale", "proof": "current"}


def test_seal_drops_what_the_case_no_longer_lists(project):
    project.edit("confirmations:\n  - {", "# {")
    assert "removed STRESS" in project.seal()
    assert "STRESS" not in (project.folder / "case.lock").read_text()


def test_a_misspelt_entry_is_refused(project):
    outcome = project.cli("seal", ".", "--only", "prof")
    assert (outcome.exit_code, "did you mean 'proof'?" in outcome.stderr) == (2, True)


def test_a_quantity_without_a_value_cannot_be_sealed(project):
    project.edit("    mass: 100 kg\n", "")
    outcome = project.cli("seal", ".")
    assert (outcome.exit_code, "sling.load, which has no value" in outcome.stderr) == (2, True)
    assert (project.folder / "case.lock").read_bytes() == (STORED / "case.lock").read_bytes()


@pytest.mark.parametrize("text", ["", "format: 2\n", "format: 1\nevidence: {proof: 3}\n"])
def test_a_damaged_lock_file_is_refused_with_the_mend(project, text):
    (project.folder / "case.lock").write_text(text)
    outcome = project.check()
    assert (outcome.exit_code, "restore the lock file" in outcome.stderr) == (2, True)


@pytest.mark.parametrize("batch", ['"a: b # c"', '"\\x1b[31m\\n\\u2028z"', '"null"', '"1e3"', '"nothing"'])
def test_any_text_survives_the_lock_file(project, batch):
    project.edit('"007"', batch)
    project.seal()
    assert project.finding("PROOF").status == "pass"


def test_evidence_that_cannot_be_sealed_does_not_hold_up_the_rest(project):
    project.edit("    mass: 100 kg\n", "")
    project.edit("area: 10 mm2", "area: 11 mm2")
    assert project.cli("seal", ".").exit_code == 2
    assert {state.evidence.id: state.state for state in project.case().evidence} == {
        "eye-run": "current",
        "proof": "stale",
    }


def test_a_file_with_other_line_endings_is_stale_for_that_reason(project):
    project.report("report.json")
    file = project.folder / "proof.txt"
    file.write_bytes(file.read_bytes().replace(b"\n", b"\r\n"))
    assert "its file differs only in its line endings" in project.finding("PROOF").reason
    assert "proof.txt differs only in its line endings" in project.cli("verify", "report.json").stdout
