"""What the lists of cores and plies refuse."""

import numpy as np
import pytest

from standards import Undetermined
from standards.laminates.layups import Cores, _refuse_core_among_plies, core_materials
from tests.standards.walls import layers


def core(family, cell_size):
    return Cores(
        *np.array([["core"], [family], ["a-basis"]]), *np.array([[48], [138], [24], [1.8], [0.6], [cell_size]])
    )


def test_only_a_honeycomb_has_a_cell_size():
    assert core_materials(core("honeycomb", 3.2)).cell_size == pytest.approx([3.2])
    for wrong in (core("honeycomb", 0), core("foam", 3.2)):
        with pytest.raises(Undetermined, match="cell_size"):
            core_materials(wrong)


@pytest.mark.parametrize("soft", [0, 1, 2])
def test_a_soft_ply_is_refused_only_between_stiff_ones(soft):
    plies, rows = layers(skin=[("carbon", 1, 0)] * 3), np.ones(3, dtype=bool)
    plies.modulus_1[soft], plies.shear_modulus[soft] = 52, 20
    if soft == 1:
        with pytest.raises(Undetermined, match="as soft as a core"):
            _refuse_core_among_plies(plies, rows)
    else:
        assert _refuse_core_among_plies(plies, rows) is None
