"""The frame solver against PyNite, closed forms and statics."""

import numpy as np
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from standards.calculation import OutOfRange, Undetermined
from standards.frames.geometry import supported_nodes, tubes
from standards.frames.loading import under_engine, under_loads
from standards.mounts.reactions import reactions, suspension

MODULUS, SHEAR_MODULUS = 200e9, 76e9
AREA = np.pi * (0.01905**2 - 0.01656**2) / 4
SECOND_MOMENT = np.pi * (0.01905**4 - 0.01656**4) / 64
EULER = np.pi**2 * MODULUS * SECOND_MOMENT  # over 1 m

CORNERS = {"1": (1, 1), "2": (-1, 1), "3": (-1, -1), "4": (1, -1)}
MOUNT = {f"F{n}": (0, 0.3 * y, 0.25 * z) for n, (y, z) in CORNERS.items()}
MOUNT |= {f"E{n}": (0.4, 0.15 * y, 0.12 * z) for n, (y, z) in CORNERS.items()}
FIREWALL = dict.fromkeys(("F1", "F2", "F3", "F4"), "pinned")
MOUNT_LOADS = {"E1": (2500, 0, -1500), "E2": (2500, 0, -900), "E3": (-1700, 0, -900), "E4": (-1700, 0, -1500)}
# From PyNite 3.2.0: the force when pinned, the force when welded, and then the larger end moment.
MOUNT_RESULTS = {
    "F1-E1": (4186.8, 4168.3, 2.25), "F2-E2": (3310.5, 3312.9, 1.02), "F3-E3": (-1897.8, -1882.5, 1.39),
    "F4-E4": (-1830.9, -1832.1, 0.81), "F4-E1": (-1766.7, -1763.7, 0.36), "F3-E2": (-573.0, -582.0, 0.53),
    "F1-E2": (-92.3, -72.5, 0.61), "F3-E4": (-92.3, -102.4, 0.53), "E1-E2": (1027.4, 1008.6, 1.92),
    "E2-E3": (419.4, 423.8, 0.80), "E3-E4": (-547.6, -541.1, 0.98), "E4-E1": (947.5, 939.9, 0.24),
    "E1-E3": (-115.2, -106.6, 0.68),
}  # fmt: skip


def texts(words):
    return np.array(list(words), dtype=object)


def frame(places, members, supports, welded=True, stiffer=1.0):
    nodes = supported_nodes(
        tuple(places), *np.array([*places.values()], float).T, tuple(supports), [*supports.values()]
    )
    start, end = map(texts, zip(*(it.split("-") for it in members), strict=True))
    sizes = np.outer([AREA, SECOND_MOMENT], np.ones(len(members)) * stiffer)
    return nodes, tubes(nodes, tuple(members), start, end, np.array(welded), *sizes, MODULUS, SHEAR_MODULUS)


def loaded(model, *cases):
    rows = [(f"case {n}", node, (*load, 0, 0, 0)[:6]) for n, it in enumerate(cases) for node, load in it.items()]
    case, node, load = zip(*rows, strict=True)
    return under_loads(*model, texts(case), texts(node), *np.array(load, float).T)


def test_the_engine_mount_pinned_and_welded():
    pinned, welded = (loaded(frame(MOUNT, MOUNT_RESULTS, FIREWALL, it), MOUNT_LOADS) for it in (False, True))
    expected = np.array([*MOUNT_RESULTS.values()]).T
    assert pinned.forces.axial == pytest.approx(expected[0], abs=0.06)
    assert welded.forces.axial == pytest.approx(expected[1], abs=0.06)
    assert np.maximum(welded.forces.start_moment, welded.forces.end_moment) == pytest.approx(expected[2], abs=0.006)
    moved, held = welded.displacements, welded.reactions
    assert (moved.x[4], moved.y[4], moved.z[4]) == pytest.approx((0.1231e-3, 0.1041e-3, -0.2002e-3), rel=1e-3)
    assert (held.force_x[0], held.force_y[0], held.force_z[0]) == pytest.approx((-3688.8, 1341.3, 1199.0), abs=0.06)


