"""Properties of every registered formula. Range guards are lifted, so that any numbers will do."""

import ast
import sys
from contextlib import ExitStack
from functools import cache, partial
from unittest import mock

import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st

from checker.expressions.checking import TypeChecker
from checker.expressions.formula import function_formula
from checker.expressions.registry import Registry
from checker.model.dimensions import ANGLE
from checker.model.types import Flag, Quantity, Words, fits

ROWS = 3
every_formula = pytest.mark.parametrize("function", [it for it in Registry() if it.is_formula], ids=lambda it: it.name)

# What the names in a shown formula mean, written without the engine.
MEANINGS = {
    "pi": np.pi, "abs": abs, "min": min, "max": max, "ln": np.log,
    "asin": np.arcsin, "acos": np.arccos, "atan": np.arctan, "atan2": np.arctan2,
    **{name: getattr(np, name) for name in ("sqrt", "sin", "cos", "tan", "exp", "log10", "floor", "ceil")},
}  # fmt: skip


def lets_all_pass(*_):
    """Stands in for a guard."""


@pytest.fixture(scope="module")
def unguarded():
    with ExitStack() as stack, np.errstate(all="ignore"):
        for module in [it for name, it in sys.modules.items() if name.startswith("standards.")]:
            for guard in {"valid_if", "open_unless"} & vars(module).keys():
                stack.enter_context(mock.patch.object(module, guard, lets_all_pass))
        yield


@cache
def shown_formula(function):
    return compile(ast.unparse(function_formula(function)), function.name, "eval")


@cache
def columns_for(function):
    words = [it.value for it in ast.walk(function_formula(function)) if isinstance(getattr(it, "value", None), str)]
    cells = {Quantity: st.floats(0.1, 10), Flag: st.booleans(), Words: st.sampled_from([*words, "other"])}
    return st.tuples(*(st.tuples(*[cells[type(it.type)]] * ROWS).map(np.array) for it in function.arguments))


def without_angle(value_type):
    """Inside a formula a radian is a plain number."""
    if not isinstance(value_type, Quantity):
        return value_type
    power = value_type.dimension.exponents[ANGLE.exponents.index(1)]
    return Quantity(value_type.dimension / ANGLE**power)


class RadiansAsNumbers(TypeChecker):
    def infer(self, node):
        return without_angle(super().infer(node))

    def _expect(self, node, wanted):
        return super()._expect(node, without_angle(wanted))


@every_formula
def test_the_dimensions_of_its_terms_give_the_declared_result(function):
    types = {slot.name: slot.type for slot in function.arguments}
    found = RadiansAsNumbers(Registry(), types.__getitem__).infer(function_formula(function))
    assert fits(found, without_angle(function.result.type))
    assert function.summary


@every_formula
@given(data=st.data())
def test_a_column_equals_its_rows_and_each_row_equals_the_shown_formula(unguarded, function, data):
    columns = data.draw(columns_for(function))
    whole = np.broadcast_to(function.run(*columns), ROWS)
    for row in range(ROWS):
        cells = {slot.name: column[row] for slot, column in zip(function.arguments, columns, strict=True)}
        alone, shown = function.run(**cells), partial(eval, shown_formula(function), MEANINGS | cells)
        if not isinstance(function.result.type, Quantity):
            assert whole[row] == alone == shown()
        elif np.isfinite(alone):
            assert (whole[row], float(shown())) == pytest.approx((float(alone),) * 2, rel=1e-9, abs=1e-12)
        else:
            np.testing.assert_equal(whole[row], alone)
