import copy
import json
import shutil
from pathlib import Path

import pytest

from checker.gate import verifying
from tests.checker.project import PACK, STORED

FUNCTIONS = '''
from pathlib import Path
from standards import calculation
from standards.quantities import Force

Path(__file__).with_name("loaded").touch()

@calculation(reference="Illustrative")
def same(load: Force) -> Force:
    """The load itself."""
    return load
'''


def leaves(part, path=()):
    if isinstance(part, dict | list):
        for key, member in part.items() if isinstance(part, dict) else enumerate(part):
            yield from leaves(member, (*path, key))
    else:
        yield path, part


def verified(project, report, *options):
    Path("edited.json").write_text(json.dumps(report))
    return project.cli("verify", "edited.json", *options)


def test_a_fresh_report_is_accepted_and_one_edited_margin_is_not(cli, cases, tmp_path):
    path = tmp_path / "report.json"
    cli("check", cases / "radax-joint", "--output", path)
    assert cli("verify", path).exit_code == 0
    report = json.loads(path.read_text(encoding="utf-8"))
    report["cases"][0]["findings"][1]["margin"] += 1e-6
    path.write_text(json.dumps(report))
    outcome = cli("verify", path)
    assert outcome.exit_code == 1
    assert "1 difference\n" in outcome.stdout
    assert "findings[ECSS-TIGHTENING-YIELD, bolts].margin" in outcome.stdout


def test_every_edited_number_flag_and_verdict_is_caught(project):
    project.waive()
    project.report("old.json")
    report = project.report("new.json", "--set", "sling.strength=160 MPa", "--baseline", "old.json")
    assert verified(project, report).exit_code == 0
    words, edited = {"pass": "fail", "waived": "pass", "current": "stale", "applied": "unused"}, {}
    for path, value in leaves(report):
        if (isinstance(value, int | float) or value in words) and path != ("format",):
            new = not value if isinstance(value, bool) else words.get(value) or value * 1.000001 or 1
            edited[tuple(key for key in path if isinstance(key, str))] = path, new
    assert len(edited) > 20
    for path, new in edited.values():
        part = forged = copy.deepcopy(report)
        for key in path[:-1]:
            part = part[key]
        part[path[-1]] = new
        assert verified(project, forged).exit_code == 1, path


@pytest.mark.parametrize(
    "edit",
    [
        lambda case: case["findings"].pop(0),
        lambda case: case["findings"][0].pop("margin"),
        lambda case: case.update(approved=True),
        lambda case: case["inputs"].update(text=case["inputs"]["text"] + "# more\n"),
        lambda case: case["inputs"].update(settings=[]),
        lambda case: case["inputs"].update(lock=None),
        lambda case: case["inputs"].update(files=[]),
        lambda case: case["inputs"]["files"][0].update(text="case,force [N]\nlift,1\n"),
    ],
)
@pytest.mark.parametrize("version", [verifying.VERSION, "0.0.1"])
def test_a_removed_or_added_part_and_an_edited_input_are_caught(project, edit, version):
    report = project.report("new.json", "--set", "sling.strength=160 MPa")
    edit(report["cases"][0])
    report["tool"]["version"] = version
    assert verified(project, report).exit_code == 1


def test_the_options_of_the_run_are_recomputed_and_stated(project):
    project.waive(expires="2020-01-01")
    shutil.copy("pulls.csv", "other.csv")
    options = ["--date", "2019-12-31", "--min-margin", "0.6", "--require-source", "text"]
    project.report("new.json", "--set", "sling.pulls=other.csv", *options)
    outcome = project.cli("verify", "new.json")
    assert outcome.exit_code == 0
    assert '--date 2019-12-31 --require-source text --min-margin 0.6 --set "sling.pulls=other.csv"' in outcome.stdout


def test_it_finds_the_project_from_another_folder_and_after_a_move(project, tmp_path, monkeypatch):
    project.report("out/near.json")
    project.report("../far.json")
    project.cli("check", project.folder, "--output", "absolute.json")
    monkeypatch.chdir(tmp_path)
    project.folder.rename("moved")
    assert project.cli("verify", "moved/out/near.json").exit_code == 0
    assert project.cli("verify", "moved/absolute.json").exit_code == 0
    lost = project.cli("verify", "far.json")
    assert (lost.exit_code, "it needs proof.txt" in lost.stderr) == (2, True)
    assert project.cli("verify", "far.json", "--root", "moved").exit_code == 0


def test_a_report_carries_its_small_tables(cli, cases, tmp_path, monkeypatch):
    monkeypatch.chdir(cases / "radax-joint")
    cli("check", "../equipment-bracket", "--output", tmp_path / "report.json")
    monkeypatch.chdir(tmp_path)
    outcome = cli("verify", "report.json")
    assert (outcome.exit_code, "own copy" in outcome.stdout) == (0, True)


@pytest.mark.parametrize("name", ["{folder}/made.csv", "../" * 30 + "{folder}/made.csv", "made.py", "a\0.csv"])
def test_a_report_cannot_have_a_file_written(project, name):
    report = project.report("new.json")
    report["cases"][0]["inputs"]["files"] = [{"path": name.format(folder=project.folder), "hash": "", "text": "x"}]
    assert verified(project, report).exit_code == 2
    assert list(project.folder.glob("made.*")) == []


