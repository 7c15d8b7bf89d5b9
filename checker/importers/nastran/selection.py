"""Chooses the elements and subcases that a case asks for, and refuses what is no complete limit load."""

from collections.abc import Iterator, Sequence
from typing import Any

import numpy as np

from checker.importers import ImportedColumn, ImportedTable, Reading, TableFile
from checker.importers.nastran.forces import COMPONENTS, Forces, could_be_fastener
from checker.reading.ids import id_ranges, ids_in, listed, missing_from

_TYPES = "CBUSH, CFAST, CWELD, CBAR or CBEAM"
_WHOLE_STEP = 1e-5  # load steps are printed to six figures


def selected(forces: Forces, file: TableFile) -> Reading[ImportedTable]:
    """The table of forces, with a note of all that the file holds besides."""
    notes: list[str] = []
    subcases = _subcases(forces, file, notes)
    rows = _rows_of_elements(forces, file, notes)
    rows = rows[np.isin(forces.subcases[rows], subcases)]
    elements = np.unique(forces.elements[rows])
    _require_listed(elements, file, notes)
    rows = _at_last_steps(forces, rows, subcases, file, notes)
    _require_complete(forces, rows, subcases, elements, file)

    components = forces.components[rows]
    # Tension is positive in a bar however it is turned. Every other sign goes with the order of the nodes.
    by_node_order = np.ones(components.shape, bool)
    by_node_order[:, 0] = forces.is_spring[rows]
    if flipped := id_ranges(file.options.get("flip", ())):
        if unmatched := [id_range for id_range in flipped if not ids_in(elements, [id_range]).any()]:
            raise file.refusal(f"`flip` names {listed(unmatched[0])}, which is not among the elements read; remove it")
        components[by_node_order & ids_in(forces.elements[rows], flipped)[:, None]] *= -1
        components += 0.0  # no negative zeros
        by_node_order[:] = False
        notes.append(f"the signs of {listed(elements[ids_in(elements, flipped)])} are flipped")
    columns = [
        ImportedColumn("subcase", forces.subcases[rows]),
        ImportedColumn("element-id", forces.elements[rows]),
        *(
            ImportedColumn(title, components[:, index], unsigned=by_node_order[:, index])
            for index, title in enumerate(COMPONENTS)
        ),
    ]
    lines = forces.lines[rows]
    labels = {str(subcase): label for subcase, label in forces.labels.items() if label}
    table = ImportedTable(columns, lines if lines.any() else None, all_elements=forces.fasteners, case_labels=labels)
    if forces.unread_types:
        notes.append(f"force tables that are not read: {', '.join(sorted(forces.unread_types))}")
    return Reading(table, "; ".join(notes) or None, stale="; ".join(_doubts(forces, subcases, file)) or None)


def _doubts(forces: Forces, subcases: Sequence[int], file: TableFile) -> Iterator[str]:
    """What the file holds, or lacks, that could be a higher load. A case that chooses by id has answered them."""
    rivals = sorted(filter(could_be_fastener, forces.unread_types))
    if rivals and not file.options.get("elements"):
        mend = "if those are no fasteners, list the fasteners under `elements`"
        yield f"{file.path.name} also has forces of {', '.join(rivals)}, which are not read; {mend}"
    without_forces = sorted(forces.with_results - set(subcases))
    if without_forces and not file.options.get("subcases") and not file.is_random:
        mend = "ask for the forces in every subcase, or list those that count under `subcases`"
        yield f"{file.path.name} has results for subcase {listed(without_forces)}, but no forces of fasteners; {mend}"


