"""The `showcomply` command."""

import gc
import importlib
import io
import keyword
import os
import sys
from typing import Any

import click

from checker.model.problems import InputRefused
from checker.model.version import VERSION
from checker.reports.shared.printable import printable

COMMANDS = (
    "check",
    "checklist",
    "todo",
    "explain",
    "loads",
    "test-plan",
    "size",
    "diff",
    "seal",
    "verify",
    "rules",
    "import",
    "confirm",
    "new",
    "schema",
)
INPUT_REFUSED = 2
INTERRUPTED = 130


class _Commands(click.Group):
    def list_commands(self, ctx: click.Context) -> list[str]:
        return list(COMMANDS)

    def get_command(self, ctx: click.Context, cmd_name: str) -> click.Command | None:
        name = f"{cmd_name}_" if keyword.iskeyword(cmd_name) else cmd_name.replace("-", "_")
        return getattr(importlib.import_module(f"checker.cli.{name}"), name) if cmd_name in COMMANDS else None

    def invoke(self, ctx: click.Context) -> Any:
        try:
            return super().invoke(ctx)
        except InputRefused as refused:
            click.echo(printable(str(refused)), err=True)
            ctx.exit(INPUT_REFUSED)
        except KeyboardInterrupt:
            ctx.exit(INTERRUPTED)


@click.group(cls=_Commands, context_settings={"help_option_names": ["-h", "--help"]})
@click.version_option(VERSION, prog_name="showcomply")
def showcomply() -> None:
    """Check design cases against certification standards.

    Exit status: 0 all met, 1 a fail or an error, 2 input refused, 3 something is open.
    """


def main() -> None:
    """Runs the command line."""
    for stream in (sys.stdout, sys.stderr):
        if isinstance(stream, io.TextIOWrapper):
            stream.reconfigure(encoding="utf-8", errors="backslashreplace")
    # A run is short and keeps what it builds, so collecting during imports and at exit only costs time.
    gc.set_threshold(2_000_000, 100)
    # The matrices are small, and starting BLAS threads would take longer than solving them.
    os.environ.setdefault("OPENBLAS_NUM_THREADS", "1")
    try:
        showcomply(prog_name="showcomply")
    except Exception as error:
        if os.environ.get("SHOWCOMPLY_TRACEBACK"):
            raise
        details = "set SHOWCOMPLY_TRACEBACK=1 for the details to report"
        sys.exit(f"showcomply failed, and has no verdict: {error!r}; {details}")
    finally:
        gc.freeze()
