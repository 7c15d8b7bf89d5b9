"""The kinds, catalogues, packs and functions on offer. Each is read when first asked for."""

from collections.abc import Iterable
from contextlib import suppress
from functools import cache, cached_property
from pathlib import Path

from checker.expressions.program import Program
from checker.expressions.registry import Registry
from checker.model.kinds import Catalogue, Kind
from checker.model.packs import Pack
from checker.model.problems import InputRefused, Location, Problems, refusal, suggestion
from checker.reading.paths import BUNDLED_RULES, bundled_name, kinds_in, shown_name
from checker.reading.rules.declarations import read_fields
from checker.reading.rules.kind_groups import KindOutline
from checker.reading.rules.kind_parts import parts_of_kind
from checker.reading.rules.kinds import read_kind
from checker.reading.rules.packs import OwnCopy, read_pack
from checker.reading.scalars import is_true, optional_text
from checker.reading.schemas import CATALOGUE, CONFIRMED, PACK, Schema
from checker.reading.yaml_files.tree import Map, Text, Tree, parse_tree, read_tree
from checker.reading.yaml_files.validation import check_keys, validate

# The subfolders that hold a file for each standard. Only the first has any of its wording.
OWN_TEXTS, OWN_NUMBERING, OWN_CONFIRMATIONS = "texts", "numbering", "confirmed"


