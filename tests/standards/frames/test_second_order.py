"""Second-order forces against PyNite and closed forms, and wires against statics."""

from itertools import pairwise

import numpy as np
import pytest

from standards.calculation import OutOfRange, Undetermined
from standards.frames.loading import Frame, Loads, loaded_at_nodes
from standards.frames.wires import Wires, bracing, no_bracing, slack_patterns
from tests.standards.frames.test_frame_solver import (
    AREA,
    EULER,
    FIREWALL,
    MODULUS,
    MOUNT,
    MOUNT_LOADS,
    MOUNT_RESULTS,
    SECOND_MOMENT,
    SHEAR_MODULUS,
    frame,
    texts,
)


def solved(model, *cases, wires=None, least=1.0, to_ultimate=1.0):
    rows = [(f"case {n}", node, (*load, 0, 0, 0)[:6]) for n, case in enumerate(cases) for node, load in case.items()]
    case, node, load = zip(*rows, strict=True)
    braces = no_bracing()
    if wires:
        start, end = map(texts, zip(*(name.split("-") for name in wires), strict=True))
        braces = bracing(model[0], Wires(tuple(wires), start, end, *np.array([*wires.values()], float).T), least)
    loads = Loads(texts(case), *np.array(load, float).T)
    return loaded_at_nodes(Frame(*model, braces), loads, texts(node), np.ones(1), np.full(1, to_ultimate))


def stresses_by_pynite(places, members, supports, loads, pieces=6):
    from Pynite import FEModel3D

    model = FEModel3D()
    model.add_material("steel", MODULUS, SHEAR_MODULUS, 0.3, 0)
    model.add_section("tube", AREA, SECOND_MOMENT, SECOND_MOMENT, 2 * SECOND_MOMENT)
    for name, place in places.items():
        model.add_node(name, *place)
    for member in members:
        start, end = member.split("-")
        inner = [f"{member} {step}" for step in range(1, pieces)]
        for name, place in zip(inner, np.linspace(places[start], places[end], pieces + 1)[1:-1], strict=True):
            model.add_node(name, *place)
        for step, ends in enumerate(pairwise([start, *inner, end])):
            model.add_member(f"{member}/{step}", *ends, "steel", "tube")
    for node, holds in supports.items():
        model.def_support(node, True, True, True, *[holds == "fixed"] * 3)
    for node, load in loads.items():
        for direction, force in zip(("FX", "FY", "FZ"), load, strict=True):
            model.add_node_load(node, direction, force)
    model.analyze_PDelta(check_stability=False)
    found = []
    for member in members:
        ends = np.array(
            [np.ravel(next(iter(model.members[f"{member}/{step}"].sub_members.values())).f()) for step in range(pieces)]
        ).reshape(-1, 6)
        found.append(stress(ends[:, 0], np.hypot(ends[:, 4], ends[:, 5])).max())
    return np.array(found)


def stress(axial, moment):
    return np.abs(axial) / AREA + moment * 0.01905 / 2 / SECOND_MOMENT


PORTAL = {"A": (0, 0, 0), "B": (0, 0, 1), "C": (1.2, 0.1, 1), "D": (1.2, 0, 0)}


@pytest.mark.parametrize(
    ("places", "members", "supports", "loads"),
    [
        (MOUNT, list(MOUNT_RESULTS), FIREWALL, {node: 12 * np.array(load) for node, load in MOUNT_LOADS.items()}),
        (PORTAL, ["A-B", "B-C", "C-D"], {"A": "fixed", "D": "fixed"}, {"B": (30, 5, -900), "C": (0, 0, -800)}),
    ],
    ids=["mount", "portal"],
)
def test_the_highest_stress_lies_just_above_that_of_pynite(places, members, supports, loads):
    found = solved(frame(places, members, supports), loads).at_limit
    assert found.buckling_share[0] > 0.3
    ratio = stress(found.axial, found.moment).max() / stresses_by_pynite(places, members, supports, loads).max()
    assert 0.999 < ratio < 1.06


def test_a_pinned_beam_column_has_the_secant_moment():
    model = frame({"A": (0, 0, 0), "B": (1, 0, 0)}, ["A-B"], {"A": "x y z rx", "B": "y z"})
    found = solved(model, {"A": (0, 0, 0, 0, 10, 0), "B": (-0.4 * EULER, 0, 0, 0, -10, 0)}, to_ultimate=2)
    for forces, share in ((found.at_limit, 0.4), (found.at_ultimate, 0.8)):
        assert 1 <= forces.moment[0] / (10 / np.cos(np.pi / 2 * np.sqrt(share))) < 1.03
        assert forces.end_moment[0] == pytest.approx(10, rel=1e-3)


