"""Two whole aeroplanes, and a welded frame of 500 members under 500 load cases, against the imports."""

import random
import sys
import tempfile
from pathlib import Path

from timing import SHOWCOMPLY, within

LIMIT = 15
MEMBERS = CASES = 500
CORNERS = ((1, 1), (-1, 1), (-1, -1), (1, -1))
BAYS = 38
CASE = """
format: 1
name: Lattice boom
basis: [far-23]
items:
  frame:
    kind: frame
    nodes: nodes.csv
    members: members.csv
    loads: loads.csv
    supports: supports.csv
    joints: welded
    material: "4130"
    weld_ultimate_strength: 550 MPa
    weld_yield_strength: 400 MPa
    fitting: none
    load_level: limit
"""


def write_boom(folder: Path) -> None:
    """A square lattice with 13 tubes in each bay, and a second diagonal on one face until there are enough."""
    nodes = [
        f"{bay}/{n},{400 * bay},{500 * y},{500 * z}" for bay in range(BAYS + 1) for n, (y, z) in enumerate(CORNERS)
    ]
    ends = []
    for bay in range(1, BAYS + 1):
        for n in range(4):
            here, beside, behind = f"{bay}/{n}", f"{bay}/{(n + 1) % 4}", f"{bay - 1}/{n}"
            ends += [(behind, here), (here, beside), (behind, beside)]
        ends.append((f"{bay}/0", f"{bay}/2"))
    ends += [(f"{bay}/1", f"{bay + 1}/0") for bay in range(MEMBERS - len(ends))]
    dice = random.Random(0)
    loads = [
        f"case {case},{dice.randint(1, BAYS)}/{n}," + ",".join(f"{dice.gauss(0, 100):.1f}" for _ in "xyz")
        for case in range(CASES)
        for n in range(4)
    ]
    members = [f"{start}-{end},{start},{end},25,1.2" for start, end in ends]
    for name, header, rows in (
        ("nodes", "node,x [mm],y [mm],z [mm]", nodes),
        ("supports", "node,holds", [f"0/{n},pinned" for n in range(4)]),
        ("members", "member,start,end,diameter [mm],wall [mm]", members),
        ("loads", "case,node,force_x [N],force_y [N],force_z [N]", loads),
    ):
        (folder / f"{name}.csv").write_text("\n".join([header, *rows]), encoding="utf-8")
    (folder / "case.yaml").write_text(CASE, encoding="utf-8")


if __name__ == "__main__":
    with tempfile.TemporaryDirectory() as boom:
        write_boom(Path(boom))
        cases = {
            "two-seater": "cases/two-seater",
            "taildragger": "cases/taildragger",
            "composite-ultralight": "cases/composite-ultralight",
            f"{MEMBERS} members under {CASES} load cases": boom,
        }
        met = [within(LIMIT, label, [*SHOWCOMPLY, "check", case], runs=5) for label, case in cases.items()]
    sys.exit(not all(met))
