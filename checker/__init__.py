"""The engine of showcomply. Scripts import `showcomply`; the names here serve those that were written before it."""

import importlib
from typing import TYPE_CHECKING

from checker.model.version import VERSION as __version__

if TYPE_CHECKING:
    from checker.checking import check
    from checker.model.findings import Finding, Status
    from checker.model.problems import InputRefused
    from checker.model.result import CaseResult, Result

__all__ = ["CaseResult", "Finding", "InputRefused", "Result", "Status", "__version__", "check"]

_HOMES = {
    "check": "checker.checking",
    "InputRefused": "checker.model.problems",
    "Finding": "checker.model.findings",
    "Status": "checker.model.findings",
    "CaseResult": "checker.model.result",
    "Result": "checker.model.result",
}


def __getattr__(name: str) -> object:
    """Imports on first use, so that the command line can start before numpy does."""
    if name not in __all__:
        raise AttributeError(f"module 'checker' has no attribute '{name}'")
    return getattr(importlib.import_module(_HOMES[name]), name)
