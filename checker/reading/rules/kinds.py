"""Reads a kind's declaration."""

from pathlib import Path

from checker.model.expression import Expression
from checker.model.kinds import (
    OF_ANY_SERIES,
    PLOT_STYLES,
    Assumption,
    Axis,
    Kind,
    LoadTable,
    PlotDeclaration,
    SeriesDeclaration,
)
from checker.model.problems import Problems, suggestion
from checker.reading.paths import KIND_HEAD
from checker.reading.rules.declarations import FindCatalogue, read_constant, read_definition, read_fields
from checker.reading.rules.parts import ReadDocument, gather, merged, with_neighbours
from checker.reading.scalars import is_true, optional_text
from checker.reading.schemas import KIND, KIND_PART
from checker.reading.yaml_files.tree import Map, Text, map_at

_SECTIONS = ("inputs", "constants", "from_standard", "derived")


def read_kind(path: Path, read_document: ReadDocument, find_catalogue: FindCatalogue) -> Kind:
    files = with_neighbours(path) if path.name == KIND_HEAD and path.parent.name != "kinds" else [path]
    documents, problems = gather(files, read_document, KIND, KIND_PART), Problems()
    parts = _with_own_names_first(documents)
    document = parts[0]

    def section(key: str) -> Map:
        return merged((part.get(key) for part in parts), problems)

    kind = Kind(
        str(document["kind"]),
        str(document["description"]).strip(),
        document.at,
        inputs=read_fields(section("inputs"), find_catalogue),
        constants={str(name): read_constant(name, entry) for name, entry in section("constants").items()},
        from_standard=read_fields(section("from_standard"), find_catalogue),
        derived={str(name): read_definition(name, entry) for name, entry in section("derived").items()},
        report=tuple(str(name) for part in parts for name in part.get("report", ())),
        plots=tuple(_read_plot(plot, problems) for part in parts for plot in part.get("plots", ())),
        load_tables=tuple(_read_load_table(table) for part in parts for table in part.get("load_tables", ())),
        assumptions=tuple(_read_assumption(assumption) for part in parts for assumption in part.get("assumptions", ())),
        carries_loads=any(is_true(part.get("carries_loads")) for part in parts),
        topics={str(name): str(part["topic"]) for part in parts if "topic" in part for name in part.get("inputs", ())},
    )
    names = kind.names
    for name in {name for name in names if names.count(name) > 1}:
        problems.add(document.at, f"'{name}' is declared twice in this kind; rename one")
    for field in kind.inputs.values():
        if any(member.doubts for member in field.members.values()):
            problems.add(
                field.location, f"a part of {field.name} has a doubt; move it to {field.name}, with `of: PART`"
            )
        joints = [other.joint_of for other in (field, *field.members.values()) if other.joint_of]
        reasons = [field.load_paths.reasons] if field.load_paths else []
        for other in (*field.excludes, *field.reader_options, *field.derive_from, *field.chosen_by, *joints, *reasons):
            if other not in kind.inputs:
                problems.add(field.location, f"'{other}' is no input; {suggestion(other, kind.inputs)}")
    problems.refuse_if_any()
    return kind


def _with_own_names_first(documents: dict[Path, Map]) -> list[Map]:
    """A part in a `common` folder serves many kinds, so each may declare one of its names in a way of its own."""
    head, *others = documents
    common = [documents[file] for file in others if file.parent.name == "common"]
    own = [documents[head], *(documents[file] for file in others if file.parent.name != "common")]
    taken = {name for part in own for key in _SECTIONS for name in part.get(key, ())}

    def untaken(section: Map) -> Map:
        return map_at({name: entry for name, entry in section.items() if name not in taken}, section.at)

    trimmed = (
        {key: untaken(content) if key in _SECTIONS else content for key, content in part.items()} for part in common
    )
    return [*own, *(map_at(entries, part.at) for entries, part in zip(trimmed, common, strict=True))]


def _read_assumption(written: Map) -> Assumption:
    return Assumption(Expression(str(written["when"]), written["when"].at), " ".join(written["says"].split()))


def _read_load_table(written: Text | Map) -> LoadTable:
    parts = [written["table"], written["when"]] if isinstance(written, Map) else [written]
    return LoadTable(*(Expression(str(part), part.at) for part in parts))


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
