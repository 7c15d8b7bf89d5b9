"""The functions, operators and constants that every expression may use."""

import ast
import math
from collections.abc import Callable
from functools import reduce
from typing import Any, Literal, NamedTuple

import numpy as np

CONSTANTS = {"pi": math.pi}
ARITHMETIC: dict[type, Callable[..., Any]] = {
    ast.Add: np.add, ast.Sub: np.subtract, ast.Mult: np.multiply, ast.Div: np.divide, ast.Pow: np.power,
    ast.USub: np.negative, ast.Not: np.logical_not,
}  # fmt: skip

# How a result's dimension follows from the arguments'.
Signature = Literal["same", "root", "of_angle", "to_angle", "slope_to_angle", "plain", "counts", "logic"]


class Builtin(NamedTuple):
    run: Callable[..., Any]
    signature: Signature
    arity: int | None = 1  # None: two or more
    over_rows: bool = False


BUILTINS = {
    "abs": Builtin(np.abs, "same"),
    "min": Builtin(lambda *values: reduce(np.minimum, values), "same", None),
    "max": Builtin(lambda *values: reduce(np.maximum, values), "same", None),
    "sqrt": Builtin(np.sqrt, "root"),
    "sin": Builtin(np.sin, "of_angle"),
    "cos": Builtin(np.cos, "of_angle"),
    "tan": Builtin(np.tan, "of_angle"),
    "asin": Builtin(np.arcsin, "to_angle"),
    "acos": Builtin(np.arccos, "to_angle"),
    "atan": Builtin(np.arctan, "to_angle"),
    "atan2": Builtin(np.arctan2, "slope_to_angle", 2),
    "exp": Builtin(np.exp, "plain"),
    "ln": Builtin(np.log, "plain"),
    "log10": Builtin(np.log10, "plain"),
    "floor": Builtin(np.floor, "plain"),
    "ceil": Builtin(np.ceil, "plain"),
    "highest": Builtin(np.max, "same", over_rows=True),
    "lowest": Builtin(np.min, "same", over_rows=True),
    "total": Builtin(np.sum, "same", over_rows=True),
    "mean": Builtin(np.mean, "same", over_rows=True),
    "first": Builtin(lambda values: values[0], "same", over_rows=True),
    "last": Builtin(lambda values: values[-1], "same", over_rows=True),
    "row_count": Builtin(len, "counts", over_rows=True),
    "all": Builtin(np.all, "logic", over_rows=True),
    "any": Builtin(np.any, "logic", over_rows=True),
}

# These look at their arguments before, or instead of, calculating them.
SPECIAL_FORMS = ("given", "signed", "needs", "at", "only", "row_names", "distinct_count", "stack", "thermal_part")
