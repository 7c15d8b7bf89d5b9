"""The signs in the bundled kinds' `load_line`. Bending comes from forces, so a wrong sign shows as large couples."""

import numpy as np
import pytest

from checker.checking import open_library
from checker.evaluating.values.scope import Evaluation
from checker.exports.load_lines import load_line
from checker.reading.cases.case import read_case


@pytest.fixture(scope="module")
def evaluation(cases):
    return Evaluation(*read_case(cases / "two-seater" / "case.yaml", open_library(), ()))


@pytest.mark.parametrize(("item", "axes"), [("wing", "xz"), ("tailplane", "x"), ("fin", "x"), ("fuselage", "yz")])
def test_the_forces_alone_give_most_of_the_bending(evaluation, item, axes):
    cases = load_line(evaluation.scope(item, evaluation.case.basis[0])).cases.values()
    for axis in map("xyz".index, axes):
        couples, whole = [], []
        for points, forces, moments, _ in cases:
            cut = 2 * len(points) // 3 if item == "fuselage" else 0  # behind the wing
            couples.append(moments[cut:, axis].sum())
            whole.append(couples[-1] + np.cross(points[cut:] - points[cut], forces[cut:])[:, axis].sum())
        assert np.abs(couples).max() < 0.3 * np.abs(whole).max()
