"""The engine's inertia on the ground."""

from collections import Counter
from types import SimpleNamespace

import numpy as np
import pytest

import showcomply
from standards.mounts.landing import ground_cases
from tests.conftest import CASES

LOADED = SimpleNamespace(
    rows=("full",), **{name: np.array([value]) for name, value in
    {"mass": 600, "x": 2, "z": 1, "ixx": 500, "iyy": 600, "izz": 1000, "ixz": 0}.items()}
)  # fmt: skip


def landing(*cases):
    """Each case is one force at the height of the centre of gravity, as its x and its three parts in N."""
    x, *force = np.array(cases, dtype=float).T
    each = np.ones(len(cases))
    words = {"loading": "full", "part": "main", "trim": ""}
    gear = SimpleNamespace(
        case=np.array([str(number) for number in range(len(cases))], dtype=object),
        **{name: np.full(len(cases), word, dtype=object) for name, word in words.items()},
        **dict(zip(("fx", "fy", "fz"), force, strict=True)),
        x=x, y=0 * each, z=each, mass=600 * each, lift=0.5 * each,
    )  # fmt: skip
    return ground_cases(gear, LOADED, 0.5, 0, 1, 10)


def test_pitch_and_yaw_add_to_the_load_factor_at_the_engine():
    """A wheel 1 m ahead takes 12 kN up, 3 kN aft and 2 kN to the right. The engine is 1.5 m ahead.

    It rises at 20 + 5 + 1.5 × 12000 / 600 = 55 m/s2, goes aft at 5, and to the right at 3.333 + 1.5 × 2000 / 1000.
    """
    found = landing((1, 3000, 2000, 12000))
    assert [found.n_x[0], found.n_y[0], found.n_z[0]] == pytest.approx([0.5, 0.63333, -5.5], rel=1e-4)
    assert (found.family[0], found.load_level[0], found.torque[0]) == ("ground", "limit", 0)


def test_only_a_case_that_lies_between_others_is_left_out():
    outer = [(2, 0, 0, 0), (2, 4000, 0, 0), (2, 0, 4000, 0), (2, 0, 0, 4000)]
    assert [row[-1] for row in landing(*outer, (2, 1000, 1000, 1000), (2, 1500, 1500, 1500)).rows] == list("01235")


def test_a_mount_is_checked_for_the_landing_or_is_open():
    """The fuselage finds the engine's inertia by its own way, as one of its masses."""
    result = showcomply.check(CASES / "two-seater", plots=False)
    fuselage = result.table("fuselage.point_loads", standard="far-23")
    forces = next(fuselage[heading] for heading in fuselage if heading.startswith("force_z"))
    by_case = Counter()
    for case, source, force in zip(fuselage["case"], fuselage["source"], forces, strict=True):
        by_case[case] += force * (source == "Engine")
    inertia = min(by_case.values())
    assert min(result.table("rubber_mounts.conditions", standard="far-23")["n_z"]) == pytest.approx(
        inertia / (80 * 9.80665)
    )
    assert inertia < -1.5 * 5.312 * 80 * 9.80665  # half as much again as the strongest gust

    in_flight = result.changed({"rubber_mounts.ground_loads": False}).finding("FAR-MOUNT-GROUND", "rubber_mounts")
    assert (in_flight.status, "ground_loads: true" in in_flight.reason) == ("open", True)