def _subcases(forces: Forces, file: TableFile, notes: list[str]) -> list[int]:
    static, found = forces.static_subcases, sorted({*forces.static_subcases, *forces.unfit})
    if not found:
        raise file.refusal(_why_no_forces(forces, file))
    wanted = id_ranges(file.options.get("subcases", ()))
    for ids in wanted:
        if missing := missing_from(np.array(found), ids):
            raise file.refusal(
                f"it has no forces for the subcase {missing}, only for {listed(found)}; check `subcases`"
            )
    chosen = np.array(found)[ids_in(np.array(found), wanted)].tolist() if wanted else found
    if unfit := [subcase for subcase in chosen if subcase in forces.unfit]:
        why, line = forces.unfit[unfit[0]]
        otherwise = "combine root mean squares as `results` of type random, or give limit loads as a table"
        mend = f"choose the static ones with subcases: [{listed(static)}]" if static else otherwise
        raise file.refusal(f"the forces of subcase {unfit[0]} are {why}, not static limit loads; {mend}", line)
    if unused := sorted({*found, *forces.with_results} - set(chosen)):
        notes.append(f"subcases that are not used: {listed(unused)}")
    return chosen


def _why_no_forces(forces: Forces, file: TableFile) -> str:
    if file.is_random:
        return f"it has no root mean squares of {_TYPES} forces; run Nastran with FORCE(RMS) = ALL, or check `type`"
    if forces.unread_types:
        others = ", ".join(sorted(forces.unread_types))
        return f"it has no table of {_TYPES} forces, and those of {others} are not read; export them as a table"
    return f"it has no table of {_TYPES} forces; run Nastran with FORCE = ALL"


def _rows_of_elements(forces: Forces, file: TableFile, notes: list[str]) -> Any:
    """In the order of the file."""
    if wanted := id_ranges(file.options.get("elements", ())):
        rows = np.unique(np.concatenate([forces.rows_of(ids) for ids in wanted]))
    else:
        rows = np.flatnonzero(forces.is_fastener if forces.is_fastener.any() else ~forces.is_fastener)
        if len(rows) < len(forces.elements):
            notes.append(f"bars and beams that are not used: {listed(np.unique(forces.elements[~forces.is_fastener]))}")
    return rows[np.argsort(forces.lines[rows], kind="stable")]


def _require_listed(elements: Any, file: TableFile, notes: list[str]) -> None:
    for ids in id_ranges(file.options.get("elements", ())):
        if missing := missing_from(elements, ids):
            mend = "check `elements`, and list only ids that the model has"
            raise file.refusal(f"it has no {_TYPES} forces for the element {missing}; {mend}")
        if len(found := elements[ids_in(elements, [ids])]) < len(ids):
            notes.append(f"of the elements {listed(ids)}, the file has {listed(found)}")


def _at_last_steps(forces: Forces, rows: Any, subcases: Sequence[int], file: TableFile, notes: list[str]) -> Any:
    last = np.array([forces.last_steps[subcase] for subcase in subcases])
    for index in np.flatnonzero((np.abs(last - last.round()) > _WHOLE_STEP) | (last.round() < 1)).tolist():
        reached = f"subcase {subcases[index]} ends at the load step {last[index]:g}, so only a part of its load is on"
        raise file.refusal(f"{reached}; run it to the full load")
    is_last = forces.loads[rows] == last[np.searchsorted(subcases, forces.subcases[rows])]
    if not is_last.all():
        notes.append("each subcase is read at its last load step")
    return rows[is_last]


def _require_complete(forces: Forces, rows: Any, subcases: Sequence[int], elements: Any, file: TableFile) -> None:
    """A row that is there twice cannot stand in for another, as the table refuses repeated names."""
    counts = np.bincount(np.searchsorted(subcases, forces.subcases[rows]), minlength=len(subcases))
    for index in np.flatnonzero((counts < len(elements)) | (counts == 0)).tolist():
        missing = np.setdiff1d(elements, forces.elements[rows[forces.subcases[rows] == subcases[index]]])
        lacking = f"the element {listed(missing)}" if len(missing) else "forces of CBUSH, CFAST or CWELD elements"
        mend = "ask for their forces in every subcase and at its last step, or choose with `subcases` and `elements`"
        raise file.refusal(f"subcase {subcases[index]} lacks {lacking}; {mend}")
