import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st

from standards.calculation import OutOfRange
from standards.fatigue.load_transfer import load_transfer, shear_planes

springs = st.floats(0.05, 20)


def solve(plates, fastener=1.0):
    """`plates` maps a name to its role and its bays' stiffness, with None where it has no hole."""
    rows = np.array([str(at + 1) for at in range(max(len(bays) for _, bays in plates.values()))])
    holes = [
        (f"{name}{row}", name, row, role, bay)
        for name, (role, bays) in plates.items()
        for row, bay in zip(rows, bays, strict=True)
        if bay
    ]
    names, plate, row, role, bay = map(np.array, zip(*holes, strict=True))
    roles = np.array([role for role, _ in plates.values()])
    layout = shear_planes(tuple(plates), roles, rows, names, plate, row)
    return load_transfer(names, plate, row, role, bay, rows, layout, np.full(len(layout.rows), fastener))


def test_three_equal_rows_match_the_hand_calculation():
    # Compatibility of a bay: (1 − P)/k − P/k = (P − (1 − 2P))/k_f, so P = (k + k_f) / (3k + 2k_f).
    found = solve({"a": ("loaded", [4, 4, 4]), "b": ("reacting", [4, 4, 4])})
    assert found.fastener_load[:3] == pytest.approx([5 / 14, 4 / 14, 5 / 14])
    assert found.plate_load[:3] == pytest.approx([5 / 14, 9 / 14, 1])


def test_a_doubler_takes_load_as_a_spring_beside_the_skin():
    # Two fasteners and the doubler in series have the stiffness 1 / (2 + 1/2), against the skin's 4.
    found = solve({"skin": ("through", [4, 4]), "doubler": ("doubler", [2, 2])})
    assert found.plate_load == pytest.approx([1, 1, 0.4 / 4.4, 0.4 / 4.4])


@given(data=st.data(), rows=st.integers(1, 7), fastener=springs)
def test_the_rows_carry_the_applied_load_between_them(data, rows, fastener):
    roles = data.draw(st.permutations(["loaded", "reacting", "reacting", "loaded"]))
    bays = st.lists(springs, min_size=rows, max_size=rows)
    found = solve({name: (role, data.draw(bays)) for name, role in zip("abcd", roles, strict=True)}, fastener)
    is_loaded = np.repeat(roles, rows) == "loaded"
    assert found.fastener_load[is_loaded].sum() == pytest.approx(1)
    assert found.fastener_load.reshape(4, rows).sum(axis=0) == pytest.approx(0, abs=1e-9)
    assert found.residual < 1e-9


@given(rows=st.integers(2, 8), bay=springs, fastener=springs)
def test_a_symmetric_joint_shares_the_load_symmetrically(rows, bay, fastener):
    strap = ("reacting", [bay / 2] * rows)
    found = solve({"a": strap, "b": ("loaded", [bay] * rows), "c": strap}, fastener)
    upper, middle, lower = found.fastener_load.reshape(3, rows)
    assert middle == pytest.approx(middle[::-1], abs=1e-9)
    assert upper == pytest.approx(lower, abs=1e-9)


def test_only_a_plate_between_two_opposed_ones_is_in_double_shear():
    strap = ("reacting", [1, 1])
    found = solve({"a": ("reacting", [1, None]), "b": ("loaded", [1, 1]), "c": strap})
    assert dict(zip(found.rows, found.planes, strict=True)) == {"a1": 2, "b1": 2, "b2": 1, "c1": 2, "c2": 1}
    assert set(solve({"a": strap, "b": strap, "c": ("loaded", [1, 1])}).planes) == {1}


@pytest.mark.parametrize(
    ("first", "second", "complaint"),
    [
        (("loaded", [1, 1, 1]), ("loaded", [1, 1, 1]), "must react"),
        (("reacting", [1, 1, 1]), ("doubler", [1, 1, 1]), "must be loaded"),
        (("loaded", [1, None, 1]), ("reacting", [1, 1, 1]), "every row that it passes"),
        (("loaded", [1, 1, None]), ("reacting", [1, 1, 1]), "must reach the last row"),
        (("loaded", [1, 1, 1]), ("reacting", [None, 1, 1]), "must reach the first row"),
        (("loaded", [None, 1, 1]), ("reacting", [1, 1, 1]), "holes in two plates"),
        (("through", [1]), ("doubler", [1]), "needs two rows"),
        (("through", [1]), ("doubler", [None]), "has no holes"),
    ],
)
def test_a_stack_that_is_no_joint_is_refused(first, second, complaint):
    with pytest.raises(OutOfRange, match=complaint):
        solve({"a": first, "b": second})


def test_stiffer_fasteners_load_the_end_rows_more():
    found = solve({"a": ("loaded", [4, 4, 4]), "b": ("reacting", [4, 4, 4])}, fastener=3)
    assert found.fastener_load[:3] == pytest.approx([7 / 18, 4 / 18, 7 / 18])
    assert list(found.mate) == ["b1", "b2", "b3", "a1", "a2", "a3"]


@pytest.mark.parametrize(("upper", "lower", "mate"), [(3, 1, "a1"), (1, 3, "c1")])
def test_straps_share_the_load_by_stiffness_and_the_stiffer_is_the_mate(upper, lower, mate):
    found = solve({"a": ("loaded", [upper]), "b": ("reacting", [4]), "c": ("loaded", [lower])})
    assert found.applied == pytest.approx([upper / 4, 0, lower / 4])
    assert list(found.mate) == ["b1", mate, "b1"]


def test_a_holes_mate_is_the_one_that_gives_it_most_load_and_not_the_one_that_slips_most():
    found = solve({"a": ("loaded", [3]), "b": ("reacting", [4]), "c": ("loaded", [1])}, fastener=[10, 1])
    assert list(found.mate) == ["b1", "a1", "b1"]
