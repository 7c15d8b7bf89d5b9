"""Reads a kind's declaration."""

from pathlib import Path

from checker.model.delivered import TableColumn, TableDeclaration
from checker.model.expression import Expression
from checker.model.kinds import (
    CARRIED_ELSEWHERE,
    OF_ANY_SERIES,
    PLOT_STYLES,
    Assumption,
    Axis,
    Kind,
    LoadTable,
    PlotDeclaration,
    Printing,
    SeriesDeclaration,
)
from checker.model.problems import Problems, suggestion
from checker.reading.rules.declarations import FindCatalogue, read_constant, read_definition, read_fields
from checker.reading.rules.formulas import read_formula
from checker.reading.rules.interfaces import read_facts, read_interface, reasons_field
from checker.reading.rules.kind_parts import parts_of_kind
from checker.reading.rules.parts import ReadDocument, merged
from checker.reading.scalars import is_true, optional_text
from checker.reading.yaml_files.tree import Map, Text


def read_kind(path: Path, read_document: ReadDocument, find_catalogue: FindCatalogue) -> Kind:
    """The kind whose head is at `path`, with all its parts merged."""
    parts, problems = parts_of_kind(path, read_document), Problems()
    document = parts[0]

    def section(key: str) -> Map:
        return merged((part.get(key) for part in parts), problems)

    inputs = read_fields(section("inputs"), find_catalogue)
    interfaces = {str(name): read_interface(str(name), entry) for name, entry in section("interfaces").items()}
    if interfaces:
        inputs[CARRIED_ELSEWHERE] = reasons_field(interfaces, document.at)
    kind = Kind(
        str(document["kind"]),
        str(document["description"]).strip(),
        document.at,
        inputs=inputs,
        constants={str(name): read_constant(name, entry) for name, entry in section("constants").items()},
        from_standard=read_fields(section("from_standard"), find_catalogue),
        derived={str(name): read_definition(name, entry) for name, entry in section("derived").items()},
        report=tuple(str(name) for part in parts for name in part.get("report", ())),
        plots=tuple(_read_plot(plot, problems) for part in parts for plot in part.get("plots", ())),
        load_tables=tuple(_read_load_table(table) for part in parts for table in part.get("load_tables", ())),
        load_report=tuple(_read_load_table(table) for part in parts for table in part.get("load_report", ())),
        case_words={str(part): str(words) for part, words in section("case_words").items()},
        load_line=read_facts(section("load_line")),
        test_plan=read_facts(section("test_plan")),
        looked_up=tuple(str(name) for part in parts for name in part.get("looked_up", ())),
        assumptions=tuple(_read_assumption(assumption) for part in parts for assumption in part.get("assumptions", ())),
        tables=tuple(_read_table(table) for part in parts for table in part.get("tables", ())),
        carries_loads=any(is_true(part.get("carries_loads")) for part in parts),
        topics={str(name): str(part["topic"]) for part in parts if "topic" in part for name in part.get("inputs", ())},
        interfaces=interfaces,
        with_loads={str(name): read_facts(facts) for name, facts in section("with_loads").items()},
        needs={str(name): str(meaning) for part in parts for name, meaning in part.get("needs", {}).items()},
    )
    _check_names(kind, problems)
    problems.refuse_if_any()
    return kind


def _check_names(kind: Kind, problems: Problems) -> None:
    names = kind.names
    for name, meaning in kind.needs.items():
        if name not in names:
            problems.add(kind.location, f"{kind.name} includes a part that needs '{name}' ({meaning}); declare it")
    for name in {name for name in names if names.count(name) > 1}:
        problems.add(kind.location, f"'{name}' is declared twice in this kind; rename one")
    for field in kind.inputs.values():
        if any(not doubt.figures for member in field.members.values() for doubt in member.doubts):
            problems.add(
                field.location, f"a part of {field.name} has a doubt; move it to {field.name}, with `of: PART`"
            )
        joints = [other.joint_of for other in (field, *field.members.values()) if other.joint_of]
        reasons = [field.load_paths.reasons] if field.load_paths else []
        for other in (*field.excludes, *field.reader_options, *field.derive_from, *field.chosen_by, *joints, *reasons):
            if other not in kind.inputs:
                problems.add(field.location, f"'{other}' is no input; {suggestion(other, kind.inputs)}")


def _read_assumption(written: Map) -> Assumption:
    return Assumption(Expression(str(written["when"]), written["when"].at), " ".join(written["says"].split()))


def _read_table(written: Map) -> TableDeclaration:
    columns = tuple(
        TableColumn(str(column["title"]), read_formula("value", column["value"]), optional_text(column.get("unit")))
        for column in written.get("columns", ())
    )
    return TableDeclaration(str(written["name"]), str(written["title"]), columns, is_true(written.get("margins")))


def _read_load_table(written: Text | Map) -> LoadTable:
    if not isinstance(written, Map):
        return LoadTable(Expression(str(written), written.at))
    name, when = written["table"], written.get("when")
    printing = Printing(
        str(written.get("title", "")),
        str(written.get("says", "")),
        tuple(map(str, written.get("without", ()))),
        is_true(written.get("extremes_only")),
    )
    return LoadTable(Expression(str(name), name.at), Expression(str(when), when.at) if when else None, printing)


def _read_plot(plot: Map, problems: Problems) -> PlotDeclaration:
    series = []
    for one in plot["series"]:
        needed, optional = PLOT_STYLES[one["style"]]
        known = (*OF_ANY_SERIES, *needed, *optional)
        if not {*needed} <= one.keys() - {"label", "style"} <= {*known}:
            problems.add(one.at, f"a series of style {one['style']} takes {', '.join(needed)}; give just those")
        coordinates = {name: Expression(str(one[name]), one[name].at) for name in known if name in one}
        series.append(SeriesDeclaration(str(one["label"]), str(one["style"]), coordinates))
    x, y = _read_axis(plot["x"]), _read_axis(plot["y"])
    return PlotDeclaration(str(plot["title"]), x, y, tuple(series), is_true(plot.get("to_scale")))


def _read_axis(axis: Map) -> Axis:
    return Axis(str(axis["label"]), str(axis.get("scale", "linear")), optional_text(axis.get("unit")))
