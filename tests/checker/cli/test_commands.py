import json
import subprocess
import sys

import pytest
import yaml
from jsonschema import Draft202012Validator

from checker.reading.paths import bundled_examples
from checker.reading.rules.library import Library


@pytest.mark.parametrize(
    ("options", "status"),
    [
        ([], 0),
        (["--set", "bolts.torque=2.5 N*m"], 1),
        (["--set", "bolts.torque=2.5 N*m", "--allow-open"], 1),
        (["--set", "bolts.hole_diameter=6 mm"], 1),
        (["--set", "bolts.torque=2.5"], 2),
        (["--set", "bolts.thermal_form=springs"], 3),
        (["--set", "bolts.thermal_form=springs", "--allow-open"], 0),
    ],
)
def test_the_exit_status_follows_the_verdict(cli, cases, options, status):
    assert cli("check", cases / "radax-joint", *options).exit_code == status


def test_the_json_has_the_promised_keys_in_si(cli, cases):
    report = cli("check", cases / "radax-joint", "--format", "json").json()
    (case,) = report["cases"]
    assert (report["format"], report["verdict"], case["verdict"]) == (1, "pass", "pass")
    assert case["findings"][0].keys() >= {
        "rule",
        "standard",
        "clause",
        "item",
        "status",
        "margin",
        "governing",
        "reason",
    }
    stress = next(it for it in case["values"] if it["name"] == "tightening_stress")
    assert (stress["item"], stress["unit"], stress["value"]) == ("bolts", "Pa", pytest.approx(815.2e6, rel=1e-3))


@pytest.mark.parametrize("example", bundled_examples())
def test_the_matrix_fits_80_columns_without_colour_when_piped(cli, check, cases, example, monkeypatch):
    result = check(example).result
    monkeypatch.setattr("checker.checking.check", lambda *_, **__: result)
    text = cli("check", cases / example).stdout
    assert max(map(len, text.splitlines())) <= 80
    assert "\x1b" not in text
    assert "…" not in "".join(line for line in text.splitlines() if line.endswith((" pass", " fail")))


def test_the_matrix_has_a_row_for_a_finding_and_a_summary(cli, cases):
    words = " ".join(cli("check", cases / "radax-joint").stdout.split())
    assert "7.11 Crushing under the head, yield 318.3 MPa ≤ 593 MPa 0.863 pass" in words
    assert "Lowest margins 0.140 Wall around the insert" in words  # 3.64 / 3.194
    assert "8 Eccentric joints and prying" in words


def test_markup_and_control_characters_in_a_name_stay_text(cli, copy_of):
    path = copy_of("radax-joint", ("name: Illustria section joint", r'name: "[bold]Ježek[/] :smile: \e[2J"'))
    assert r"[bold]Ježek[/] :smile: \x1b[2J" in cli("check", path).stdout


def test_explain_shows_formula_numbers_and_each_inputs_line(cli, cases):
    path = cases / "radax-joint/case.yaml"
    text = "".join(cli("explain", path, "ECSS-TIGHTENING-YIELD", "bolts").stdout.split())
    line = path.read_text(encoding="utf-8").splitlines().index("    torque: 1.8 N*m") + 1
    assert "=(d_w+D_h)/2=(5.5mm+3.2mm)/2" in text
    assert f"M_nom=1.8N·minput`torque`,{path}:{line}" in text
    assert "Tighteningsection:minordefault`tightening_section`" in text


def test_explain_suggests_the_rule_that_was_meant(cli, cases):
    outcome = cli("explain", cases / "radax-joint", "ECSS-GAPING")
    assert (outcome.exit_code, "did you mean 'ECSS-GAPPING'" in outcome.stderr) == (2, True)


def test_a_file_in_a_setting_is_relative_to_the_working_directory(cli, cases, write, tmp_path, monkeypatch):
    write("loads.csv", "case,bolt,axial [kN],shear_y [N],shear_z [N]\nshock,B9,30,0,0\n")
    monkeypatch.chdir(tmp_path)
    report = cli("check", cases / "equipment-bracket", "--set", "bolts.loads=loads.csv", "--format", "json").json()
    assert {it["governing"] for it in report["cases"][0]["findings"] if it["status"] == "fail"} == {"shock / B9"}


def test_rules_lists_the_standards_and_one_standards_rules(cli):
    assert "ecss-e-hb-32-23a@2010" in cli("rules").stdout
    assert "require tightening_stress <= property_class.yield_strength" in cli("rules", "ecss-e-hb-32-23a").stdout


