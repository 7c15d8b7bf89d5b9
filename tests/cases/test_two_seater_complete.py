"""Takes a copy of the two-seater from open to complete, as `showcomply todo` directs. All its evidence is invented."""

import shutil

import pytest
import yaml

import checker

ISSUED = {"revision": "A", "date": "2024-05-01", "outcome": "pass"}
# Invented drops that meet both codes: the unit, its purpose, the height, the mass and the peak force.
DROPS = [
    ("main", "limit", 400, 240, 7), ("main", "reserve", 600, 240, 12),
    ("auxiliary", "limit", 400, 230, 7), ("auxiliary", "reserve", 600, 240, 12),
]  # fmt: skip


def edit(path, old, new):
    text = path.read_text(encoding="utf-8")
    assert old in text
    path.write_text(text.replace(old, new, 1), encoding="utf-8")


def include(folder, name, contents):
    (folder / name).write_text(yaml.safe_dump(contents), encoding="utf-8")
    edit(folder / "case.yaml", "include: [", f"include: [{name}, ")


def give_drop_tests(folder):
    items = {
        f"{unit}_{purpose}_drop": {
            "kind": "drop_test", "unit": unit, "purpose": purpose, "height": f"{height} mm", "mass": f"{mass} kg",
            "intact": True, "reported": {"value": {"peak_force": f"{force} kN", "travel": "230 mm"}, "from": "drops"},
        }
        for unit, purpose, height, mass, force in DROPS
    }  # fmt: skip
    include(
        folder,
        "drops.yaml",
        {"items": items, "evidence": {"drops": {"type": "test", "reference": "INVENTED drops", **ISSUED}}},
    )
    edit(folder / "gear.yaml", "kind: landing_gear\n", f"kind: landing_gear\n    drop_tests: [{', '.join(items)}]\n")


@pytest.fixture(scope="module")
def first_plan(cli, cases):
    return cli("todo", cases / "two-seater", "--format", "json").json()["cases"][0]


@pytest.fixture(scope="module")
def complete(cli, cases, first_plan, tmp_path_factory):
    folder = shutil.copytree(cases / "two-seater", tmp_path_factory.mktemp("complete") / "two-seater")
    assert [missing["name"] for missing in first_plan["missing_inputs"]] == ["drop_tests"]
    give_drop_tests(folder)
    entries = yaml.safe_load(cli("todo", folder, "--format", "yaml").stdout)
    for name, entry in entries["evidence"].items():
        entry.update(ISSUED, reference=f"INVENTED {name}")
    include(folder, "documents.yaml", entries)
    assert cli("seal", folder).exit_code == 0
    return folder


def stale_titles(folder, setting):
    (case,) = checker.check(folder, settings=[setting], plots=False).cases
    return {state.evidence.title for state in case.evidence if state.state == "stale"}


def test_the_plan_names_the_emergency_landing_with_its_open_parts(cli, cases):
    printed = " ".join(cli("todo", cases / "two-seater").stdout.split())
    assert "far-23 23.561 (a), (b), (c), (d), (e) Emergency landing" in printed


def test_doing_what_the_plan_asks_completes_the_checklist(cli, complete):
    outcome = cli("check", complete, "--complete")
    assert outcome.exit_code == 0, cli("todo", complete).stdout
    assert (complete / "case.lock").stat().st_size < 1_000_000


def test_a_stronger_lug_leaves_flight_tests_and_the_powerplant_current(complete):
    stale = stale_titles(complete, "wing_lug.material=8630-125-bar")
    assert "Proof of structure: review" in stale
    powerplant = ("Powerplant", "Fuel system", "Oil system", "Induction")
    assert [title for title in stale if "flight test" in title or title.startswith(("Flutter", *powerplant))] == []


def test_a_heavier_aileron_makes_the_flutter_evidence_stale(complete):
    stale = stale_titles(complete, "aileron_control.surface_mass=4 kg")
    assert {"Flutter and vibration: review", "Flutter and vibration: flight test"} <= stale
    assert [title for title in stale if title.startswith("Powerplant")] == []


def test_more_play_in_the_aileron_makes_the_flutter_evidence_stale(complete):
    assert "Flutter and vibration: flight test" in stale_titles(complete, "flutter.aileron_free_play=5 mm")


def test_three_hundred_documents_keep_the_lock_file_small(cli, copy_of):
    folder = copy_of("two-seater").parent
    (case,) = checker.check(folder, plots=False).cases
    rows = [row for row in case.checklist if row.standard == "far-23"][:300]
    evidence = {
        f"d{number}": {
            "type": "test",
            "reference": f"INVENTED {number}",
            "shows": [{"standard": "far-23", "clause": row.clause}],
            **ISSUED,
        }
        for number, row in enumerate(rows)
    }
    include(folder, "documents.yaml", {"evidence": evidence})
    cli("seal", folder)
    assert (folder / "case.lock").stat().st_size < 2_000_000
    assert [state.state for state in checker.check(folder, plots=False).cases[0].evidence] == ["current"] * (
        300 + len(case.evidence)
    )