class Library:
    """The bundled rules, and any folders of the user's that are laid out like them.

    The tests validate the bundled files with `validate_bundled`, which spares every run that time.
    """

    def __init__(
        self, folders: Iterable[Path] = (), registry: Registry | None = None, *, validate_bundled: bool = False
    ) -> None:
        self.folders = tuple({folder.resolve(): folder for folder in (BUNDLED_RULES, *folders)}.values())
        self.registry = registry or Registry()
        self._validate_bundled = validate_bundled
        self._documents: dict[Path, Map] = {}
        self._kinds: dict[str, Kind] = {}
        self._catalogues: dict[str, Catalogue] = {}
        self._packs: dict[Path, Pack] = {}
        for folder in self.folders:
            if not folder.is_dir():
                raise refusal(Location(str(folder)), "there is no such folder of rules; check the path")

    def __reduce__(self) -> tuple[type["Library"], tuple[tuple[Path, ...], Registry]]:
        """Another process reads the rules afresh, as their compiled formulas cannot be sent to it."""
        return Library, (self.folders, self.registry)

    def with_folders(self, folders: list[Path]) -> "Library":
        """A library that has these folders of rules too."""
        are_known = {folder.resolve() for folder in folders} <= {folder.resolve() for folder in self.folders}
        return self if are_known else Library([*self.folders, *folders], self.registry)

    def afresh(self) -> "Library":
        """The same folders and files of functions, with nothing read yet."""
        return Library(self.folders, Registry(self.registry.files))

    @property
    def own_places(self) -> list[Path]:
        """The user's folders of rules and files of functions, and the files that were included from outside them."""
        folders = [folder.resolve() for folder in self.folders]
        outside = [file for file in self._documents if not any(map(file.is_relative_to, folders))]
        return [*folders[1:], *outside, *map(Path.resolve, self.registry.files)]

    @cached_property
    def program(self) -> Program:
        """What the names of its kinds and packs mean."""
        return Program(self.kind, self.registry, self.is_bundled)

    @cached_property
    def kind_files(self) -> dict[str, Path]:
        return _by_name(found for folder in self.folders for found in kinds_in(folder))

    def kind(self, name: str, at: Location) -> Kind:
        if name not in self._kinds:
            if name not in self.kind_files:
                raise refusal(at, f"unknown kind '{name}'; {suggestion(name, self.kind_files)}")
            kind = read_kind(self.kind_files[name], self._document, self._catalogue)
            if kind.name != name:
                raise refusal(
                    kind.location, f"the kind '{kind.name}' is in a file or folder named {name}; name them alike"
                )
            self._kinds[kind.name] = kind
        return self._kinds[name]

    def is_bundled(self, rules: Kind | Pack) -> bool:
        if isinstance(rules, Kind):
            return self.kind_files.get(rules.name, Path()).is_relative_to(BUNDLED_RULES)
        return all(file.is_relative_to(BUNDLED_RULES) for file in rules.files)

    def kinds(self) -> list[Kind]:
        return [self.kind(name, Location(str(path))) for name, path in self.kind_files.items()]

    def pack(self, name: str, at: Location) -> Pack:
        """`name` is a standard, or `standard@edition`."""
        standard, _, edition = name.partition("@")
        if standard not in self.standards:
            raise refusal(at, f"unknown standard '{standard}'; {suggestion(standard, self.standards)}")
        headers = {path: self._document(path, PACK) for path in self.standards[standard]}
        if edition:
            chosen = [path for path, header in headers.items() if header["edition"] == edition]
        else:
            chosen = [path for path, header in headers.items() if is_true(header.get("default_edition"))] or [*headers]
        if len(chosen) != 1:
            editions = " or ".join(f"{standard}@{header['edition']}" for header in headers.values())
            raise refusal(at, f"'{name}' does not name one edition; write {editions}")
        pack = self._pack(chosen[0])
        if pack.standard != standard:
            raise refusal(headers[chosen[0]].at, f"'{pack.standard}' is in the folder {standard}; name them alike")
        return pack

    def editions(self, standard: str) -> list[Pack]:
        return [self._pack(path) for path in self.standards[standard]]

    def packs(self) -> list[Pack]:
        return [pack for standard in self.standards for pack in self.editions(standard)]

    @cached_property
    def standards(self) -> dict[str, list[Path]]:
        """The pack file of each edition."""
        files: dict[str, list[Path]] = {}
        for folder in self.folders:
            for path in sorted([*folder.glob("*/pack.yaml"), *folder.glob("*/*/pack.yaml")]):
                files.setdefault(path.relative_to(folder).parts[0], []).append(path)
        return files

    def _pack(self, path: Path) -> Pack:
        if path not in self._packs:
            pack = read_pack(path, self._document, lambda: self._outlines, self._own_copy(self._document(path, PACK)))
            uses = [
                (rule.applies_to, rule.location)
                for rule in (*pack.rules, *(applicability.rule for applicability in pack.applicability))
            ]
            uses += [
                (kind, definition.expression.location)
                for kind, named in pack.define.items()
                for definition in named.values()
            ]
            problems = Problems()
            for kind, at in uses:
                if kind not in self.kind_files:
                    problems.add(at, f"unknown kind '{kind}'; {suggestion(kind, self.kind_files)}")
            problems.refuse_if_any()
            self._packs[path] = pack
        return self._packs[path]

    @cached_property
    def _outlines(self) -> dict[str, KindOutline]:
        outlines = {}
        for name, path in self.kind_files.items():
            with suppress(InputRefused):  # a broken kind is refused where a case uses it
                parts = parts_of_kind(path, self._document)
                shared = frozenset(str(part["part"]) for part in parts if "part" in part)
                outlines[name] = KindOutline(shared, optional_text(parts[0].get("name_in_ids")))
        return outlines

    def confirmed(self, pack: Pack) -> Map | None:
        """What `showcomply confirm` has recorded of this standard, if anything."""
        file = self._file_for(OWN_CONFIRMATIONS, pack.standard, pack.edition)
        return self._document(file, CONFIRMED) if file else None

    def _own_copy(self, header: Map) -> OwnCopy | None:
        files = [self._file_for(name, header["standard"], header["edition"]) for name in (OWN_TEXTS, OWN_NUMBERING)]
        return OwnCopy(*files) if any(files) else None

    def _file_for(self, subfolder: str, standard: str, edition: str) -> Path | None:
        files = self._files_in(subfolder)
        return files.get(f"{standard}@{edition}") or files.get(standard)

    def file_name(self, pack: Pack) -> str:
        """The name of a standard's file in those subfolders. It has the edition where there are several."""
        is_one_of_several = len(self.standards[pack.standard]) > 1
        return f"{pack.standard}@{pack.edition}.yaml" if is_one_of_several else f"{pack.standard}.yaml"

    def _catalogue(self, name: Text) -> Catalogue:
        if name not in self._catalogues:
            files = self._files_in("catalogues")
            if name not in files:
                raise refusal(name.at, f"unknown catalogue '{name}'; {suggestion(name, files)}")
            document, problems = self._document(files[name], CATALOGUE), Problems()
            fields = read_fields(document["fields"], self._catalogue)
            for entry in document["entries"].values():
                check_keys(entry, [*fields, "source"], problems)
            problems.refuse_if_any()
            self._catalogues[name] = Catalogue(str(name), str(document["source"]), fields, document["entries"])
        return self._catalogues[name]

    def _files_in(self, subfolder: str) -> dict[str, Path]:
        return _by_name(
            (path.stem, path) for folder in self.folders for path in sorted(folder.glob(f"{subfolder}/*.yaml"))
        )

    def _document(self, path: Path, schema: Schema) -> Map:
        key = path.resolve()
        if key not in self._documents:
            problems = Problems()
            is_bundled = key.is_relative_to(BUNDLED_RULES)
            tree = bundled_tree(key) if is_bundled else read_tree(path, problems)
            if self._validate_bundled or not is_bundled:
                validate(tree, schema, problems)
            problems.refuse_if_any()
            assert isinstance(tree, Map)
            self._documents[key] = tree
        return self._documents[key]


@cache
def bundled_library() -> Library:
    """The bundled rules alone. They are read once in a process, since they do not change."""
    return Library()


@cache
def bundled_tree(path: Path) -> Tree:
    """Parsed once in a process, since the bundled files do not change."""
    problems = Problems()
    tree = parse_tree(path.read_text(encoding="utf-8"), bundled_name(path), problems)
    problems.refuse_if_any()
    return tree


def _by_name(found: Iterable[tuple[str, Path]]) -> dict[str, Path]:
    files: dict[str, Path] = {}
    for name, path in found:
        if files.setdefault(name, path) != path:
            raise refusal(Location(str(path)), f"{shown_name(files[name])} has this name too; rename yours")
    return files
