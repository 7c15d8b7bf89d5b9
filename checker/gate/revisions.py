"""A git revision's files in a folder of their own. The working tree and its index are left alone."""

import datetime
import os
import subprocess
import tempfile
from collections.abc import Iterator
from contextlib import contextmanager
from dataclasses import dataclass
from pathlib import Path

from checker.model.problems import Location, refusal

_AT = Location("--baseline")
# Git sets these for a hook, where they would override the repository that the case is in.
_HOOK_VARIABLES = ("GIT_DIR", "GIT_WORK_TREE", "GIT_INDEX_FILE", "GIT_PREFIX")


@dataclass(frozen=True)
class Checkout:
    repository: Path
    folder: Path
    date: datetime.date

    def counterpart(self, path: Path) -> Path | None:
        """Where a path of the working tree is in the checkout. None for one outside the repository."""
        resolved = path.resolve()
        return self.folder / resolved.relative_to(self.repository) if resolved.is_relative_to(self.repository) else None


def history_of(revision: str, near: Path, count: int) -> tuple[Path, list[str]]:
    """The repository that `near` is in, and the hashes of the revision and of the commits before it, latest first."""
    inside = near.resolve() if near.is_dir() else near.resolve().parent
    top = _git(inside, "rev-parse", "--show-toplevel", failure=f"{near} is in no git repository; give a JSON report")
    repository = Path(top).resolve()
    commit, unreadable = _commit_named(revision, repository), f"git cannot read '{revision}'; fetch it"
    listed = _git(repository, "rev-list", "--first-parent", f"--max-count={count}", commit, "--", failure=unreadable)
    return repository, listed.split()


@contextmanager
def checked_out(repository: Path, commit: str) -> Iterator[Checkout]:
    """The files of a commit, for as long as the context lasts."""
    unreadable = f"git cannot read the commit {commit}; fetch it"
    seconds = _git(repository, "log", "-1", "--no-show-signature", "--format=%ct", commit, "--", failure=unreadable)
    with tempfile.TemporaryDirectory(prefix="showcomply-") as scratch:
        index, folder = Path(scratch, "index"), Path(scratch, "tree").resolve()
        _git(repository, "-c", "core.splitIndex=false", "read-tree", commit, failure=unreadable, index=index)
        _git(repository, "checkout-index", "--all", f"--prefix={folder.as_posix()}/", failure=unreadable, index=index)
        yield Checkout(repository, folder, datetime.date.fromtimestamp(int(seconds)))


def _commit_named(revision: str, repository: Path) -> str:
    """The revision is the user's text: git sees it once, never as an option, and only its hash goes further."""
    unknown = f"'{revision}' is neither a .json report nor one git revision; check the name, or fetch it"
    if not revision or revision.startswith(("-", "^")) or not revision.isprintable():
        raise refusal(_AT, unknown)
    commit = _git(
        repository, "rev-parse", "--verify", "--quiet", "--end-of-options", f"{revision}^{{commit}}", failure=unknown
    )
    if not commit.isalnum():
        raise refusal(_AT, unknown)
    return commit


def _git(folder: Path, *arguments: str, failure: str, index: Path | None = None) -> str:
    environment = {name: value for name, value in os.environ.items() if name not in _HOOK_VARIABLES}
    environment |= {"GIT_INDEX_FILE": str(index)} if index else {}
    try:
        run = subprocess.run(
            ["git", "-C", folder, *arguments], env=environment, stdin=subprocess.DEVNULL, capture_output=True
        )
    except OSError as error:
        raise refusal(_AT, f"git cannot be run ({error.strerror}); install it, or give a JSON report") from None
    if run.returncode:
        said = run.stderr.decode(errors="replace").strip().partition("\n")[0]
        raise refusal(_AT, failure + (f" (git says: {said})" if said else ""))
    return os.fsdecode(run.stdout).rstrip("\r\n")