def wired_tail(load, rigging=(500, 817.9)):
    """A rigid spar of 1.3 m under an even load, which is lumped at its wires with the same moment about the hinge."""
    places = {"root": (0, 0, 0), "tip": (0.9, 0, 0), "top": (0, 0, 0.8), "foot": (0, 0, -0.4)}
    supports = {"root": "pinned", "top": "pinned", "foot": "pinned", "tip": "y"}
    model = frame(places, ["root-tip"], supports, welded=False, stiffer=1e4)
    wires = {"tip-top": (1e6, rigging[0]), "tip-foot": (1e6, rigging[1])}
    return solved(model, {"tip": (0, 0, load * 1.3**2 / 2 / 0.9)}, wires=wires, to_ultimate=3)


@pytest.mark.parametrize("rigging", [(500, 817.9), (500, 0), (0, 817.9)])
def test_rigged_wires_share_a_small_load_and_one_goes_slack_under_a_large_one(rigging):
    """Statics and PyNite give these figures."""
    assert wired_tail(500, rigging).wires.tension[:2] == pytest.approx([15.0, 1180.4], abs=0.15)
    heavy = wired_tail(1500, rigging)
    assert heavy.wires.tension[:2] == pytest.approx([0, 3467.6], abs=0.1)
    assert heavy.response.forces.axial[0] == pytest.approx(-3169, abs=0.5)
    assert wired_tail(500, rigging).wires.ultimate[:2] == pytest.approx([0, 3467.6], rel=0.01, abs=0.1)


def test_the_supports_balance_the_load_with_a_slack_wire():
    held = wired_tail(1500).response.reactions
    assert (held.force_x[:4].sum(), held.force_z[:4].sum()) == pytest.approx((0, -1500 * 1.3**2 / 1.8), abs=1e-3)


def test_rigging_that_cannot_be_in_balance_is_open():
    with pytest.raises(Undetermined, match="not in balance"):
        wired_tail(500, (500, 500))


def drag_truss(crossed):
    places = {f"{spar}{bay}": (x, 0.9 * bay, 0) for spar, x in (("F", 0), ("R", 0.7)) for bay in range(5)}
    members = [
        name for bay in range(4) for name in (f"F{bay}-F{bay + 1}", f"R{bay}-R{bay + 1}", f"F{bay + 1}-R{bay + 1}")
    ]
    supports = dict.fromkeys(places, "z") | {"F0": "pinned", "R0": "pinned"}
    wires = {f"{inner}{bay}-{outer}{bay + 1}": (1e6, 0) for bay in range(4) for inner, outer in crossed}
    forward = {f"F{bay}": (-400, 0, 0) for bay in range(1, 5)}
    return solved(frame(places, members, supports, welded=False), forward, wires=wires)


def test_one_wire_in_each_bay_of_a_drag_truss_takes_the_shear():
    found = drag_truss(["RF", "FR"])
    assert found.wires.tension[:2] == pytest.approx([2606, 0], abs=0.5)
    assert found.response.forces.axial[:2] == pytest.approx([-5143, 3086], abs=0.5)


def test_a_frame_that_rests_on_slack_wires_is_a_mechanism():
    with pytest.raises(OutOfRange, match="wires go slack"):
        drag_truss(["FR"])


@pytest.mark.parametrize("share", [0.7, -0.7])
def test_a_beam_column_with_a_moment_at_one_end(share):
    """The moment is M sin κx / sin κL, or its hyperbolic twin. The peak is raised for what may lie between places."""
    model = frame({"A": (0, 0, 0), "B": (1, 0, 0)}, ["A-B"], {"A": "x y z rx", "B": "y z"})
    forces, wave = solved(model, {"B": (-share * EULER, 0, 0, 3, 6, 8)}).at_limit, np.pi * 0.7**0.5
    peak = 10 * np.sin(wave * np.arange(7) / 6).max() / np.sin(wave) / np.cos(wave / 12) if share > 0 else 10
    found = forces.end_moment, forces.moment, forces.shear, abs(forces.torque)
    assert np.ravel(found) == pytest.approx([10, peak, wave * peak if share > 0 else 10, 3], rel=2e-3, abs=0.02)


