import os
import shutil
import subprocess

import pytest

from tests.checker.project import PACK


def git(*arguments):
    settings = ["-c", "user.name=Test", "-c", "user.email=test@example.invalid", "-c", "commit.gpgsign=false"]
    return subprocess.run(["git", *settings, *arguments], check=True, capture_output=True, text=True).stdout


def commit():
    git("add", "--all")
    git("commit", "--message", "Change the design")


@pytest.fixture
def repository(project, monkeypatch):
    for name in [name for name in os.environ if name.startswith("GIT_")]:
        monkeypatch.delenv(name)
    git("init", "..")
    commit()
    return project


@pytest.mark.parametrize("baseline", ["HEAD", "old.json"])
def test_a_known_failure_does_not_block_until_it_gets_worse(repository, baseline):
    repository.edit("300 MPa", "160 MPa")
    repository.report("old.json")
    commit()
    assert repository.check().exit_code == 1
    assert repository.check("--baseline", baseline).exit_code == 0
    worse = repository.check("--baseline", baseline, "--set", "sling.strength=150 MPa")
    assert (worse.exit_code, "worse fail: STRESS (sling)" in worse.stdout) == (1, True)


def test_a_revision_is_checked_with_its_own_tables_rules_and_lock(repository):
    repository.edit("swing,1200", "swing,1600", "pulls.csv")
    repository.edit("value: 2,", "value: 4,", PACK)
    before = git("status", "--porcelain")
    changes = repository.check("--baseline", "HEAD", "--format", "json").json()["changes"]
    assert {it["rule"]: it["old_status"] for it in changes["findings"]} == {"EYE": "pass", "STRESS": "pass"}
    assert changes["regressions"] == 2
    assert git("status", "--porcelain") == before


def test_rules_named_on_the_command_line_are_taken_from_the_revision_too(repository):
    repository.edit("rules: [rules]\n", "")
    commit()
    repository.edit("value: 2,", "value: 4,", PACK)
    assert repository.check("--baseline", "HEAD", "--rules", "rules").exit_code == 1


def test_a_new_open_blocks_even_with_allow_open(repository):
    assert repository.check("--baseline", "HEAD", "--allow-open", "--set", "box.mass=90 kg").exit_code == 1


def test_a_new_case_has_no_known_failures_and_a_deleted_one_blocks(repository):
    shutil.copy("case.yaml", "new.case.yaml")
    assert repository.cli("check", "new.case.yaml", "--baseline", "HEAD").exit_code == 1
    commit()
    assert repository.cli("check", ".", "--baseline", "HEAD").exit_code == 0
    (repository.folder / "new.case.yaml").unlink()
    assert repository.cli("check", ".", "--baseline", "HEAD").exit_code == 1


def test_a_waiver_that_expired_since_the_revision_blocks(repository):
    repository.edit("300 MPa", "160 MPa")
    repository.waive(expires="2900-01-01")
    commit()
    assert repository.check("--baseline", "HEAD", "--date", "2900-01-02").exit_code == 1


def test_the_floor_is_not_excused_by_the_revision(repository):
    assert repository.check("--baseline", "HEAD", "--min-margin", "0.3").exit_code == 1


@pytest.mark.parametrize(
    "revision", ["nowhere", "", "--all", "--output=made", "HEAD; touch made", "HEAD..HEAD", "^HEAD"]
)
def test_text_that_is_no_revision_is_refused(repository, revision):
    outcome = repository.check(f"--baseline={revision}")
    assert (outcome.exit_code, "nor one git revision" in outcome.stderr) == (2, True)
    assert git("status", "--porcelain") == ""


def test_a_revision_that_cannot_be_checked_is_refused_by_its_name(repository):
    repository.edit("10 mm2", "10 kg")
    git("commit", "--all", "--amend", "--no-edit")
    repository.edit("10 kg", "10 mm2")
    outcome = repository.check("--baseline", "HEAD")
    assert (outcome.exit_code, outcome.stderr.startswith("HEAD:project/case.yaml:12:")) == (2, True)


def test_the_commit_that_mends_a_broken_main_is_compared_with_the_last_sound_one(repository):
    repository.edit("10 mm2", "10 kg")
    commit()
    repository.edit("10 kg", "10 mm2")
    outcome = repository.check("--baseline", "HEAD")
    assert (outcome.exit_code, "cannot be checked at HEAD" in outcome.stdout) == (0, True)
    repository.edit("300 MPa", "160 MPa")
    assert repository.check("--baseline", "HEAD").exit_code == 1


@pytest.fixture
def two_cases(repository, monkeypatch):
    """cases/a has a known failure, and cases/b passes."""
    for name in "ab":
        shutil.copytree(repository.folder, f"../cases/{name}")
        repository.edit("Lifting sling", f"Sling {name}", f"../cases/{name}/case.yaml")
    repository.edit("300 MPa", "160 MPa", "../cases/a/case.yaml")
    commit()
    monkeypatch.chdir("..")
    return repository


