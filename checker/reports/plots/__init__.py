"""The plots that kinds declare, as SVG."""

from collections.abc import Callable, Iterable, Iterator
from functools import lru_cache

from checker.model.names import in_words
from checker.model.result import Plot
from checker.reports.plots.charts import Chart, chart_of
from checker.reports.plots.declared import chart_svg
from checker.reports.plots.drawings import STYLES, drawing_svg
from checker.reports.plots.members import members_svg
from checker.reports.shared.figure import Figure

_DRAWN_BY = {"members": members_svg, **dict.fromkeys(STYLES, drawing_svg)}  # by the style of the first series


@lru_cache(maxsize=256)
def _svg(chart: Chart) -> str:
    """Drawn once, however many documents show it."""
    return _DRAWN_BY.get(chart.curves[0].style, chart_svg)(chart)


def figures_of(plots: Iterable[Plot], units: str, standard: Callable[[str], str] | None) -> Iterator[Figure]:
    """With `standard`, which spells a standard's name, each caption says under which ones it holds."""
    drawn: dict[Chart, dict[str, list[str]]] = {}
    for plot in plots:
        drawn.setdefault(chart_of(plot, units), {}).setdefault(plot.item, []).append(plot.standard)
    for chart, owners in drawn.items():
        where = (
            f"{in_words(item)} under {', '.join(map(standard, under))}" if standard else in_words(item)
            for item, under in owners.items()
        )
        is_drawing = chart.curves[0].style in _DRAWN_BY
        view = chart.x.label if is_drawing else f"{chart.y.label} against {chart.x.label}"
        description = f"{view}: {'; '.join(curve.caption for curve in chart.curves)}"
        gaps = ", without what is unknown" if chart.has_unknowns else ""
        yield Figure(_svg(chart), f"{chart.title} ({'; '.join(where)}){gaps}", description)
