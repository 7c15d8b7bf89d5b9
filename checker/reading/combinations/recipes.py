"""Spells out a case's `combinations`: each permutation of sign, with each random load and each thermal state."""

import math
import re
from collections.abc import Iterator
from itertools import product
from typing import NamedTuple

from checker.model.kinds import Field
from checker.model.problems import refusal
from checker.reading.combinations.results import QUASI_STATIC, RANDOM, THERMAL, LoadCase, Results, is_load
from checker.reading.scalars import read_quantity
from checker.reading.yaml_files.tree import Map, Seq, Text, text_at

_TERM = re.compile(r"(±|\+/?-|[-−+])?\s*(?:([0-9.][-+0-9.,eE]*)\s*[*×]\s*)?(.+)")
_SIGNS = {None: (1,), "+": (1,), "-": (-1,), "−": (-1,), "±": (1, -1), "+-": (1, -1), "+/-": (1, -1)}
_MOST_SIGN_SETS = 2**12


class Term(NamedTuple):
    """A load case times a factor."""

    factor: float
    load_case: LoadCase

    def __str__(self) -> str:
        times = "" if abs(self.factor) == 1 else f"{abs(self.factor):g}*"
        return f"{'-' if self.factor < 0 else '+'}{times}{self.load_case.name}"


class Vibration(NamedTuple):
    """A random load at its number of sigma. `signs` are those of the columns whose direction matters."""

    sigma: float
    load_case: LoadCase
    signs: dict[str, int]
    is_root_sum_square: bool

    def __str__(self) -> str:
        directions = ["-" if sign < 0 else "+" for sign in self.signs.values()]
        size = f"{self.sigma:g} sigma {self.load_case.name}"
        if len(directions) > 1:
            size += f" ({' '.join(map(str.__add__, directions, self.signs))})"
        elif directions:
            size = directions[0] + size
        return f"rss {size}" if self.is_root_sum_square else size


class Recipe(NamedTuple):
    """One combination, with every sign settled."""

    family: str
    terms: tuple[Term, ...]
    vibration: Vibration | None
    thermal: LoadCase | None

    @property
    def load_cases(self) -> list[LoadCase]:
        """All that it is made of."""
        others = (self.vibration.load_case if self.vibration else None, self.thermal)
        return [*(term.load_case for term in self.terms), *filter(None, others)]

    def __str__(self) -> str:
        parts = (" ".join(map(str, self.terms)), str(self.vibration or ""), self.thermal.name if self.thermal else "")
        return f"{self.family}: {', '.join(filter(None, parts))}"


def has_direction(column: Field) -> bool:
    """False for a magnitude, and for a component of a resultant, of which only the size counts."""
    is_magnitude = any(bound.relation in ("min", "above") and bound.value >= 0 for bound in column.bounds)
    return not (is_magnitude or column.component_of)


def read_recipes(combinations: Seq, results: Results) -> dict[str, Recipe]:
    """Every combination that the entries stand for, each under a name of its own."""
    recipes: dict[str, Recipe] = {}
    for written in combinations:
        for recipe in _spelt_out(written, results):
            if recipes.setdefault(str(recipe), recipe) is not recipe:
                raise refusal(written.at, f"the combination '{recipe}' is there twice; remove one, or rename it")
    return recipes


def _spelt_out(written: Map, results: Results) -> Iterator[Recipe]:
    """The state without a thermal load is always among them, since a thermal load may relieve."""
    if not written.keys() & {"sum", "random", "thermal"}:
        raise refusal(written.at, "this combination has no loads; give `sum`, `random` or `thermal`")
    terms = [_term(text, results) for text in written.get("sum", ())]
    names = [choices[0].load_case.name for choices in terms]
    if len(set(names)) < len(names):
        raise refusal(written["sum"].at, "this sum has a load case twice; name each once, with its whole factor")
    if math.prod(map(len, terms)) > _MOST_SIGN_SETS:
        raise refusal(written["sum"].at, f"this sum has more than {_MOST_SIGN_SETS} sets of signs; split it")
    vibrations = _vibrations(written, results) or [None]
    states = [None, *(results.named(name, THERMAL) for name in written.get("thermal", ()))]
    for signed_terms, vibration, state in product(product(*terms), vibrations, states):
        if signed_terms or vibration or state:
            yield Recipe(str(written["name"]), signed_terms, vibration, state)


def _term(written: Text, results: Results) -> list[Term]:
    """The term with each sign that it may take."""
    match = _TERM.fullmatch(written.strip())
    if written in results.load_cases and not written.startswith(tuple(filter(None, _SIGNS))):
        return [Term(1, results.named(written, QUASI_STATIC))]
    if match is None:
        raise refusal(written.at, "this term is empty; write it like ±X, -Y or 2.5*Z")
    sign, factor, name = match.groups()
    size = read_quantity(text_at(factor, written.at), "", "the factor") if factor else 1
    if size == 0:
        raise refusal(written.at, f"'{written}' adds nothing; remove it, and list {name} under `not_used`")
    load_case = results.named(text_at(name, written.at), QUASI_STATIC)
    return [Term(direction * size, load_case) for direction in _SIGNS[sign]]


def _vibrations(written: Map, results: Results) -> list[Vibration | None]:
    """One axis of excitation at a time. A root mean square has no sign, so every sign that matters is tried."""
    _require_choices(written)
    if "random" not in written:
        return []
    sigma = read_quantity(written["sigma"], "", "sigma")
    if sigma < 1:
        raise refusal(written["sigma"].at, f"sigma is {written['sigma']}; it must be at least 1, and is usually 3")
    vibrations: list[Vibration | None] = []
    for name in written["random"]:
        load_case = results.named(name, RANDOM)
        columns = [results.table.members[key] for key in load_case.cells if key not in results.table.key]
        directed = [column.name for column in columns if is_load(column) and has_direction(column)]
        for signs in product((1, -1), repeat=len(directed)):
            by_column = dict(zip(directed, signs, strict=True))
            vibrations.append(Vibration(sigma, load_case, by_column, written.get("join") == "rss"))
    return vibrations


def _require_choices(written: Map) -> None:
    """Projects differ in these, so neither has a default."""
    is_needed = {"sigma": "random" in written, "join": "random" in written and "sum" in written}
    mends = {
        "sigma": "a random load needs its number of sigma; give it, like sigma: 3",
        "join": "say how the random load joins the sum; give join: add, or join: rss for the root sum of squares",
    }
    for key, mend in mends.items():
        if is_needed[key] and key not in written:
            raise refusal(written.at, mend)
        if key in written and not is_needed[key]:
            raise refusal(written.key_at(key), f"{key} has nothing to act on in this combination; remove it")
