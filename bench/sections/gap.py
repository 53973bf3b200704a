"""How the gap to the best bound falls with time, for Slotwise and CP-SAT."""

import plot
from options import ROOT, Options
from peers import cpsat
from problems.common import require
from problems.timetable import KINDS, Table, generate
from report import Report, duration
from solved import Outcome, solve_timetable

PLOTTED_KINDS = ("small", "medium", "busy-blocks")
LIMITS = (0.002, 0.005, 0.01, 0.02, 0.05, 0.1, 0.2, 0.5, 1, 2, 5, 10)
IMAGE = "images/gap.svg"


def run(options: Options) -> Report:
    limit = options.seconds(LIMITS[-1])
    panels, rows = [], []
    for name in PLOTTED_KINDS:
        instance = generate(options.seed, KINDS[name])
        outcomes = _with_growing_limits(instance, limit, options)
        peer = cpsat.solve(instance, limit, options.cores)
        bound = max(outcome.bound for outcome in outcomes)
        require(peer.fatigue is None or peer.fatigue >= bound, "CP-SAT beat the bound")
        ours = sorted((outcome.seconds, outcome.fatigue) for outcome in outcomes)
        title = f"{name}: {KINDS[name].classes:,} classes"
        panels.append(plot.Panel(title, bound, {"Slotwise": ours, "CP-SAT": peer.history}))
        last = outcomes[-1]
        rows.append((name, bound, last.fatigue, duration(last.seconds), peer.fatigue))
    plot.draw(
        panels, limit, options.scratch / "gap.svg" if options.quick else ROOT / "docs" / IMAGE
    )
    header = ("Kind", "Bound", "Slotwise", "After", f"CP-SAT at {limit:g} s")
    return Report(f"![Gap to the bound against time]({IMAGE})", header, rows)


def _with_growing_limits(instance: Table, longest: float, options: Options) -> list[Outcome]:
    outcomes = []
    for seconds in LIMITS:
        outcomes.append(solve_timetable(instance, seconds, options))
        if outcomes[-1].proven or seconds >= longest:
            break
    return outcomes