def test_the_kind_and_pack_in_the_manual_work_and_a_wrong_example_is_caught(cli, cases, write, tmp_path):
    blocks = (cases.parent / "docs/guides/rules.md").read_text(encoding="utf-8").split("```yaml\n")[1:]
    kind, pack = (block.partition("```")[0] for block in blocks[:2])
    write("kinds/strap.yaml", kind)
    write("house/pack.yaml", pack)
    assert cli("rules", "house", "--rules", tmp_path, "--test").exit_code == 0
    write("house/pack.yaml", pack.replace("margin: 1}", "margin: 2}"))
    assert cli("rules", "house", "--rules", tmp_path, "--test").exit_code == 1


def test_new_copies_an_example_and_never_overwrites(cli, tmp_path):
    assert cli("new", "radax-joint", tmp_path / "x").exit_code == 0
    assert cli("check", tmp_path / "x").exit_code == 0
    (tmp_path / "x/case.yaml").write_text("mine")
    assert cli("new", "radax-joint", tmp_path / "x").exit_code == 2
    assert (tmp_path / "x/case.yaml").read_text() == "mine"


@pytest.mark.parametrize("kind", sorted({rule.applies_to for pack in Library().packs() for rule in pack.rules}))
def test_the_template_of_a_kind_is_open_until_it_is_filled_in(cli, tmp_path, kind):
    assert cli("new", kind, tmp_path).exit_code == 0
    outcome = cli("check", tmp_path, "--format", "json")
    assert (outcome.exit_code, outcome.stderr) == (3, "")


def test_the_editor_schema_accepts_the_examples_and_rejects_mistakes(cli):
    schema = cli("schema").json()
    Draft202012Validator.check_schema(schema)
    validator = Draft202012Validator(schema)

    def errors(text):
        return [it.message for it in validator.iter_errors(json.loads(json.dumps(yaml.safe_load(text), default=str)))]

    texts = {name: (folder / "case.yaml").read_text(encoding="utf-8") for name, folder in bundled_examples().items()}
    assert {name: errors(text) for name, text in texts.items()} == {name: [] for name in texts}
    for right, wrong in (
        ("torque: 1.8 N*m", "torque: 1.8"),
        ("torque:", "torq:"),
        ("head: cylindrical", "head: round"),
    ):
        assert errors(texts["radax-joint"].replace(right, wrong, 1))


def test_a_defect_of_the_tool_is_one_line_and_no_pass(cases):
    code = "import checker.checking, checker.cli.main; checker.checking.check = None; checker.cli.main.main()"
    outcome = subprocess.run(
        [sys.executable, "-c", code, "check", "x"], capture_output=True, text=True, cwd=cases.parent
    )
    assert (outcome.returncode, outcome.stdout, len(outcome.stderr.splitlines())) == (1, "", 1)
    assert "has no verdict: TypeError" in outcome.stderr


def test_a_plain_check_imports_no_heavy_library(cases):
    command = [
        sys.executable,
        "-X",
        "importtime",
        "-m",
        "checker",
        "check",
        cases / "radax-joint",
        cases / "radax-joint",
    ]
    imports = subprocess.run(command, capture_output=True, text=True, check=True, cwd=cases.parent).stderr
    assert [name for name in ("scipy", "matplotlib", "pyarrow", "jinja2", "typst") if name in imports] == []


def test_new_keeps_git_from_rewriting_evidence(cli, tmp_path):
    cli("new", "static-test", tmp_path)
    subprocess.run(["git", "init", "--quiet", tmp_path], check=True)
    asked = ["git", "-C", tmp_path, "check-attr", "text", "merge", "--", "report.txt", "case.lock"]
    answers = subprocess.run(asked, check=True, capture_output=True, text=True).stdout.splitlines()
    assert {"report.txt: text: unset", "case.lock: merge: union"} <= set(answers)


def test_new_leaves_attributes_that_exist_and_says_what_they_lack(cli, write, tmp_path):
    attributes = write(".gitattributes", "*.png binary\n")
    assert "* -text" in cli("new", "static-test", tmp_path).stderr
    assert attributes.read_text() == "*.png binary\n"


def test_a_read_only_report_is_left_as_it_is(cli, cases, write):
    report = write("signed.md", "Signed")
    report.chmod(0o444)
    outcome = cli("check", cases / "static-test", "--output", report)
    assert (outcome.exit_code, "read-only" in outcome.stderr, report.read_text()) == (2, True, "Signed")
