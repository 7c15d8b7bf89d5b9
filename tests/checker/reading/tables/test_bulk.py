"""A long table goes through pyarrow, and must mean what the cell reader makes of it."""

import subprocess
import sys

import pytest

from checker.model.problems import InputRefused
from checker.reading.tables import delimited
from checker.reading.tables.cells import CellReader

ROWS = 400


def loads(odd_row="", separator=",", number="{:.2f}", ending="\n"):
    rows = [["case", "bolt", "axial [kN]", "shear [N]"]]
    rows += [[f"load case {it // 4}", f"B{it % 4}", number.format(it / 4), str(-it)] for it in range(ROWS)]
    lines = [separator.join(row) + ending for row in rows]
    return "".join([*lines[:300], odd_row, *lines[300:]])


@pytest.fixture
def in_blocks(monkeypatch):
    def switch():
        monkeypatch.setattr(delimited, "BULK_BYTES", 0)
        monkeypatch.setattr(delimited, "BLOCK_BYTES", 700)

    return switch


def outcome(table, content, **options):
    try:
        return repr(table(content, **options))
    except InputRefused as refusal:
        return str(refusal)


ODD_ROWS = [
    "\n", ",,,\n", "a,B1,1,?\n", "a,B1,−1,2\n", 'a,B1,"1,200.5",2\n', " a ,B1\xa0, 1 ,2\n", '"a,\nb",B1,1,2\n',
    'a, "B1",1,2\n', "žluť,B1,1,2\n", "a,B1,1,2,,\n", "a,B1,,2\n", "a, ,1,2\n", "a,B1,nan,2\n", "a,B1,1e306,2\n",
    "#N/A,B1,1,2\n", "a,B1,1,2,3\n", "a,B1,1\n", '"a,B1,1,2\n', "load case 1,B1,1,2\n", "load case 60 ,B1,1,2\n",
    "load\xa0case 2,B1,1,2\n", "\n\nload case 1,B1,1,2\n", ",,\n\nload case 1,B1,1,2\n", "a,B1,9.9e37,2\n", "\n" * 2000,
]  # fmt: skip
CONTENTS = [
    *map(loads, ODD_ROWS),
    *(loads(f"a;B1;{it};2\n", ";") for it in ("1 200.5", "−1’200", "1,200", "1,20", "0,200", "1,200 000", "1,200e3")),
    *(loads(f'a,B1,"{it}",2\n', number='"{:.2f}"').replace(".", ",").replace("_", ".") for it in ("1_200", "1 200")),
    loads(separator=";").replace(".", ","),
    loads("a;B1;1.250;2\n", ";").replace(".", ",").replace("1,250", "1.250"),
    loads("a;B1;1.000;2\n", ";", "{:.0f}"),
    loads("a;B1;1.000;2\n", ";", "{:.0f}") + "b;B1;0,5;2\n",
    loads("a,B1,0x10,2\n", ",", "{:.0f}"),
    loads(number="{:.6E}", ending=",\r\n").rstrip(),
    loads(separator="\t").encode("utf-16"),
]


@pytest.mark.parametrize("content", CONTENTS, ids=range(len(CONTENTS)))
def test_blocks_give_the_same_table_or_the_same_message(table, in_blocks, content):
    expected = outcome(table, content)
    in_blocks()
    assert outcome(table, content) == expected


@pytest.mark.parametrize("last", ["1,no,right", "-1,no,right", "1,maybe,right", "1,no,up"])
def test_flags_choices_and_ranges_hold_in_blocks(table, in_blocks, last):
    content = "mass [kg],fitted,side\n" + "1.5,true,left\n" * ROWS + last
    expected = outcome(table, content, field="parts")
    in_blocks()
    assert outcome(table, content, field="parts") == expected


@pytest.mark.parametrize("blank_rows", ["", "\n\n", ",,,\n \n"])
def test_plain_blocks_skip_the_cell_reader(table, in_blocks, monkeypatch, blank_rows):
    batches, read = [], CellReader.read
    monkeypatch.setattr(CellReader, "read", lambda *arguments: batches.append(read(*arguments)) or batches[-1])
    in_blocks()
    assert table(loads(blank_rows))["axial"] == [250 * it for it in range(ROWS)]
    assert [len(batch.lines) for batch in batches] == [99]


def test_a_short_table_needs_no_pyarrow(cases):
    script = "import sys, checker; checker.check(sys.argv[1]); sys.exit('pyarrow' in sys.modules)"
    assert subprocess.run([sys.executable, "-c", script, cases / "equipment-bracket"], cwd=cases.parent).returncode == 0