def test_a_moved_folder_passes_and_hides_no_change(two_cases):
    git("mv", "cases", "design")
    assert two_cases.cli("check", "design", "--baseline", "HEAD").exit_code == 0
    shutil.rmtree("design/b")
    two_cases.edit('edition: "1"', 'edition: "0"', f"../design/a/{PACK}")
    outcome = two_cases.cli("check", "design", "--baseline", "HEAD")
    assert outcome.exit_code == 1
    assert "the case disappeared" in outcome.stdout
    assert "an edition that is not later" in outcome.stdout


def test_a_pattern_of_folders_misses_no_deleted_case(two_cases):
    assert two_cases.cli("check", "cases/a", "--baseline", "HEAD").exit_code == 0
    shutil.rmtree("cases/b")
    outcome = two_cases.cli("check", "cases/a", "--baseline", "HEAD")
    assert (outcome.exit_code, "the case disappeared" in outcome.stdout) == (1, True)


def test_it_says_when_the_baseline_has_no_such_case(repository):
    shutil.copytree(repository.folder, "../other")
    assert "The baseline has no case Lifting sling" in repository.cli("check", "../other", "--baseline", "HEAD").stdout


def test_a_moved_folder_of_rules_is_still_taken_from_the_revision(repository):
    repository.edit("rules: [rules]\n", "")
    commit()
    git("mv", "rules", "..")
    repository.edit("value: 2,", "value: 1.5,", f"../{PACK}")
    assert repository.check("--baseline", "HEAD", "--rules", "../rules").exit_code == 1


def test_it_works_inside_a_git_hook(repository, monkeypatch):
    monkeypatch.setenv("GIT_DIR", ".git")
    monkeypatch.setenv("GIT_INDEX_FILE", ".git/index")
    assert repository.check("--baseline", "HEAD").exit_code == 0


def test_a_missing_baseline_is_refused(project, monkeypatch):
    monkeypatch.setenv("GIT_CEILING_DIRECTORIES", str(project.folder.parent))
    assert [project.check("--baseline", it).exit_code for it in ("old.json", "HEAD")] == [2, 2]


def test_a_run_does_not_write_over_its_baseline_or_its_inputs(project):
    project.report("old.json")
    for name in ("old.json", "pulls.csv", "proof.txt"):
        outcome = project.check("--baseline", "old.json", "--output", name)
        assert (outcome.exit_code, "reads this file" in outcome.stderr) == (2, True)


GROWN = """
from standards import calculation
from standards.quantities import Force


@calculation(reference="House rules")
def grown(load: Force) -> Force:
    'The load with its growth allowance.'
    return load * 1
"""


@pytest.mark.parametrize(("factor", "status"), [(1.1, 0), (2, 2)])
def test_a_changed_function_does_not_make_its_own_failure_a_known_one(repository, factor, status):
    repository.append(GROWN, "growth.py")
    repository.edit("factor * load", "factor * growth.grown(load)", "rules/kinds/sling.yaml")
    commit()
    repository.edit("* 1", f"* {factor}", "growth.py")
    outcome = repository.check("--baseline", "HEAD", "--functions", "growth.py")
    assert (outcome.exit_code, "growth.py: it has changed since 'HEAD'" in outcome.stderr) == (status, status == 2)


def test_nor_does_a_table_named_by_an_absolute_path(repository):
    repository.edit("pulls.csv", str(repository.folder / "pulls.csv"))
    commit()
    repository.edit("swing,1200", "swing,1600", "pulls.csv")
    assert repository.check("--baseline", "HEAD").exit_code == 2


def test_a_rule_that_is_eased_in_a_folder_named_by_an_absolute_path_is_not_passed_over(repository):
    repository.edit("[rules]", f"[{repository.folder / 'rules'}]")
    commit()
    assert repository.check("--baseline", "HEAD").exit_code == 0
    repository.edit("value: 2,", "value: 1.5,", PACK)
    outcome = repository.check("--baseline", "HEAD")
    assert (outcome.exit_code, "these rules have changed since 'HEAD'" in outcome.stderr) == (2, True)


@pytest.mark.parametrize(
    ("rows", "status"),
    [
        ("lift,1000\nswing,1900\nsnatch,2000", 1),  # a failing row gets worse behind the one that governs
        ("lift,1550\nswing,1000\nsnatch,2000", 1),  # one row is mended and another fails
        ("lift,1400\nswing,1550\nsnatch,2000", 0),
        ("raise,1000\nsway,1600\njerk,2000", 1),  # failing rows are renamed, and the case does not record it
    ],
)
def test_the_governing_row_does_not_cover_another_that_gets_worse(project, rows, status):
    known = "lift,1000\nswing,1600\nsnatch,2000"
    project.edit("lift,1000\nswing,1200", known, "pulls.csv")
    project.report("old.json")
    project.edit(known, rows, "pulls.csv")
    assert project.check("--baseline", "old.json").exit_code == status


def test_regressions_in_several_cases_name_their_case(project):
    shutil.copy("case.yaml", "spare.case.yaml")
    shutil.copy("case.lock", "spare.case.lock")
    project.edit("Lifting sling (illustrative)", "Spare", "spare.case.yaml")
    project.cli("check", ".", "--output", "old.json")
    project.edit("swing,1200", "swing,1600", "pulls.csv")
    assert "EYE (sling in Spare)" in project.cli("check", ".", "--baseline", "old.json").stdout