@settings(max_examples=5)
@given(seed=st.integers(0, 1000))
def test_a_random_frame_agrees_with_pynite(seed):
    from Pynite import FEModel3D

    random = np.random.default_rng(seed)
    places = {name: np.add(place, random.uniform(-0.05, 0.05, 3)) for name, place in MOUNT.items()}
    members = list(MOUNT_RESULTS)
    welded, stiffer = [True] * 8 + list(random.random(5) < 0.5), random.uniform(0.5, 3, 13)
    loads = {node: random.normal(size=6) * [900, 900, 900, 20, 20, 20] for node in MOUNT_LOADS}
    supports = FIREWALL | {"F1": "fixed", "F3": "x z rx"}
    found = loaded(frame(places, members, supports, welded, stiffer), loads)

    model = FEModel3D()
    model.add_material("steel", MODULUS, SHEAR_MODULUS, 0.3, 0)
    for name, place in places.items():
        model.add_node(name, *place)
    for name, is_welded, share in zip(members, welded, stiffer, strict=True):
        model.add_section(name, share * AREA, *np.multiply(share * SECOND_MOMENT, [1, 1, 2]))
        model.add_member(name, *name.split("-"), "steel", name)
        if not is_welded:
            model.def_releases(name, Rxi=True, Ryi=True, Rzi=True, Ryj=True, Rzj=True)
    for name, held in {"F1": "111111", "F2": "111000", "F3": "101100", "F4": "111000"}.items():
        model.def_support(name, *(it == "1" for it in held))
    for node, load in loads.items():
        for direction, value in zip(("FX", "FY", "FZ", "MX", "MY", "MZ"), load, strict=True):
            model.add_node_load(node, direction, value)
    model.analyze_linear()

    ends = np.array([model.members[name].f().ravel() for name in members]).T
    close = {"rel": 1e-6, "abs": 1e-6}
    assert found.forces.axial == pytest.approx(ends[6], **close)
    assert found.forces.shear == pytest.approx(np.hypot(ends[1], ends[2]), **close)
    assert found.forces.torque == pytest.approx(ends[9], **close)
    assert found.forces.start_moment == pytest.approx(np.hypot(ends[4], ends[5]), **close)
    assert found.forces.end_moment == pytest.approx(np.hypot(ends[10], ends[11]), **close)
    assert found.reactions.moment_y[0] == pytest.approx(model.nodes["F1"].RxnMY["Combo 1"], **close)


@pytest.mark.parametrize(
    ("foot", "head", "welded", "length_factor"),
    [
        ("fixed", None, True, 2),
        ("x y z rz", "x y", True, 1),
        ("pinned", "x y", False, 1),
        ("fixed", "x y", True, 0.69916),
        ("fixed", "x y rx ry", True, 0.5),
    ],
)
def test_a_column_buckles_at_eulers_load_and_not_in_tension(foot, head, welded, length_factor):
    column = frame({"A": (0, 0, 0), "B": (0, 0, 1)}, ["A-B"], {"A": foot} | ({"B": head} if head else {}), welded)
    shares = loaded(column, {"B": (0, 0, -1000)}, {"B": (0, 0, 1000)}).stability.buckling_share
    assert shares == pytest.approx([1000 * length_factor**2 / EULER, 0], rel=1.5e-3)


def test_a_portal_sways_far_below_the_euler_load_of_its_posts():
    """Timoshenko and Gere: on hinged feet, with equal members, kL tan kL = 6, so that P = 1.821 EI / L²."""
    places = {"A": (0, 0, 0), "B": (0, 0, 1), "C": (1, 0, 1), "D": (1, 0, 0)}
    portal = frame(places, ["A-B", "B-C", "C-D"], {"A": "pinned", "D": "pinned", "B": "y", "C": "y"})
    (share,) = loaded(portal, {"B": (0, 0, -500), "C": (0, 0, -500)}).stability.buckling_share
    assert 500 / share == pytest.approx(1.821 * EULER / np.pi**2, rel=2e-3)


