"""The gate over the bundled examples, whose files and values are of every sort."""

import shutil

import yaml


def backwards(part):
    if isinstance(part, dict):
        return {key: backwards(part[key]) for key in reversed(part)}
    return [backwards(it) for it in part] if isinstance(part, list) else part


def test_their_report_verifies_from_another_folder(cli, cases, tmp_path, monkeypatch):
    """One whole aeroplane stands for the three."""
    monkeypatch.chdir(cases.parent)
    examples = sorted({it.parent.name for it in cases.glob("*/case.yaml")} - {"composite-ultralight", "taildragger"})
    cli("check", *(f"cases/{name}" for name in examples), "--output", tmp_path / "report.json")
    monkeypatch.chdir(tmp_path)
    outcome = cli("verify", "report.json", "--root", cases.parent)
    assert outcome.exit_code == 0, outcome.output


def test_their_evidence_stays_current_with_every_key_in_reverse(cli, cases, tmp_path):
    for lock in shutil.copytree(cases, tmp_path / "cases").rglob("*.lock"):
        case = lock.with_suffix(".yaml")
        document = yaml.load(case.read_text(encoding="utf-8"), yaml.BaseLoader)
        case.write_text(yaml.safe_dump(backwards(document), sort_keys=False))
        outcome = cli("seal", case)
        assert "nothing to renew" in outcome.stdout, outcome.output
