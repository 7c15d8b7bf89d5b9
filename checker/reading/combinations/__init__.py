"""A table of loads that is combined from several results: signed sums, thermal states and random loads.

`results` names the load cases of the files, `recipes` says how the case combines them, and `summing` does it.
"""

from collections.abc import Iterable, Sequence
from functools import reduce
from typing import Any

import numpy as np

from checker.model.cases import Given
from checker.model.kinds import Field
from checker.model.problems import Problems, refusal
from checker.reading.combinations.recipes import Recipe, read_recipes
from checker.reading.combinations.results import ReadPart, Results, read_results
from checker.reading.combinations.summing import combined_tables
from checker.reading.schemas import ANYTHING, COMBINED_LOADS
from checker.reading.tables.source import file_keys
from checker.reading.yaml_files.tree import Map
from checker.reading.yaml_files.validation import validate


def read_combined(written: Map, table: Field, read_part: ReadPart) -> Given:
    """A row for each combination at each place. A load case that none of them uses leaves the findings open."""
    if not table.key:
        raise refusal(written.at, f"the rows of {table.name} are no load cases, so they cannot be combined")
    if "file" in written:
        raise refusal(written.key_at("file"), "combined loads name each file under `results`; move it there")
    problems = Problems()
    known_keys = dict.fromkeys(file_keys(), ANYTHING) | COMBINED_LOADS["properties"]
    validate(written, COMBINED_LOADS | {"properties": known_keys}, problems)
    problems.refuse_if_any()
    results = read_results(written, table, read_part)
    recipes = read_recipes(written["combinations"], results)
    set_aside = [results.named(name).name for name in written.get("not_used", ())]
    parts = results.parts

    notes = [*results.notes, *(part.note for part in parts)]
    if set_aside:
        notes.append(f"load cases that are not used: {', '.join(set_aside)}")
    doubts = [*(part.stale for part in parts), _unused(results, recipes.values(), set_aside)]
    # Each place has its sign as read or the other one, so the reversed reading alone settles the doubt.
    combined, *with_other_signs = combined_tables(results, recipes, written.at)
    files = list(dict.fromkeys(part.file for part in parts if part.file))
    return Given(
        combined,
        written.at,
        file=files[0] if files else None,
        companions=tuple(files[1:]),
        note=_joined(notes),
        stale=_joined(doubts),
        other_readings=results.sign_doubt and results.sign_doubt._replace(values=tuple(with_other_signs)),
        all_elements=_all_elements(parts),
    )


def _unused(results: Results, recipes: Iterable[Recipe], set_aside: Sequence[str]) -> str | None:
    used = {name for recipe in recipes for case in recipe.load_cases for name in (case.name, case.made_from)}
    unused = [case.described for case in results.load_cases.values() if case.name not in {*used, *set_aside}]
    if not unused:
        return None
    return f"no combination uses {', '.join(unused)}; add each to one, or list it under `not_used`"


def _all_elements(parts: Sequence[Given]) -> Any:
    known = [part.all_elements for part in parts if part.all_elements is not None]
    return reduce(np.union1d, known) if known else None


def _joined(sentences: Sequence[str | None]) -> str | None:
    return "; ".join(dict.fromkeys(filter(None, sentences))) or None
