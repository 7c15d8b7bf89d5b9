"""Writes force tables as the solvers lay them out, for the tests and the benchmark."""

import struct

import numpy as np

END = "1                                        * * * END OF JOB * * *\n"
_SIX = "         ELEMENT-ID        FORCE-X       FORCE-Y       FORCE-Z      MOMENT-X      MOMENT-Y      MOMENT-Z\n"
_EIGHT = (
    "0    ELEMENT         BEND-MOMENT END-A            BEND-MOMENT END-B                - SHEAR -          AXIAL\n"
    "       ID.         PLANE 1       PLANE 2        PLANE 1       PLANE 2        PLANE 1       PLANE 2    FORCE\n"
)
_STATIONS = (
    "                    STAT DIST/   - BENDING MOMENTS -            - WEB  SHEARS -           AXIAL     TOTAL\n"
    "   ELEMENT-ID  GRID   LENGTH    PLANE 1       PLANE 2        PLANE 1       PLANE 2        FORCE    TORQUE\n"
)
TABLES = {
    "bush": ("F O R C E S   I N   B U S H   E L E M E N T S        ( C B U S H )", _SIX),
    "fast": ("F O R C E S   I N   F A S T E N E R   E L E M E N T S   ( C F A S T )", _SIX),
    "nx fast": ("F O R C E S   I N   F A S T E N E R   E L E M E N T S   ( C F A S T )", _EIGHT),
    "bar": ("F O R C E S   I N   B A R   E L E M E N T S         ( C B A R )", _EIGHT),
    "beam": ("F O R C E S   I N   B E A M   E L E M E N T S        ( C B E A M )", _STATIONS),
    "weld": ("F O R C E S   I N   W E L D   E L E M E N T S   ( C W E L D P )", _EIGHT),
    "rod": ("F O R C E S   I N   R O D   E L E M E N T S     ( C R O D )", "  ELEMENT  AXIAL\n"),
    "shell": ("F O R C E S   I N   Q U A D R I L A T E R A L   E L E M E N T S   ( Q U A D 4 )", "  ELEMENT  FX\n"),
    "stresses": ("S T R E S S E S   I N   B U S H   E L E M E N T S        ( C B U S H )", _SIX),
}


def page(subcase, *rows, table="bush", above="", below="", label="", marker="SUBCASE"):
    """A page of an F06. A row is its text, or an element with its forces along x and y."""
    heading, titles = TABLES[table]
    printed = (
        it if isinstance(it, str) else f"{it[0]:27}{it[1]:18.6E}{it[2]:14.6E}" + "  0.0         " * 4 for it in rows
    )
    return (
        "1    BRACKET                              MARCH   1, 2024  NASTRAN   PAGE    12\n\n"
        f"0     {label:50}{marker} {subcase}\n{above}\n{heading:>100}\n{below} \n{titles}"
    ) + "".join(f"0{row:>10}\n" for row in printed)


def punched(subcase, element_type, *rows, more=""):
    """A table of a punch file. A row is an element and its numbers."""
    header = (
        f"TITLE   =|SUBTITLE=|LABEL   =|ELEMENT FORCES|REAL OUTPUT|SUBCASE ID = {subcase}|ELEMENT TYPE = {element_type}"
    )
    lines = [f"${it}" for it in (*header.split("|"), more) if it]
    for element, *numbers in rows:
        for start in range(0, len(numbers), 3):
            lead = "-CONT-" if start else f"{element:10}"
            lines.append(f"{lead:18}" + "".join(f"{it:18.6E}" for it in numbers[start : start + 3]))
    return "".join(f"{line:72}{number:8}\n" for number, line in enumerate(lines, start=1))


def op2(*results, name="OEF1X", order="<", size=4, version=None, labels=None):
    """An OP2 file of one table. A result is (subcase, element type, rows, approach, load step).

    With a `version` it is laid out as MSC does, which has a label and repeats the version after each name.
    """
    whole, real = f"{order}i{size}", f"{order}f{size}"

    def framed(data):
        return struct.pack(f"{order}i", len(data)) + data + struct.pack(f"{order}i", len(data))

    def keys(*values):
        return b"".join(framed(np.array(it, whole).tobytes()) for it in values)

    def record(data, number):
        return keys(len(data) // size) + framed(data) + keys(-number, 1, 0)

    label = name.ljust(2 * size).encode()
    parts = [keys(2), framed(label), keys(-1), record(np.zeros(7, whole).tobytes(), 2), record(label, 3)]
    if version:
        stamp = keys(6) + framed(version.ljust(6 * size).encode())
        opening = (
            np.array([1, 1, 24], whole).tobytes(),
            b"NASTRAN FORT TAPE ID CODE - ".ljust(7 * size),
            b"X" * 2 * size,
        )
        parts.insert(2, stamp)
        parts[:0] = [*(keys(len(block) // size) + framed(block) for block in opening), stamp, keys(-1, 0)]
    for index, (subcase, element_type, rows, approach, load) in enumerate(results):
        description, data = np.zeros(146, whole), np.array(rows, real)
        description[[0, 1, 2, 3, 9]] = 10 * approach + 1, 4, element_type, subcase, data.shape[1]
        description.view(real)[4] = load
        data.view(whole)[:, 0] = 10 * np.array(rows)[:, 0].astype(int) + 1
        words = description.tobytes()[: 114 * size] + (labels or {}).get(subcase, "").ljust(32 * size).encode()
        parts += [record(words, 4 + 2 * index), record(data.tobytes(), 5 + 2 * index)]
    return b"".join([*parts, keys(0, 0)])