def test_many_cases_give_what_each_gives_alone_and_what_halved_members_give():
    random = np.random.default_rng(1)
    cases = [{node: random.normal(size=3) * 1000 for node in MOUNT_LOADS} for _ in range(40)]
    model = frame(MOUNT, MOUNT_RESULTS, FIREWALL)
    together = loaded(model, *cases).stability.buckling_share
    assert together[-3:] == pytest.approx([loaded(model, it).stability.buckling_share[0] for it in cases[-3:]])
    ends = [it.split("-") for it in MOUNT_RESULTS]
    middles = {a + b: np.add(MOUNT[a], MOUNT[b]) / 2 for a, b in ends}
    halved = frame(MOUNT | middles, [f"{node}-{a}{b}" for a, b in ends for node in (a, b)], FIREWALL)
    assert together == pytest.approx(loaded(halved, *cases).stability.buckling_share, rel=3e-3)


@pytest.mark.parametrize(
    ("places", "members", "supports", "welded", "complaint"),
    [
        (MOUNT | {"G": (0.6, 0.1, 0)}, [*MOUNT_RESULTS, "E1-G", "E2-G"], FIREWALL, False, "'G' can move along"),
        (MOUNT | {"G": (0.4, 0, 0.12)}, [*MOUNT_RESULTS, "E1-G", "E2-G"], FIREWALL, False, "and 'E1-G' overlap"),
        ({"F1": (0, 0, 0), "E1": (0, 0, 1)}, ["F1-E1"], {"F1": "pinned", "E1": "x y"}, True, "can turn about z"),
        (MOUNT, MOUNT_RESULTS, {"F1": "pinned", "F2": "pinned"}, True, "is a mechanism"),
        (MOUNT | {"G": (1, 0, 0)}, MOUNT_RESULTS, FIREWALL, True, "no member meets the node 'G'"),
        (MOUNT, [*MOUNT_RESULTS, "E1-G"], FIREWALL, True, "names the node 'G'"),
        (MOUNT, [*MOUNT_RESULTS, "E1-E1"], FIREWALL, True, "both ends of 'E1-E1'"),
        (MOUNT, MOUNT_RESULTS, FIREWALL | {"F1": "hinged"}, True, "write pinned, fixed"),
    ],
)
def test_a_mechanism_or_a_slip_is_refused_by_name(places, members, supports, welded, complaint):
    with pytest.raises(OutOfRange, match=complaint):
        loaded(frame(places, members, supports, welded), {"E1": (1, 0, 0)})


@pytest.mark.parametrize("again", ["E1-F1", "G1-E1"])
def test_a_tube_that_is_listed_twice_does_not_share_its_load(again):
    places = MOUNT | ({"G1": MOUNT["F1"]} if "G1" in again else {})
    with pytest.raises(OutOfRange, match=f"'F1-E1' and '{again}' overlap"):
        frame(places, [*MOUNT_RESULTS, again], FIREWALL, True)


def test_a_frame_that_is_nearly_a_mechanism_is_refused():
    places = {"A": (0, 0, 0), "B": (1, 0, 0.002), "C": (2, 0, 0)}
    flat = frame(places, ["A-B", "B-C"], {"A": "pinned", "C": "pinned", "B": "y"}, False)
    with pytest.raises(OutOfRange, match="nearly a mechanism"):
        loaded(flat, {"B": (0, 0, 100)})


def test_a_moment_on_a_pinned_node_is_not_dropped():
    with pytest.raises(OutOfRange, match="takes no moment"):
        loaded(frame(MOUNT, MOUNT_RESULTS, FIREWALL, False), {"E1": (0, 0, 0, 5, 0, 0)})


CENTRE = np.array([0.65, 0.02, 0.05])
ENGINE_LOAD = np.array([[1500.0], [800], [-3000], [-400], [60], [90]])
RING = texts(MOUNT_LOADS)


def rubber(places):
    rates = np.outer([900e3, 500e3, 400e3], np.ones(4))
    return suspension(("a", "b", "c", "d"), *(places - CENTRE).T, *rates, *np.full((3, 4), 0.3))


def forces_of(held, rows):
    return np.column_stack([held.force_x, held.force_y, held.force_z])[rows]


