"""The plots of quality against time."""

from dataclasses import dataclass
from itertools import accumulate
from pathlib import Path

import matplotlib
from matplotlib.axes import Axes
from matplotlib.figure import Figure
from matplotlib.ticker import MaxNLocator

STYLES = (("#2457c5", "solid"), ("#b3540e", "dashed"))
COLUMNS = 6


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
    _save(figure, path)


def draw_costs(
    curves: dict[str, list[tuple[float, int]]], records: dict[str, int], limit: float, path: Path
) -> None:
    """A small panel for each instance: seconds and cost, above a line at its record."""
    figure = Figure(figsize=(11, 5.6), layout="constrained")
    grid = figure.subplots(-(-len(curves) // COLUMNS), COLUMNS, sharex=True, squeeze=False)
    (ours, _), (theirs, line) = STYLES
    for axes, (name, points) in zip(grid.flat, curves.items(), strict=False):
        costs = [cost for _, cost in points]
        axes.axhline(records[name], color=theirs, linestyle=line, linewidth=1)
        axes.plot([seconds for seconds, _ in points], costs, color=ours, marker=".")
        top = max([*costs, records[name], 4])
        axes.set(xscale="log", xlim=(0.02, limit * 1.5), ylim=(-top / 15, top * 1.1))
        axes.set_title(name, fontsize="medium")
        axes.xaxis.set_major_formatter("{x:g}")
        axes.yaxis.set_major_locator(MaxNLocator(4, integer=True))
        axes.grid(alpha=0.3)
    figure.supxlabel("Seconds", fontsize="medium")
    figure.supylabel("Objective (dashed: best known)", fontsize="medium")
    _save(figure, path)


def _save(figure: Figure, path: Path) -> None:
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
