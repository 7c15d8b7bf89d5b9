"""Writing and hashing files."""

import errno
import hashlib
import os
import shutil
from collections.abc import Callable, Iterable, Iterator, Mapping
from contextlib import ExitStack, contextmanager
from functools import partial
from pathlib import Path
from typing import TypeAlias

from checker.model.problems import Location, refusal

Content: TypeAlias = bytes | Iterable[bytes]

LINE_ENDINGS = "differs only in its line endings; put `* -text` into .gitattributes, and check the file out again"
_LARGEST_TEXT = 256 * 2**20


def write_atomically(path: Path, content: Content) -> None:
    """An interrupted run or a full disk leaves the old file whole."""
    write_together({path: content})


def write_together(contents: Mapping[Path, Content]) -> None:
    """All the files are written or none is, so that the reports of two runs never lie side by side."""
    with ExitStack() as scratch, ExitStack() as undo:
        # A pipe or a device cannot be replaced, so it is written once every other file is ready.
        streams = [path for path in contents if os.path.exists(path) and not os.path.isfile(path)]  # noqa: PTH110, PTH113
        drafts = {path: _draft(path, content, scratch) for path, content in contents.items() if path not in streams}
        for path in streams:
            with _refusing(path), path.open("wb") as file:
                file.writelines(pieces_of(contents[path]))
        for place, (path, draft) in enumerate(drafts.items(), 1):
            with _refusing(path):
                target = Path(os.path.realpath(path))
                restore = _kept(target, scratch) if place < len(drafts) else lambda: None
                draft.replace(target)
                undo.callback(restore)
        undo.pop_all()


def pieces_of(content: Content) -> Iterable[bytes]:
    """The content as pieces of bytes, whether it came whole or in pieces."""
    return [content] if isinstance(content, bytes) else content


def _beside(target: Path, scratch: ExitStack) -> Path:
    """A name in the same folder, under which nothing is left afterwards."""
    path = target.with_name(f".showcomply-{os.urandom(6).hex()}.tmp")
    scratch.callback(path.unlink, missing_ok=True)
    return path


def _draft(path: Path, content: Content, scratch: ExitStack) -> Path:
    with _refusing(path):
        target = Path(os.path.realpath(path))
        if target.exists() and not target.stat().st_mode & 0o222:
            raise PermissionError(errno.EACCES, "it is read-only")
        target.parent.mkdir(parents=True, exist_ok=True)
        draft = _beside(target, scratch)
        with draft.open("xb") as file:
            file.writelines(pieces_of(content))
            file.flush()
            os.fsync(file.fileno())
        if target.exists():
            draft.chmod(target.stat().st_mode)
        return draft


def _kept(target: Path, scratch: ExitStack) -> Callable[[], object]:
    """Keeps the file as it is now, and gives what puts it back."""
    if not target.exists():
        return target.unlink
    copy = _beside(target, scratch)
    try:
        copy.hardlink_to(target)
    except OSError:
        shutil.copy2(target, copy)
    return partial(copy.replace, target)


@contextmanager
def _refusing(path: Path) -> Iterator[None]:
    try:
        yield
    except OSError as error:
        raise refusal(Location(str(path)), f"it cannot be written ({error.strerror}); it is left as it was") from None


def file_hash(path: Path) -> str:
    """The SHA-256 of a file."""
    try:
        with path.open("rb") as file:
            return "sha256:" + hashlib.file_digest(file, "sha256").hexdigest()
    except OSError as error:
        raise refusal(Location(str(path)), f"it cannot be read ({error.strerror}); check its permissions") from None


def text_hash(text: str) -> str:
    """The SHA-256 of a text."""
    return "sha256:" + hashlib.sha256(text.encode(errors="backslashreplace")).hexdigest()


def differs_in_line_endings(path: Path, expected_hash: str) -> bool:
    """Whether the file would have this hash with other line endings."""
    if path.stat().st_size > _LARGEST_TEXT:
        return False
    unix = path.read_bytes().replace(b"\r\n", b"\n")
    versions = unix, unix.replace(b"\n", b"\r\n")
    return any("sha256:" + hashlib.sha256(content).hexdigest() == expected_hash for content in versions)
