import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st

from standards import OutOfRange
from standards.rigs.clearance import neighbour_gaps
from standards.rigs.levers import hanger_moment, layout
from standards.rigs.stock import lightest_sections
from standards.rigs.tree import tree_of


@st.composite
def whiffletrees(draw):
    """Any tree over neighbouring clamps, with either end first."""
    count = draw(st.integers(2, 12))
    numbers = st.lists(st.floats(0.5, 1), min_size=count, max_size=count)
    clamps = [str(it) for it in range(count)]
    loose, levers = list(clamps), []
    while len(loose) > 1:
        at = draw(st.integers(0, len(loose) - 2))
        ends = draw(st.permutations(loose[at : at + 2]))
        levers.append((f"L{len(levers)}", *ends, draw(st.sampled_from(["first", "second", "both"]))))
        loose[at : at + 2] = [levers[-1][0]]
    return clamps, np.cumsum(draw(numbers)), 100 * np.array(draw(numbers)), *zip(*levers, strict=True)


@given(whiffletrees())
def test_any_tree_hangs_from_its_centre_of_gravity_and_each_lever_is_in_balance(tree):
    _, position, mass, levers, *_ = tree
    length, line_mass = np.full(len(levers), 12.0), np.full(len(levers), 0.05)
    hung = layout(*tree, length, line_mass, np.full(len(levers), 0.3))
    masses = [*mass, *(length * line_mass), *[0.3] * len(levers)]
    places = [*position, *(hung.beam_start + hung.beam_end) / 2, *hung.hanger]
    assert hung.mass[-1] == pytest.approx(sum(masses))
    assert hung.hanger[-1] == pytest.approx(np.average(places, weights=masses))
    other_side = hanger_moment(
        hung.second_mass, hung.span - hung.arm, line_mass, length - hung.span - hung.overhang, 9.81
    )
    assert hanger_moment(hung.first_mass, hung.arm, line_mass, hung.overhang, 9.81) == pytest.approx(other_side)


def test_without_overhang_the_moment_is_the_published_one():
    """Tatarevičová (2016), section 5.1.1."""
    assert hanger_moment(36.9, 33.5 * 0.768 / 70.4, 1.081, 0, 9.81) == pytest.approx(133.0, abs=0.005)


@pytest.mark.parametrize(
    ("levers", "complaint"),
    [
        (["x a b"], "'c' and 'x' hang from no lever"),
        (["x a b", "y x d"], "'d' is neither"),
        (["x a b", "y x a"], "'a' hangs from 2"),
        (["x a b", "y y c"], "hangs from itself"),
        (["a b c"], "names a clamp and a lever"),
    ],
)
def test_anything_but_one_tree_over_all_clamps_is_refused(levers, complaint):
    with pytest.raises(OutOfRange, match=complaint):
        tree_of(("a", "b", "c"), *zip(*map(str.split, levers), strict=True))


def test_a_beam_that_outweighs_its_loads_is_refused():
    with pytest.raises(OutOfRange, match="does not balance"):
        layout(("a", "b"), [0, 1], [1, 1], ("x",), ["a"], ["b"], ["first"], [5], [10], [0])


def test_beams_that_overlap_have_a_negative_gap():
    found = neighbour_gaps(
        tuple("abcd"), [0, 1, 2, 3], tuple("xyz"), "acx", "bdy", [0.5, 2.5, 1.5], [-0.7, 1.3, 0], [1.7, 3.7, 3]
    )
    assert dict(zip(found.rows, found.gap, strict=True)) == pytest.approx({"x to y": -0.4})


@pytest.mark.parametrize(
    ("mass", "section"),
    [(10, "light"), (18, "middle"), (40, "heavy"), (900, "(none passes)"), (np.nan, "(a mass is unknown)")],
)
def test_the_lightest_section_carries_its_own_weight_too(mass, section):
    """On a 2 m lever the moment over g is the mass on one end, plus half the line mass."""
    catalogue = ("heavy", "light", "middle"), np.array([100, 18.4, 30]), np.array([3, 1, 2])
    lever = [np.array([it]) for it in ("bar", 2.0, mass, mass, 2.0, 0.0)]
    assert lightest_sections(("bar", "idle"), *catalogue, *lever, 1, 1).section == [section, "(not used)"]


def test_one_unknown_mass_among_a_beams_uses_leaves_its_section_unknown():
    levers = [np.array(it) for it in (["bar"] * 2, [2.0, 2], [10, np.nan], [10.0, 10], [2.0, 2], [0.0, 0])]
    found = lightest_sections(("bar",), ("only",), np.array([100]), np.array([3]), *levers, 1, 1)
    assert found.section == ["(a mass is unknown)"]
