"""Open sections against the closed forms of Timoshenko and Gere, in N and mm."""

import numpy as np
import pytest

from standards.shells.tipping import sideways_check
from tests.standards.shells.building import analysed, beam, figures_in, mode_in, responses, wall_row

E, G = 72000, 72000 / 2.6
LAYUPS = {"flange": [("metal", 3, 0)], "web": [("metal", 2, 0)]}
CHANNEL = {"A": (40, 50), "B": (0, 50), "C": (0, -50), "D": (40, -50)}


def i_beam(top, bottom, length):
    points = {
        "A": (-top / 2, 100),
        "T": (0, 100),
        "B": (top / 2, 100),
        "C": (-bottom / 2, 0),
        "F": (0, 0),
        "D": (bottom / 2, 0),
    }
    walls = [
        wall_row("top", "flange", "AB"),
        wall_row("foot", "flange", "CD"),
        wall_row("web", "web", "TF", path="straight"),
    ]
    return beam(points, walls, LAYUPS, loft=[{}, {"station": length}])


@pytest.mark.parametrize(("top", "bottom", "length"), [(60, 60, 500), (60, 60, 5000), (20, 80, 1000), (80, 20, 1000)])
def test_an_i_beam_tips_over_sooner_where_its_narrow_flange_is_compressed(top, bottom, length):
    """M² + M β Pe = Pe (GJ + π² E Cw / L²), with Wagner's β. Only the larger rigidity counts, and no β that helps."""
    upper, lower, area = 3 * top**3 / 12, 3 * bottom**3 / 12, 3 * (top + bottom) + 200
    centroid = (300 * top + 200 * 50) / area
    above, below = 100 - centroid, centroid
    inertia = 3 * top * above**2 + 3 * bottom * below**2 + 2 * (above**3 + below**3) / 3
    third = above * (upper + 3 * top * above**2) - below * (lower + 3 * bottom * below**2) + (above**4 - below**4) / 2
    wagner = third / inertia - 2 * (100 * upper / (upper + lower) - centroid)
    euler, wave = np.pi**2 * E * (upper + lower) / length**2, (np.pi / length) ** 2
    rigidities = G * (9 * (top + bottom) + 800 / 3), wave * E * 100**2 * upper * lower / (upper + lower)
    exact = np.roots([1, wagner * euler, -euler * sum(rigidities)]).max()
    safe = np.roots([1, max(wagner, 0) * euler, -euler * max(rigidities)]).max()
    cases = {"stretching_z": -1e5}, {"stretching_z": -1e5 + 1e3 * centroid, "axial": 1e3}
    found = sideways_check(responses(i_beam(top, bottom, length), *cases, stations=(0, length))[0])
    assert 1e5 / found.utilisation == pytest.approx([safe, safe])
    assert safe < exact


def test_a_channel_in_compression_twists_below_the_load_that_bends_it():
    """Flexural-torsional buckling. The shear centre is 14.12 mm behind the web, and the centroid 8.89 mm before."""
    channel = beam(CHANNEL, [wall_row("channel", "web", "AD")], LAYUPS)
    centroid, strong, wave = 1600 / 180, 2e6 / 12 + 160 * 2500, (np.pi / 1000) ** 2
    weak, offset = 4 * 40**3 / 3 - 360 * centroid**2, centroid + 4800 / 340
    polar = (strong + weak) / 360 + offset**2
    twisting, bending = wave * E * 2 * 40**3 * 100**2 / 12 * 320 / 340 / polar, wave * E * strong
    load = np.roots([1 - offset**2 / polar, -twisting - bending, twisting * bending]).min()
    found = sideways_check(responses(channel, {"axial": -1e4, "stretching_y": -1e4 * centroid})[0])
    assert load < wave * E * weak
    assert 1e4 / found.utilisation == pytest.approx([load])


def test_the_walls_of_a_channel_carry_its_torque_and_its_lips_are_free_edges():
    """J is 480 mm4, so 6 N·m give 25 MPa. A lip buckles at G t² / b², and nothing crushes it."""
    channel = beam(CHANNEL, [wall_row(name, "web", name) for name in ("AB", "BC", "CD")], LAYUPS, rib_spacing=100)
    found = analysed(channel, {"torque": 6e3}, {"stretching_y": -2e4})
    assert figures_in(found.strength, "AB")[0] == pytest.approx(25 / 240)
    assert figures_in(found.yielding, "AB")[0] == pytest.approx(0.7 * 25 * 3**0.5 / 300)
    assert found.whole.twist[0] == pytest.approx(0.7 * 6e6 / (G * 480))
    stress, limit = 2e4 * (40 - 80 / 9) / (4 * 40**3 / 3 - 360 * (80 / 9) ** 2), G / 400
    assert figures_in(found.buckling, "CD", 1)[:3] == pytest.approx([stress / limit, -stress, -limit])
    assert mode_in(found.buckling, "CD", 1) == "free edge"


def test_a_slender_open_beam_is_reported_to_tip_over():
    found = analysed(i_beam(20, 80, 1000), {"stretching_z": -1e6})
    assert mode_in(found.buckling, "top") == "whole section tips over"
    assert figures_in(found.buckling, "top")[0] > 1
