"""What the report says that an input drives, against the findings that move when it is changed."""

import pytest

import checker
from checker.reports.document.context import Context
from checker.reports.document.drives import Influence


def state_of(case):
    return {(it.rule, it.item): (it.status, it.margin, it.reason) for it in case.findings}


def listed_for(case, path):
    context = Context(case, "si", "full", "")
    node = next(node for node in (*context.nodes, *case.values) if node.path == path)
    runs = Influence(context).of_input(node).runs
    return {(it.rule, it.item) for it, at in context.numbers.items() if any(a <= at <= b for a, b in runs)}


def moved(before, after):
    now = state_of(after)
    return {key for key, state in state_of(before).items() if now.get(key) != state}


@pytest.mark.parametrize(("path", "value"), [("bolts.torque", "1.2 N*m"), ("bolts.thread", "M6")])
def test_every_finding_that_moves_is_listed(radax, cases, path, value):
    before = radax.cases[0]
    after = checker.check(cases / "radax-joint", settings={path: value}, plots=False).cases[0]
    assert set() < moved(before, after) <= listed_for(before, path) < set(state_of(before))


def test_a_cell_of_the_spar_drives_the_test_and_the_loads_that_it_carries(check, cases):
    before = check("two-seater").case
    spar = cases / "two-seater" / "wing-spar.csv"
    header, root, *others = spar.read_text(encoding="utf-8").splitlines()
    cells, place = root.split(","), header.split(",").index("web_thickness [mm]")
    cells[place] = "1"
    rows = [dict(zip(header.split(","), row, strict=True)) for row in (cells, *(line.split(",") for line in others))]
    typed = [
        {name.split()[0]: f"{cell} {name.partition('[')[2][:-1]}".strip() for name, cell in row.items()} for row in rows
    ]
    after = checker.check(cases / "two-seater", settings={"wing_spar.bays": typed}, plots=False).cases[0]
    changed, listed = moved(before, after), listed_for(before, "wing_spar.bays.web_thickness")
    assert {"wing_spar", "wing_test", "wing"} <= {item for _, item in changed}
    assert changed <= listed
    assert "main_leg" not in {item for _, item in listed}
