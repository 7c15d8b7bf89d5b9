"""A table in any dialect reads back the same, or is refused."""

import tempfile
from contextlib import suppress
from pathlib import Path

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from checker.model.problems import InputRefused, Problems
from checker.model.units import parse_quantity
from checker.reading.cases.values import read_given
from checker.reading.yaml_files.tree import parse_tree

# Exact by definition: the pound-force is 0.45359237 kg times 9.80665 m/s2.
NEWTONS = {"N": 1, "kN": 1e3, "daN": 10, "lbf": 4.4482216152605}
NUMBERS = st.integers(-(10**8), 10**8).map(lambda thousandths: thousandths / 1000)
ROWS = st.lists(st.tuples(NUMBERS, NUMBERS), min_size=1, max_size=6)
DIALECTS = st.fixed_dictionaries(
    {
        "separator": st.sampled_from([",", ";", "\t", "|", "   "]),
        "marks": st.sampled_from([(".", ""), (",", ""), (".", ","), (",", "."), (",", "\N{NO-BREAK SPACE}")]),
        "places": st.sampled_from([3, 4]),
        "line_end": st.sampled_from(["\n", "\r\n", "\r"]),
        "encoding": st.sampled_from(["utf-8", "utf-8-sig", "utf-16", "cp1252"]),
        "brackets": st.sampled_from(["[]", "()"]),
        "unit": st.sampled_from(list(NEWTONS)),
        "is_quoted": st.booleans(),
    }
)


def written(rows, separator, marks, places, line_end, encoding, brackets, unit, is_quoted):
    def line(cells):
        return separator.join(f'"{it}"' if is_quoted or separator in it else it for it in cells)

    def number(value):
        return f"{value:,.{places}f}".translate(str.maketrans({".": marks[0], ",": marks[1]}))

    titles = ["case", *(f"{name} {unit.join(brackets)}" for name in ("axial", "shear"))]
    lines = [line(titles), *(line([f"LC{at}", *map(number, row)]) for at, row in enumerate(rows, 1))]
    return (line_end.join(lines) + line_end).encode(encoding)


def read_back(content, field):
    with tempfile.TemporaryDirectory() as folder:
        Path(folder, "loads.csv").write_bytes(content)
        columns = read_given(parse_tree("loads.csv", "case.yaml", Problems()), field, Path(folder)).value.fields
    return [cell for row in zip(columns["axial"].values, columns["shear"].values, strict=True) for cell in row]


@settings(max_examples=8 * settings.default.max_examples)
@given(rows=ROWS, dialect=DIALECTS)
def test_a_table_reads_back_the_same_or_is_refused(fields, rows, dialect):
    with suppress(InputRefused):
        found = read_back(written(rows, **dialect), fields["loads"])
        assert found == pytest.approx([cell * NEWTONS[dialect["unit"]] for row in rows for cell in row])


@given(rows=ROWS, dialect=DIALECTS)
def test_a_table_with_plain_numbers_of_four_decimals_is_never_refused(fields, rows, dialect):
    dialect |= {"marks": (dialect["marks"][0], ""), "places": 4, "is_quoted": False}
    assert len(read_back(written(rows, **dialect), fields["loads"])) == 2 * len(rows)


@given(
    number=NUMBERS,
    unit=st.sampled_from(list(NEWTONS)),
    space=st.sampled_from(["", " ", "  "]),
    form=st.sampled_from("fe"),
)
def test_a_typed_quantity_reads_back_the_same(number, unit, space, form):
    assert parse_quantity(f"{number:.12{form}}{space}{unit}", "N") == pytest.approx(number * NEWTONS[unit])
