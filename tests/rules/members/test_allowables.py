"""The catalogues of materials, fasteners and notched S-N curves."""

import re
from pathlib import Path

import numpy as np
import pytest
import yaml

from checker.model.units import parse_quantity

CATALOGUES = Path(__file__).parents[3] / "rules" / "catalogues"
PART = {"kind": "part", "shape": "stress", "stress": "-100 MPa", "load_level": "limit", "joint": "none"}
PART |= {"fitting": "none", "casting": "none", "composite": "none"}


def entries(name):
    return yaml.safe_load((CATALOGUES / f"{name}.yaml").read_text(encoding="utf-8"))["entries"]


@pytest.mark.parametrize(("basis", "prefix"), [("far-23", "FAR"), ("cs-vla", "VLA"), ("ul-2@2019", "UL2")])
@pytest.mark.parametrize("material", ["6061-T6-typical", "7075-T6-sheet"])
def test_a_typical_or_recalled_value_never_passes(checked, basis, prefix, material):
    part = checked(basis, part=PART | {"material": material, "allowable_basis": "a-basis"})
    assert part.finding(f"{prefix}-PART-ULTIMATE").status == "open"


def test_2024_sheet_yields_early_in_compression_along_the_grain(checked):
    margins = [
        checked(part=PART | {"material": f"2024-T3-sheet-{it}"}).finding("FAR-PART-YIELD").margin for it in ("L", "LT")
    ]
    assert margins == pytest.approx([39 * 0.0689476 - 1, 42 * 0.0689476 - 1], abs=1e-4)


def test_a_composite_material_needs_its_factor(checked):
    carbon = {"family": "composite", "ultimate_strength": "900 MPa"}
    finding = checked("cs-vla", part=PART | {"material": carbon}).finding("VLA-PART-ULTIMATE")
    assert (finding.status, "no composite factor" in finding.reason) == ("open", True)


def test_b_values_do_not_serve_a_single_load_path(checked):
    assert checked(part=PART | {"material": "2024-T3-sheet-B"}).finding("FAR-PART-DESIGN-VALUES").status == "fail"


def test_every_material_names_its_source_and_its_strengths_are_in_order():
    for name, entry in entries("materials").items():
        assert entry["source"], name
        for order in (
            ("weld_yield_strength", "yield_strength", "ultimate_strength", "bearing_ultimate_near", "bearing_ultimate"),
            ("shear_strength", "ultimate_strength"),
            ("yield_strength", "bearing_yield_near", "bearing_yield", "bearing_ultimate"),
        ):
            values = [parse_quantity(entry[it], "MPa") for it in order if it in entry]
            assert values == sorted(values), name


def test_a_fasteners_strength_is_its_alloys_shear_strength_on_its_diameter():
    for name, entry in entries("fasteners").items():
        diameter, load = (float(entry[it].split()[0]) for it in ("diameter", "shear_load"))
        metric = {"3.1124": 200, "3.1324": 260}.get(name.partition("-")[0])
        strength = metric or {"bolt": 75e3, "rivet": 30e3}[entry["type"]]
        assert load == pytest.approx(strength * np.pi * diameter**2 / 4, rel=3e-3), name


@pytest.mark.parametrize("name", [it for it in entries("sn_curves") if "-Kt" in it])
def test_a_notched_curve_touches_the_handbooks_and_never_lies_above_it(name):
    curve = entries("sn_curves")[name]
    a, b, c = (float(it or 0) for it in re.search(r"= (\S+) − (\S+) log(?:\(S − (.+)\))?", curve["source"]).groups())
    lives = np.logspace(3, 9, 61)
    stress = c + 10 ** ((a - np.log10(lives)) / b)
    knee = float(curve["knee_cycles"])
    knee_stress = float(curve["strength"].split()[0]) * (float(curve["cycles"]) / knee) ** (1 / curve["slope"])
    share = (
        knee * (knee_stress / stress) ** np.where(stress > knee_stress, curve["slope"], curve["second_slope"]) / lives
    )
    assert share.max() <= 1.002
    assert share[(lives >= 1e4) & (lives <= 2e6)].min() > 0.65
