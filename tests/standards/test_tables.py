"""The functions with which users' packs may stack load cases."""

import pytest

from checker.expressions.registry import Registry
from standards.mounts.conditions import side_cases


@pytest.mark.parametrize("subject", ["ground", "mounts", "surfaces"])
def test_two_empty_tables_join_to_an_empty_one(subject):
    joined, no_cases = (Registry().find(f"{subject}.{name}").run for name in ("joined", "no_cases"))
    assert joined(no_cases(), no_cases()).rows == ()


def test_joined_tables_keep_their_rows_in_order():
    joined = Registry().find("mounts.joined").run(side_cases(1.0), side_cases(2.0))
    assert list(abs(joined.n_y)) == [1, 1, 2, 2]
