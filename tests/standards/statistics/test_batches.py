import numpy as np
import pytest

from standards.calculation import Undetermined
from standards.statistics.batches import batch_basis_value, batch_count, batches_differ

STRENGTHS = np.ravel(
    [
        [99.024, 103.341, 100.302, 98.463, 92.265, 103.488, 113.735, 108.173, 108.427, 116.260],
        [121.050, 111.223, 104.575, 103.223, 99.392, 87.342, 102.731, 96.369, 99.595, 97.071],
    ]
)
BATCHES = np.repeat(["a", "b", "c"], [7, 7, 6])


@pytest.mark.parametrize(("coverage", "value"), [(0.90, 63.2), (0.99, 34.6)])
def test_scatter_between_batches_gives_the_values_of_cmh_17(coverage, value):
    assert batch_basis_value(STRENGTHS, BATCHES, coverage, 0.95, 18, 0.05) == pytest.approx(value, abs=0.05)


def test_batches_differ_only_where_their_strengths_do():
    assert batches_differ(STRENGTHS, BATCHES, 0.025)
    assert not batches_differ(np.sort(STRENGTHS), np.resize(["a", "b", "c"], 20), 0.025)


def test_a_batch_of_one_specimen_or_without_a_name_gives_no_value():
    with pytest.raises(Undetermined, match="two specimens"):
        batch_basis_value(STRENGTHS, np.repeat(["a", "b"], [19, 1]), 0.9, 0.95, 18, 0.05)
    with pytest.raises(Undetermined, match="no batch"):
        batch_count(np.array(["a", ""]))


def test_specimens_without_batches_pass_no_basis_value(check, write):
    rows = ", ".join(f"{{specimen: s{n}, strength: {it} MPa}}" for n, it in enumerate(STRENGTHS))
    item = f"{{kind: strength_test, specimens: [{rows}], fewest_specimens: 18, design_strength: 85 MPa, basis: B}}"
    case = write("case.yaml", f"{{format: 1, name: Coupons, basis: [practice], items: {{coupons: {item}}}}}")
    finding = check(case).finding("SPECIMENS-BASIS-STRENGTH")
    assert finding.status == "open"
    assert "batch" in finding.reason


def test_batches_with_equal_means_take_the_tolerance_factor_of_all_specimens():
    """The variance within is 4, so the deviation is √(4 × 5 / 6). The B-basis factor for 18 specimens is 1.974."""
    strengths, batches = np.tile([97.0, 99, 100, 100, 101, 103], 3), np.repeat(["a", "b", "c"], 6)
    found = batch_basis_value(strengths, batches, 0.9, 0.95, 18, 0.05)
    assert found == pytest.approx(100 - 1.974 * np.sqrt(10 / 3), abs=0.002)