@pytest.mark.parametrize(
    ("old", "new", "file", "message"),
    [
        ("lift,1000", "lift,999", "pulls.csv", "pulls.csv is not the file that the report was made from"),
        ("An", "No", "proof.txt", "proof.txt is not the file"),
        ("500 kg", "501 kg", PACK, "the rules here are not those that the report was made with: house"),
        ("above: 0 kg", "above: 1 kg", "rules/kinds/crate.yaml", "made with: kinds/crate"),
    ],
)
def test_it_says_plainly_when_a_file_or_the_rules_differ(project, old, new, file, message):
    project.report("new.json")
    project.edit(old, new, file)
    outcome = project.cli("verify", "new.json")
    assert (outcome.exit_code, message in outcome.stdout) == (1, True)


def test_it_says_when_the_case_has_moved_on(project):
    project.report("new.json")
    project.edit("100 kg", "900 kg")
    outcome = project.cli("verify", "new.json")
    assert (outcome.exit_code, "case.yaml is no longer as the report records it" in outcome.stdout) == (0, True)


def test_code_is_loaded_only_when_the_user_names_it(project):
    project.append(FUNCTIONS, "own.py")
    project.edit("pulls.force <=", "own.same(pulls.force) <=", PACK)
    project.report("new.json", "--functions", "own.py")
    (project.folder / "loaded").unlink()
    refused = project.cli("verify", "new.json")
    assert (refused.exit_code, "--functions" in refused.stderr) == (2, True)
    assert not (project.folder / "loaded").exists()
    assert project.cli("verify", "new.json", "--functions", "own.py").exit_code == 0
    project.append("# changed", "own.py")
    assert "the functions here are not" in project.cli("verify", "new.json", "--functions", "own.py").stdout


def test_the_stored_report_and_lock_of_format_1_still_open(cli, monkeypatch):
    """Never regenerate these files: users have ones like them."""
    monkeypatch.setattr(verifying, "VERSION", "a later release")
    assert cli("check", STORED, "--require-source", "text").exit_code == 0
    assert cli("verify", STORED / "report.json").exit_code == 0
    assert "Nothing changed" in cli("diff", STORED / "report.json", STORED).stdout


def test_several_cases_that_call_own_functions_verify(project):
    """They are checked in other processes, and verified in this one."""
    project.append(FUNCTIONS, "own.py")
    project.edit("pulls.force <=", "own.same(pulls.force) <=", PACK)
    shutil.copy("case.yaml", "second.case.yaml")
    project.cli("check", ".", "--functions", "own.py", "--output", "new.json")
    outcome = project.cli("verify", "new.json", "--functions", "own.py")
    assert (outcome.exit_code, "8 findings" in outcome.stdout) == (0, True)


@pytest.mark.parametrize("key", ["waivers", "overrides", "uncovered", "evidence"])
def test_claiming_another_version_does_not_let_a_report_drop_a_section(project, key):
    report = project.report("new.json")
    report["tool"]["version"] = "0.0.1"
    del report["cases"][0][key]
    assert verified(project, report).exit_code == 1


def test_it_says_when_the_lock_file_is_not_the_recorded_one(project):
    project.report("new.json")
    assert "case.lock" not in project.cli("verify", "new.json").stdout
    project.edit("10 mm2", "11 mm2", "case.lock")
    assert "case.lock is no longer as the report records it" in project.cli("verify", "new.json").stdout


@pytest.mark.parametrize(
    ("file", "old", "new", "says"),
    [
        ("rules/kinds/crate.yaml", "above: 0 kg", "above: 1 kg", "each verdict, status and margin is the same"),
        (PACK, "value: 2,", "value: 2.1,", ".margin: the report has"),
    ],
)
def test_under_other_rules_it_says_whether_a_result_moved(project, file, old, new, says):
    report = project.report("new.json")
    project.edit(old, new, file)
    done = verified(project, report)
    assert (done.exit_code, says in " ".join(done.output.split()), "fingerprint" in done.output) == (1, True, False)


def keys_of(part, path=()):
    if isinstance(part, dict):
        for key, member in part.items():
            yield (*path, key)
            yield from keys_of(member, (*path, key))
    elif isinstance(part, list) and part:
        yield from keys_of(part[0], (*path, 0))


def test_no_key_can_be_deleted_unnoticed(project):
    project.waive()
    project.report("old.json")
    report = project.report("new.json", "--baseline", "old.json")
    paths = [path for path in keys_of(report) if len(path) <= 3 or not {"own_rules", "trace"} & set(path)]
    assert {("scope",), ("changes",), ("cases", 0, "checklist")} <= set(paths)
    for path in paths:
        part = forged = copy.deepcopy(report)
        for key in path[:-1]:
            part = part[key]
        del part[path[-1]]
        assert verified(project, forged).exit_code != 0, path


def test_the_report_and_lock_of_the_second_release_still_open(cli):
    """Never regenerate these files either."""
    stored = STORED.with_name("second-release")
    assert [state["state"] for state in cli("check", stored, "--format", "json").json()["cases"][0]["evidence"]] == [
        "current"
    ]
    assert cli("verify", stored / "report.json").exit_code == 0
    assert "Nothing changed" in cli("diff", stored / "report.json", stored).stdout
