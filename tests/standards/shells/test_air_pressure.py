"""A sandwich skin that the air bends between its webs and ribs, worked by hand in N and mm."""

import numpy as np
import pytest

from standards.laminates.plates import Panel
from standards.laminates.pressure import exposures, peak_moment
from standards.shells import analysis
from standards.shells.buckled import no_riveting
from tests.standards.shells.building import SIDES, beam, corners, figures_in, loads_of, mode_in, wall_row
from tests.standards.walls import wall

METAL = [("metal", 0.3, 0), ("foam", 6, 0), ("metal", 0.3, 0)]
LAYUPS = {"skin": METAL, "sheet": [("metal", 1, 0)]}
# A strip of 500 mm under 3 kPa has 1.1 × 0.003 × 500² / 8 = 103.1 N, which gives faces 6.3 mm apart this stress.
IN_FACES = 103.125 / (6.3 * 0.3)
WRINKLING = 0.5 * (72000 / 0.91 * 52 * 20) ** (1 / 3)


def box(case, even_share=1.0, sides=SIDES):
    """500 × 100 mm and 5 m long, with a deck of sandwich. The limit pressure is 2 kPa."""
    walls = [wall_row(name, "skin" if name == "deck" else "sheet", ends) for name, ends in sides.items()]
    described = beam(corners(500, 100), walls, LAYUPS, loft=({}, {"station": 5000}))
    loads = loads_of(case, stations=(0, 5000), to_ultimate=1.5)
    return analysis.analysis(described, loads, 0.002, 0.0, no_riveting(), even_share)


@pytest.mark.parametrize("even_share", [1, 0.67])
def test_the_air_bends_the_faces_of_a_sandwich_skin(even_share):
    """The outside of a face has 6.6 / 6.3 of its mean stress. Poisson's ratio leaves √0.79 of it to von Mises."""
    found, stress = box({"axial": 1e-6}, even_share), even_share * IN_FACES
    assert figures_in(found.sandwich, "deck")[0] == pytest.approx(max(stress / WRINKLING, 0.75 / 6.3 / 0.6), rel=0.005)
    assert mode_in(found.strength, "deck") == "rupture with air pressure"
    assert figures_in(found.strength, "deck")[0] == pytest.approx(stress * 6.6 / 6.3 / 400, rel=0.005)
    assert figures_in(found.yielding, "deck")[0] == pytest.approx(0.7 * stress * 6.6 / 6.3 * 0.79**0.5 / 300, rel=0.005)
    assert figures_in(found.strength, "floor")[0] == pytest.approx(0, abs=1e-9)


def test_the_bending_adds_to_the_stress_from_the_beam():
    """The torque gives 30 N/mm, or 50 MPa of shear in the faces. A long panel has a fifth of a column's growth."""
    found = box({"torque": 2e6})
    buckling = figures_in(found.buckling, "deck")[0]
    growth = 1 + ((1 + 0.273 * buckling) / (1 - buckling) - 1) / 5
    assert 0.3 < buckling < 0.9
    assert figures_in(found.sandwich, "deck")[0] == pytest.approx((50 + growth * IN_FACES) / WRINKLING, rel=0.01)


def test_a_skin_with_a_free_edge_is_an_overhang():
    """Its moment is p b² / 2, or four times that of a strip between two webs."""
    found = box({"axial": 1e-6}, sides={"right": "BC", "deck": "CD"})
    assert figures_in(found.strength, "deck")[0] == pytest.approx(4 * IN_FACES * 6.6 / 6.3 / 400, rel=0.005)


def test_a_fabric_at_45_degrees_takes_the_bending_mostly_along_its_fibres():
    """With ν = 0.723 the face has 0.862 of M / (d t) along both fibres, and 0.138 of it as shear."""
    found = exposures(wall(("carbon", 0.2, 45), ("foam", 8, 0), ("carbon", 0.2, 45)))
    across = (45113 + 2256) / 2 + 3800
    assert found.wrinkling == pytest.approx(1 / (8.2 * 0.2) / (0.5 * (across * 52 * 20) ** (1 / 3)), rel=0.01)
    assert 0.862 / 320 < found.plies * 8.2 * 0.2 < 1.03 * (0.862 / 320 + 0.138 / 55)


@pytest.mark.parametrize(("length", "coefficient"), [(1, 0.084), (1.2, 0.098), (1.5, 0.112), (2, 0.122), (50, 0.125)])
def test_the_moment_lies_above_that_of_a_plate_with_one_clamped_edge(length, coefficient):
    """Timoshenko and Woinowsky-Krieger's coefficients of p times the shorter side squared, as recalled."""
    for sides in ((length, 1), (1, length)):
        assert 1 < peak_moment(Panel(wall(*METAL).plate, *sides), 1, 0) / coefficient < 1.32


def test_a_square_panel_grows_as_a_column_does():
    panel = Panel(wall(*METAL).plate, 300, 300)
    assert peak_moment(panel, 1, 0.5) == pytest.approx(1.1 * 300**2 / 8 / 1.25 * (1 + 0.273 / 2) * 2, rel=1e-3)


def test_curvature_helps_only_between_ribs():
    """A square of 500 mm with a radius of 250 mm. Bending resists by 4 D (π / b)⁴, and the vault by E t / (4 R²)."""
    plate, rigidity = wall(*METAL).plate, 72000 / 0.91 * 0.3 * 6.3**2 / 2
    bending, vault = 4 * rigidity * (np.pi / 500) ** 4, 72000 * 0.6 / (4 * 250**2)
    short, long = (
        peak_moment(Panel(plate, length, 500, 1 / 250), 1, 0) / peak_moment(Panel(plate, length, 500), 1, 0)
        for length in (500, 5000)
    )
    assert (short, long) == pytest.approx((1.25 * (bending / (bending + vault)) ** 0.25, 1), rel=0.005)
