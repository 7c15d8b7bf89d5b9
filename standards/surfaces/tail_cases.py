"""Lays out the load cases of a tailplane or a fin. Each starts from a trimmed case, and adds an increment to it."""

from collections.abc import Sequence
from dataclasses import dataclass, replace

import numpy as np

from standards import open_unless, solver
from standards.quantities import Distance, Flags, Force, Labels, Mass, Moment, Ratio, Series, Texts, Values
from standards.tables import column_names, empty_table, joined_tables

REFERENCE = "Tail load cases, as in paragraphs 421 to 427 and 441 to 447 of the codes"


@dataclass(frozen=True)
class TailCases:
    """`trim` names the trimmed case. Each half of a tailplane carries half of the loads, times its share.

    `rolling_moment` is that of a tailplane on the fin, right side up. It loads both of them.
    """

    rows: Labels
    case: Texts
    group: Texts
    trim: Texts
    loading: Texts
    mass: Series[Mass]
    load_factor: Series[Ratio]
    angle_load: Series[Force]
    camber_load: Series[Force]
    left_share: Series[Ratio]
    right_share: Series[Ratio]
    rolling_moment: Series[Moment]


@solver(reference=REFERENCE, method="One case for each trimmed case, with the same load on both sides.")
def trimmed(
    trim: Texts,
    loading: Texts,
    mass: Series[Mass],
    load_factor: Series[Ratio],
    angle_load: Series[Force],
    camber_load: Series[Force],
) -> TailCases:
    """The loads that keep the aeroplane in balance."""
    cells = (trim, "balancing", trim, loading, mass, load_factor, angle_load, camber_load, 1.0, 1.0, 0.0)
    return TailCases(tuple(trim), *(np.broadcast_to(cell, len(trim)) for cell in cells))


@solver(reference=REFERENCE, method="Keeps the trimmed cases that are marked, and adds the increments to each.")
def from_trim(
    group: str,
    name: str,
    balanced: TailCases,
    marked: Flags,
    angle_increment: Series[Force],
    camber_increment: Series[Force],
    rolling_moment: Series[Moment],
) -> TailCases:
    """One family of cases."""
    open_unless(marked.any(), f"no trimmed case is there to start '{name}' from")
    changed = replace(
        balanced,
        angle_load=balanced.angle_load + angle_increment,
        camber_load=balanced.camber_load + camber_increment,
        rolling_moment=balanced.rolling_moment + rolling_moment,
    )
    return picked(
        changed, np.flatnonzero(marked), group, [f"{name} / {case_name}" for case_name in balanced.case[marked]]
    )


@solver(
    reference=REFERENCE,
    method="For each loading and altitude, takes the marked trimmed case of that loading, at that altitude if "
    "it has one, and adds the gust's increment to its angle load, in each direction.",
)
def gusts(
    name: str,
    balanced: TailCases,
    marked: Flags,
    conditions: Labels,
    loading: Texts,
    increment: Series[Force],
    rolling_moment: Series[Moment],
) -> TailCases:
    """The gusts at one design speed."""
    level = {balanced.loading[index]: index for index in np.flatnonzero(marked)[::-1]}
    # A trimmed case is named by its family, its loading with any altitude, and its point.
    aloft = {balanced.trim[index].partition(" / ")[2].rpartition(" / ")[0]: index for index in np.flatnonzero(marked)}
    open_unless({*loading} <= level.keys(), f"a loading has no trimmed case to start '{name}' from")
    starts = [aloft.get(condition, level[own]) for condition, own in zip(conditions, loading, strict=True)]

    def gust(direction: str, sign: int) -> TailCases:
        cases = picked(balanced, starts, "gust", [f"{name}, {direction} / {condition}" for condition in conditions])
        rolling = cases.rolling_moment + sign * rolling_moment
        return replace(cases, angle_load=cases.angle_load + sign * increment, rolling_moment=rolling)

    return joined(gust("positive", 1), gust("negative", -1))


@solver(
    reference=REFERENCE,
    method="Takes the cases with the highest and the lowest load. One side keeps its load and the other has a share "
    "of it, each side in turn.",
)
def unsymmetrical(symmetrical: TailCases, share: Ratio) -> TailCases:
    """The tailplane's unsymmetrical cases."""
    extremes = extremes_of(symmetrical)

    def with_less_on(side: str) -> TailCases:
        names = [f"less on the {side} / {case_name}" for case_name in symmetrical.case[extremes]]
        cases = picked(symmetrical, extremes, "unsymmetrical", names)
        less = np.full(len(extremes), share)
        return replace(cases, left_share=less) if side == "left" else replace(cases, right_share=less)

    return joined(with_less_on("left"), with_less_on("right"))


@solver(reference=REFERENCE, method="Each case as it is, and again with every load reversed.")
def mirrored(cases: TailCases) -> TailCases:
    """A fin's cases to both sides."""
    names = tuple(f"mirrored {case_name}" for case_name in cases.case)
    return joined(cases, replace(scaled(cases, -1), rows=names, case=np.array(names)))


@solver(
    reference=REFERENCE,
    method="The fin has no air load in these cases, and carries the moment of the two halves about the centreline.",
)
def carried_by_fin(unsymmetrical: TailCases, arm: Distance) -> TailCases:
    """The tailplane's unsymmetrical cases, as a fin feels them that carries the tailplane."""
    names = [f"fin under the tailplane, {case_name}" for case_name in unsymmetrical.case]
    cases = picked(unsymmetrical, range(len(names)), "tailplane on fin", names)
    moment = (cases.right_share - cases.left_share) * (cases.angle_load + cases.camber_load) * arm / 2
    nothing, whole = np.zeros(len(names)), np.ones(len(names))
    return replace(
        cases, angle_load=nothing, camber_load=nothing, left_share=whole, right_share=whole, rolling_moment=moment
    )


@dataclass(frozen=True)
class Extremes:
    highest: str
    lowest: str


@solver(reference=REFERENCE, method="Of equal loads, the first case is named.")
def extreme_cases(case: Texts, load: Series[Force]) -> Extremes:
    """The names of the cases with the highest and the lowest load."""
    return Extremes(case[np.argmax(load)], case[np.argmin(load)])


@solver(reference=REFERENCE, method="A table without rows.")
def no_cases() -> TailCases:
    """Stands for a family of cases that does not apply."""
    return empty_table(TailCases)


@solver(reference=REFERENCE, method="The rows of the first table, then those of the second.")
def joined(first: TailCases, second: TailCases) -> TailCases:
    """Two families of cases as one table."""
    return joined_tables(first, second)


def picked(cases: TailCases, indices: Values, group: str, names: Sequence[str]) -> TailCases:
    """Some rows of a table, under new names."""
    columns = {name: getattr(cases, name)[np.asarray(indices)] for name in column_names(cases)}
    return TailCases(tuple(names), **columns | {"case": np.array(names), "group": np.full(len(names), group)})


def extremes_of(cases: TailCases) -> list[int]:
    """The rows with the highest and the lowest load."""
    load = cases.angle_load + cases.camber_load
    return list(dict.fromkeys([int(np.argmax(load)), int(np.argmin(load))]))


def scaled(cases: TailCases, factor: float) -> TailCases:
    """The cases with their loads multiplied by a factor."""
    loads = {name: factor * getattr(cases, name) for name in ("angle_load", "camber_load", "rolling_moment")}
    return replace(cases, **loads)