@pytest.mark.parametrize("is_sprung", [False, True])
def test_the_firewall_balances_the_engine(is_sprung):
    model, ring = frame(MOUNT, MOUNT_RESULTS, FIREWALL), np.array([MOUNT[it] for it in RING])
    found = under_engine(*model, RING, rubber(ring + 0.02 * is_sprung), not is_sprung, *CENTRE, ("c",), *ENGINE_LOAD)
    forces, arms = forces_of(found.reactions, slice(4)), np.array([MOUNT[it] for it in FIREWALL]) - CENTRE
    assert [*forces.sum(axis=0), *np.cross(arms, forces).sum(axis=0)] == pytest.approx(-ENGINE_LOAD.ravel())
    assert forces_of(found.reactions, slice(4, 8)).sum(axis=0) == pytest.approx(ENGINE_LOAD[:3, 0])


def test_a_bolted_engine_leaves_the_ring_unstretched():
    mounts = rubber(np.array([MOUNT[it] for it in RING]))
    found = under_engine(*frame(MOUNT, MOUNT_RESULTS, FIREWALL), RING, mounts, True, *CENTRE, ("c",), *ENGINE_LOAD)
    assert list(found.forces.axial[8:]) == [0] * 5
    assert np.all(found.forces.axial[:8] != 0)


def test_on_a_rigid_frame_the_mounts_share_the_load_as_they_do_alone():
    mounts = rubber(np.array([MOUNT[it] for it in RING]))
    model = frame(MOUNT, MOUNT_RESULTS, FIREWALL, stiffer=1e5)
    found = under_engine(*model, RING, mounts, False, *CENTRE, ("c",), *ENGINE_LOAD)
    alone = reactions("small", mounts, ("c",), *ENGINE_LOAD)
    assert forces_of(found.reactions, slice(4, 8)) == pytest.approx(-np.column_stack([alone.x, alone.y, alone.z]), 1e-4)


@pytest.mark.parametrize(
    ("offset", "welded", "is_bolted"), [(0.3, True, False), (0.01, False, False), (0.01, True, True)]
)
def test_a_mount_that_is_not_at_its_node_is_refused(offset, welded, is_bolted):
    mounts = rubber(np.array([MOUNT[it] for it in RING]) + offset)
    with pytest.raises(OutOfRange, match="'a' is not at the node 'E1'"):
        under_engine(
            *frame(MOUNT, MOUNT_RESULTS, FIREWALL, welded), RING, mounts, is_bolted, *CENTRE, ("c",), *ENGINE_LOAD
        )


def test_a_cantilever_of_2_m_by_statics():
    beam = frame({"A": (0, 0, 0), "B": (2, 0, 0)}, ["A-B"], {"A": "fixed"})
    found = loaded(beam, {"B": (0, 6, 8, 5, 0, 0), "A": (70, 0, 0)})
    assert [*found.forces.shear, *found.forces.torque, *found.forces.start_moment] == pytest.approx([10, 5, 20])
    assert [*found.reactions.force_x, *found.reactions.moment_x] == pytest.approx([-70, -5])
    assert found.residual < 1e-9


def test_a_pinned_strut_of_2_m_beside_a_welded_tube_buckles_at_a_quarter_of_the_load_of_1_m():
    places = {"A": (0, 0, 0), "B": (0, 0, 2), "C": (1, 0, 0), "D": (1, 0, 1)}
    model = frame(places, ["A-B", "C-D"], {"A": "pinned", "B": "x y", "C": "fixed"}, [False, True])
    found = loaded(model, {"B": (0, 0, -1000)}, {"D": (0, 0, -1000)})
    assert found.stability.buckling_share == pytest.approx([4000 / EULER] * 2, rel=1.5e-3)


def test_loads_that_go_straight_into_a_support_show_nothing():
    beam = frame({"A": (0, 0, 0), "B": (2, 0, 0)}, ["A-B"], {"A": "fixed"})
    with pytest.raises(Undetermined, match="straight into supports"):
        loaded(beam, {"A": (70, 0, 0)})


def test_an_engine_cannot_hang_on_a_support():
    mounts, model = rubber(np.array([MOUNT[it] for it in RING])), frame(MOUNT, MOUNT_RESULTS, FIREWALL | {"E2": "x"})
    with pytest.raises(OutOfRange, match="'E2' is a support"):
        under_engine(*model, RING, mounts, False, *CENTRE, ("c",), *ENGINE_LOAD)
