"""The plot of gap against time."""

from dataclasses import dataclass
from itertools import accumulate
from pathlib import Path

import matplotlib
from matplotlib.axes import Axes
from matplotlib.figure import Figure

STYLES = (("#2457c5", "solid"), ("#b3540e", "dashed"))


@dataclass(frozen=True)
class Panel:
    title: str
    bound: int
    histories: dict[str, list[tuple[float, int]]]
    """Seconds and fatigue, by solver."""


def draw(panels: list[Panel], limit: float, path: Path) -> None:
    figure = Figure(figsize=(10, 3.4), layout="constrained")
    row = figure.subplots(1, len(panels), sharey=True, squeeze=False)[0]
    for axes, panel in zip(row, panels, strict=True):
        _draw_panel(axes, panel, limit)
    row[0].set_ylabel("Fatigue above the bound")
    path.parent.mkdir(exist_ok=True)
    # Text stays text, and ids and dates do not change from run to run.
    with matplotlib.rc_context({"svg.fonttype": "none", "svg.hashsalt": "slotwise"}):
        figure.savefig(path, metadata={"Date": None})


def _draw_panel(axes: Axes, panel: Panel, limit: float) -> None:
    for (solver, history), (colour, line) in zip(panel.histories.items(), STYLES, strict=True):
        times = [seconds for seconds, _ in history]
        gaps = list(accumulate((100 * (it / panel.bound - 1) for _, it in history), min))
        if history:
            times.append(max(limit, times[-1]))
            gaps.append(gaps[-1])
        label = solver if history else f"{solver}: no timetable"
        axes.step(times, gaps, where="post", color=colour, linestyle=line, label=label)
    axes.set(title=panel.title, xlabel="Seconds", xscale="log", xlim=(0.001, limit))
    axes.set_yscale("symlog", linthresh=0.1, linscale=0.5)
    axes.set_ylim(-0.02, 300)
    axes.xaxis.set_major_formatter("{x:g}")
    axes.yaxis.set_major_formatter("{x:g}%")
    axes.grid(alpha=0.3)
    axes.legend()
