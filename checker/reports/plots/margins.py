"""The lowest margins as bars."""

from checker.model.display import show_margin
from checker.model.findings import Finding, Status
from checker.model.result import CaseResult
from checker.reports.plots.canvas import COLOURS, INK, LETTER, RED, canvas, label, svg_of
from checker.reports.shared.figure import Figure
from checker.reports.shared.labels import status_word

_MOST_BARS = 15
_LONGEST_BAR = 3.0
_FILLS = {Status.PASS: COLOURS[0], Status.FAIL: RED}


def margins_figure(case: CaseResult, *, names_standards: bool) -> Figure | None:
    """The lowest margins as bars, or None if there is nothing to draw."""
    if len(findings := case.lowest_margins(_MOST_BARS)) < 2:
        return None
    lengths = [min(finding.margin or 0.0, _LONGEST_BAR) for finding in findings]
    names = [_name(finding, names_standards) for finding in findings]
    with canvas(0.7 + 0.18 * len(findings), left=0.25 + LETTER * max(map(len, names)), bottom=0.45) as axes:
        axes.barh(
            range(len(findings)), lengths, 0.62, color=[_FILLS.get(finding.status, "#9aa3ad") for finding in findings]
        )
        low, high = min(*lengths, 0.0), max(*lengths, 0.1)
        span = high - low
        for at, (finding, name, length) in enumerate(zip(findings, names, lengths, strict=True)):
            status = "" if finding.status == Status.PASS else f" {status_word(finding)}"
            cut = "▸ " if (finding.margin or 0.0) > _LONGEST_BAR else ""
            axes.text(max(length, 0) + 0.012 * span, at, cut + show_margin(finding.margin) + status, va="center")
            axes.text(-0.015, at, name, ha="right", va="center", transform=axes.get_yaxis_transform())
        axes.axvline(0, color=INK, linewidth=0.8)
        axes.set(xlim=(low, high + 0.3 * span), ylim=(len(findings) - 0.4, -0.6), yticks=[], xlabel="Margin of safety")
        axes.locator_params("x", nbins=5)
        axes.spines.left.set_visible(False)
        axes.grid(axis="x")
        description = "; ".join(
            f"{name}: {show_margin(finding.margin)}" for name, finding in zip(names, findings, strict=True)
        )
        return Figure(svg_of(axes), f"The {len(findings)} lowest margins of safety", description)


def _name(finding: Finding, names_standard: bool) -> str:
    where = label(f"{finding.item}, {finding.standard}" if names_standard else finding.item, 28)
    return f"{label(finding.title, 64 - len(where))} ({where})"
