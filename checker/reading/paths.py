"""Where files are: those that a case names, and the bundled rules and examples."""

import os
import re
from collections.abc import Iterable, Iterator
from pathlib import Path

from checker.model.problems import Location, Problems, refusal
from checker.reading.yaml_files.tree import Text, text_at

COMMAND_LINE = "--set"
KIND_HEAD = "kind.yaml"
_BUNDLED = "bundled:"

_PACKAGE = Path(__file__).resolve().parent.parent
# A wheel carries the data inside the package; a checkout has it at the top level.
_DATA = _PACKAGE / "bundled" if (_PACKAGE / "bundled").is_dir() else _PACKAGE.parent
BUNDLED_RULES = _DATA / "rules"
BUNDLED_CASES = _DATA / "cases"


def file_named(written: Text, folder: Path, *, may_be_folder: bool = False) -> Path:
    """A file in a case is relative to the case, and one in `--set` to the working directory."""
    path = Path(written) if written.at.file == COMMAND_LINE else folder / written.replace("\\", "/")
    try:
        found = path.is_file() or (may_be_folder and path.is_dir())
    except (OSError, ValueError):
        found = False
    if not found:
        raise refusal(written.at, f"there is no file '{path}'; check the name")
    return path


def included_file(written: Text, folder: Path) -> Path:
    """A path relative to the including file, or `bundled:` and a path in the bundled rules."""
    if not written.startswith(_BUNDLED):
        return file_named(written, folder)
    name = Path(written.removeprefix(_BUNDLED))
    if name.parent == Path("kinds"):  # a kind is found without its subject
        name = dict(kinds_in(BUNDLED_RULES)).get(name.stem, name)
    return file_named(text_at(str(name), written.at), BUNDLED_RULES)


def kinds_in(rules: Path) -> Iterator[tuple[str, Path]]:
    """A kind is NAME.yaml or NAME/kind.yaml, in `kinds` or in a subject's folder there. `common` holds shared parts."""
    folder = rules / "kinds"
    at_top = {path.stem: path for path in sorted(folder.glob("*.yaml"))}
    yield from at_top.items()
    for path in sorted([*folder.glob("*/*.yaml"), *folder.glob(f"*/*/{KIND_HEAD}")]):
        name = path.parent.name if path.name == KIND_HEAD else path.stem
        is_part = path.name != KIND_HEAD and (path.parent.name == "common" or (path.parent / KIND_HEAD).exists())
        if not is_part and name not in at_top:
            yield name, path


def shown_name(path: Path) -> str:
    """A bundled file is named the same wherever the package is installed."""
    resolved = path.resolve()
    return bundled_name(resolved) if resolved.is_relative_to(BUNDLED_RULES) else str(path)


def bundled_name(resolved: Path) -> str:
    """The name under which messages show a bundled file."""
    return resolved.relative_to(_DATA).as_posix()


def case_files(paths: Iterable[Path]) -> list[Path]:
    """Each path is a case file, or a folder whose `case.yaml` and `*.case.yaml` files are taken, in any letter case."""
    problems, found = Problems(), []
    for path in paths:
        inside = (
            [other for other in _yaml_files(path, problems) if _is_case_name(other.name)] if path.is_dir() else [path]
        )
        if not path.exists():
            problems.add(Location(str(path)), "there is no such file or folder; check the path")
        elif not inside:
            problems.add(Location(str(path)), "there is no case.yaml in this folder or below it; name the file")
        found += inside
    problems.refuse_if_any()
    return list({path.resolve(): path for path in found}.values())


def cases_passed_over(paths: Iterable[Path]) -> Iterator[Path]:
    """Files in these folders that have the keys of a case and not its name."""
    named = {path.resolve(): path for path in paths}
    for file in (other for path in named.values() if path.is_dir() for other in _yaml_files(path, Problems())):
        if not _is_case_name(file.name) and file.resolve() not in named and file.is_file() and os.access(file, os.R_OK):
            keys = re.findall(rb"^(format|basis|name) *:", file.read_bytes(), re.MULTILINE)
            yield from [file] if len(set(keys)) == 3 else ()


def _yaml_files(folder: Path, problems: Problems) -> list[Path]:
    """Links to folders are followed, each folder once."""

    def complain(error: OSError) -> None:
        problems.add(Location(error.filename), f"it cannot be searched for cases ({error.strerror}); check it")

    found, seen = [], set()
    for parent, folders, names in os.walk(folder, onerror=complain, followlinks=True):
        if (real := Path(parent).resolve()) in seen:
            folders.clear()
            continue
        seen.add(real)
        # A link back to a folder above would take in that folder's other cases.
        folders[:] = sorted(folder for folder in folders if not real.is_relative_to(Path(parent, folder).resolve()))
        found += [Path(parent, name) for name in names if name.lower().endswith((".yaml", ".yml"))]
    return sorted(found)


def _is_case_name(name: str) -> bool:
    return f".{name.lower()}".endswith((".case.yaml", ".case.yml"))


def bundled_examples() -> dict[str, Path]:
    """The bundled example cases, by name."""
    return {path.parent.name: path.parent for path in sorted(BUNDLED_CASES.glob("*/case.yaml"))}
