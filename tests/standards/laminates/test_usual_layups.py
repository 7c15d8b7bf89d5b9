"""A slipped decimal point in a ply or a lay-up is noticed, and an ordinary design is not doubted."""

import pytest

CASE = """
format: 1
name: Tube
basis: [ul-2@2019]
items:
  layups:
    kind: layups
    plies:
      - {material: glass, basis: a-basis, thickness: 0.1 mm, density: 1700 kg/m3, modulus_1: 16.6 GPa, modulus_2: 16.6 GPa,
         shear_modulus: 3.8 GPa, poisson: 0.08, tension_1: 250 MPa, compression_1: 200 MPa, tension_2: 250 MPa,
         compression_2: 200 MPa, shear: 60 MPa}
    cores: [{material: foam, entry: Airex-C70.75}]
    schedule:
      - {layup: skin, ply: outer, material: glass, count: 3, angle: 0 deg}
      - {layup: skin, ply: doubler, material: glass, count: 9, angle: 0 deg, end: 1.6 m}
      - {layup: skin, ply: core, material: foam, angle: 0 deg, thickness: 5 mm}
      - {layup: skin, ply: inner, material: glass, count: 1, angle: 0 deg}
  tube:
    kind: shell
    layups: layups
    outline: ellipse
    sections: [{station: 0 m, width: 300 mm}, {station: 2 m, width: 300 mm}]
    walls: [{wall: skin, layup: skin}]
    joining: integral
    fitting: none
    load_level: limit
    loads:
      - {case: up, station: 0 m, shear: 0 N, bending: 100 N*m, torsion: 0 N*m}
      - {case: up, station: 2 m, shear: 0 N, bending: 100 N*m, torsion: 0 N*m}
"""  # noqa: E501


def strength(check, write, text):
    return check(write("case.yaml", text)).finding("UL2-SHELL-STRENGTH")


def test_a_sandwich_with_unequal_faces_and_a_doubler_passes(check, write):
    assert strength(check, write, CASE).status == "pass"


@pytest.mark.parametrize(
    ("old", "new", "reason"),
    [
        ("thickness: 0.1 mm", "thickness: 1 mm", "one ply of fabric is 1 mm"),
        ("modulus_1: 16.6", "modulus_1: 166", "its modulus along 1"),
        ("modulus_2: 16.6", "modulus_2: 166", "over that along 1 is 10 in 'glass'"),
        ("tension_2: 250", "tension_2: 2.5", "its modulus along 2"),
        ("shear_modulus: 3.8", "shear_modulus: 0.38", "over its shear modulus"),
        ("poisson: 0.08", "poisson: 0.8", "Poisson's ratios is 0.64"),
        ("count: 3", "count: 30", "its thinner one is 30,"),
        ("count: 9", "count: 90", "starts or ends is 9 mm in 'skin / doubler'"),
        ("thickness: 5 mm", "thickness: 50 mm", "a core is 50 mm"),
        ("end: 1.6 m", "end: 16 m", "a ply ends is 16 m"),
    ],
)
def test_a_slip_in_a_ply_or_a_lay_up_needs_evidence(old, new, reason, check, write):
    finding = strength(check, write, CASE.replace(old, new))
    assert finding.status != "pass"
    assert reason in finding.reason