def test_a_leaning_strut_on_a_tie_loads_it_more_as_it_sways():
    """The tie gives k = EA / 1 m. Compression P on a strut of 1 m raises its force by 1 / (1 - P / k)."""
    places, supports = (
        {"foot": (0, 0, 0), "top": (0, 0, 1), "wall": (1, 0, 1)},
        {"foot": "pinned", "wall": "pinned", "top": "y"},
    )
    model = frame(places, ["foot-top"], supports, welded=False, stiffer=1e4)
    found = solved(model, {"top": (-100, 0, -6e3)}, wires={"top-wall": (1e4, 0)})
    assert found.wires.ultimate[0] == pytest.approx(100 / 0.4, rel=1e-3)


def test_two_riggings_may_be_a_little_out_of_balance():
    """500 N balance 817.9 N. At 868 N the nearest balance misses the first by 4.5 %, and at 880 N by 5.5 %."""
    assert wired_tail(100, (500, 868)).wires.tension[0] > 0
    with pytest.raises(Undetermined, match="not in balance"):
        wired_tail(100, (500, 880))


def test_no_wire_pushes_and_no_slack_one_is_stretched():
    random = np.random.default_rng(3)
    shape, tension = random.normal(size=(4, 4)), random.normal(size=(4, 40))
    influence = shape @ shape.T + 0.1 * np.eye(4)
    found = slack_patterns(influence, np.array([1, 30, 900, 5.0]), tension, ("case",) * 40)
    for pulls, slack in zip(tension.T, found.T, strict=True):
        give = np.linalg.solve(influence[np.ix_(slack, slack)], -pulls[slack])
        assert min(*give, *(pulls + influence[:, slack] @ give)) > -1e-9


@pytest.mark.parametrize("moment", [10, -10])
def test_a_cantilever_of_two_metres_under_compression_a_side_force_and_a_moment(moment):
    """At the clamp the moment is F tan κL / κ + M / cos κL. Each level is given back under the loads as they were."""
    model, force = frame({"A": (0, 0, 0), "B": (2, 0, 0)}, ["A-B"], {"A": "fixed"}), 0.3 * EULER / 16
    found = solved(model, {"B": (-force, 12, 0, -3, 0, moment)}, to_ultimate=2)
    for forces, share in ((found.at_limit, 0.3), (found.at_ultimate, 0.6)):
        wave = np.pi / 2 * share**0.5
        at_clamp = 24 * np.tan(wave) / wave + moment / np.cos(wave)
        shear = max(abs(at_clamp - moment), wave * at_clamp / np.cos(wave / 12)) / 2
        assert np.ravel([forces.end_moment, forces.torque, forces.buckling_share]) == pytest.approx(
            [at_clamp, 3, 0.3], rel=2e-3
        )
        assert forces.shear == pytest.approx([shear], rel=0.01)
    assert found.response.stability.buckling_share == pytest.approx([0.3], rel=2e-3)


def test_a_frame_that_buckles_is_solved_just_below_that_load():
    model = frame({"A": (0, 0, 0), "B": (2, 0, 0)}, ["A-B"], {"A": "fixed"})
    found = solved(
        model, {"B": (-1.5 * EULER / 16, 0, 0, 0, 0, 1)}, {"B": (-0.2 * EULER / 16, 0, 0, 0, 0, 1)}
    ).at_ultimate
    assert found.end_moment == pytest.approx(1 / np.cos(np.pi / 2 * np.sqrt([0.95, 0.2])), rel=0.02)


def test_the_least_rigging_is_a_case_of_its_own():
    places = {"root": (0, 0, 0), "tip": (0.9, 0, 0), "top": (0, 0, 1.2), "foot": (0, 0, -1.2)}
    model = frame(
        places, ["root-tip"], dict.fromkeys(("root", "top", "foot"), "pinned") | {"tip": "y"}, welded=False, stiffer=1e4
    )
    found = solved(model, {"tip": (0, 0, 160)}, wires={"tip-top": (1e6, 500), "tip-foot": (1e6, 0)}, least=0.6)
    assert found.wires.tension == pytest.approx([200, 400, 400, 600], rel=1e-3)
    assert found.wires.rows[0] == "case 0 / least rigging / tip-top"
    assert found.response.reactions.force_z[1:].reshape(-1)[[1, 2]] == pytest.approx([160, -320], rel=1e-3)
