"""What can be wrong with a link to loads: it calls limit loads ultimate, or it takes only a sliver of them."""

from collections.abc import Iterator

import numpy as np

from checker.evaluating.values.scope import Scope
from checker.model.dimensions import FORCE, LENGTH, MOMENT
from checker.model.display import show_quantity
from checker.model.kinds import LEVEL
from checker.model.trace import Node
from checker.model.types import Quantity
from checker.model.values import Column, Gap, Value, same_rows
from checker.structure.facts import LIMIT, Taken, fact_of, level_of, loads_behind, loads_taken, words_in

# Up to eight equal parts may share a load. A slipped decimal point or a load in kN is further off.
LEAST_SHARE = 1 / 8
_WHOLE = 0.99
LONGEST_ARM = "longest_arm"  # the fact that bounds the arm over which a moment becomes a force


def doubts_about_link(node: Node, scope: Scope) -> Iterator[str]:
    """Why a finding that reads this input of `scope` cannot pass, unless evidence explains the input."""
    if not scope.item.kind.carries_loads or node.evidence or node.name not in scope.item.given:
        return
    if node.name == LEVEL:
        yield from _unfactored(node, scope)
    elif isinstance(node.type, Quantity):
        slivers = [sliver_in(taken, scope) for taken in loads_behind(node, scope)]
        if slivers and all(slivers):
            yield f"{slivers[0]}; link the whole load, or give {node.name} as {{equals: …, from: EVIDENCE}}"


def shares_taken(scope: Scope) -> Iterator[str]:
    """A sentence for each link that takes only a part of its load. No check can tell whether that part is right."""
    linked = [name for name, given in scope.item.given.items() if given.links and scope.item.kind.carries_loads]
    for name in linked:
        shares = {taken.load.path: _share(taken) for taken in loads_behind(scope.node(name), scope)}
        if shares and all(share is not None and LEAST_SHARE <= share < _WHOLE for share in shares.values()):
            path, share = next(iter(shares.items()))
            yield f"Its {name} is {100 * (share or 0):.0f} % of {path}, and other parts are assumed to take the rest."


def _share(taken: Taken) -> float | None:
    """The link's largest value over that of its load, or None if the two cannot be compared."""
    taker, load = taken.taker.type, taken.load.type
    if not (isinstance(taker, Quantity) and isinstance(load, Quantity) and taker.dimension == load.dimension):
        return None
    own, whole = _largest(taken.taker.value, None), _largest(taken.load.value, taken.rows)
    return own / whole if own is not None and whole else None


def sliver_in(taken: Taken, scope: Scope) -> str | None:
    """A sentence if the link is far smaller than the load that it takes, and None if it can be carrying it."""
    taker, load = taken.taker, taken.load
    if not (isinstance(taker.type, Quantity) and isinstance(load.type, Quantity) and load.item):
        return None
    own, whole = _largest(taker.value, None), _largest(load.value, taken.rows)
    if own is None or not whole:
        return None
    if (share := _share(taken)) is not None and share < LEAST_SHARE:
        return f"{taker.name} is only {100 * share:.2g} % of {load.path}"
    if (taker.type.dimension, load.type.dimension) in ((FORCE, MOMENT), (FORCE / LENGTH, FORCE)):
        arm = fact_of(scope.evaluation.scope(load.item, scope.pack), load.name, LONGEST_ARM)
        if arm and isinstance(arm.value, float) and own * arm.value < whole:
            return f"{taker.name} spreads {load.path} over more than {show_quantity(arm.value, 'm', 'si')}"
    return None


def _unfactored(own: Node, scope: Scope) -> Iterator[str]:
    for taken in loads_taken(scope, with_lower=True):
        level = level_of(taken, scope).value
        if not isinstance(own.value, Gap) and _loses_its_factor(own.value, level, taken.rows):
            yield f"{taken.load.path} holds limit loads, which would go without the factor of safety; remove {LEVEL}"
            return


def _loses_its_factor(own: Value, level: Value, rows: set[str] | None) -> bool:
    if isinstance(own, Column) and isinstance(level, Column):
        if same_rows(own.rows, level.rows):
            return bool(np.any((own.values != LIMIT) & (level.values == LIMIT)))
        limit_rows = {row for row, word in zip(level.rows, level.values, strict=True) if word == LIMIT}
        return any(word != LIMIT and row in limit_rows for row, word in zip(own.rows, own.values, strict=True))
    return LIMIT in words_in(level, rows) and words_in(own, None) != {LIMIT}


def _largest(value: Value, rows: set[str] | None) -> float | None:
    if not isinstance(value, Column):
        return abs(value) if isinstance(value, float) else None
    cells = value.values if rows is None else value.values[[row in rows for row in value.rows]]
    return float(np.nanmax(np.abs(cells), initial=0))
