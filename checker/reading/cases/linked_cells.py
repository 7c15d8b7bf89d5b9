"""Links in the cells of a table that is written out, and in the fields of a record."""

from dataclasses import replace

from checker.model.cases import LinkedCell
from checker.model.expression import Expression
from checker.model.kinds import Field
from checker.model.problems import refusal
from checker.reading.scalars import UNKNOWN
from checker.reading.yaml_files.tree import Map, Seq, Text, Tree, map_at, text_at


def without_links(written: Tree, field: Field) -> tuple[Tree, Field, tuple[LinkedCell, ...]]:
    """The table or record with each linked cell unknown, the field that reads it so, and the links."""
    cells: list[LinkedCell] = []

    def blanked(row: Tree, index: int | None) -> Tree:
        if not isinstance(row, Map):
            return row
        links = {name: cell for name, cell in row.items() if name in field.members and _is_link(cell)}
        cells.extend(LinkedCell(str(name), index, _link(cell, field, name)) for name, cell in links.items())
        return map_at({**row, **{name: text_at(UNKNOWN[0], cell.at) for name, cell in links.items()}}, row.at)

    plain: Tree
    if field.form == "table" and isinstance(written, Seq):
        plain = Seq(blanked(row, index) for index, row in enumerate(written))
        plain.at = written.at
    else:
        plain = blanked(written, None) if field.form == "record" else written
    if not cells:
        return written, field, ()
    linked = {cell.member: replace(field.members[cell.member], may_be_unknown=True) for cell in cells}
    return plain, replace(field, members={**field.members, **linked}), tuple(cells)


def _is_link(cell: Tree) -> bool:
    return isinstance(cell, Map) and set(cell) == {"equals"} and isinstance(cell["equals"], Text)


def _link(cell: Map, field: Field, name: str) -> Expression:
    if name in field.key or field.members[name].form not in ("quantity", "integer"):
        raise refusal(cell.at, f"only a number that does not name its row can be a link; write {name} out")
    return Expression(str(cell["equals"]), cell.at)
