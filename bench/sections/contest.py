"""Timetable inputs from a folder, beside CP-SAT, with the contest's time limit."""

from statistics import median

from options import Options, UnavailableError
from peers import cpsat
from problems.common import require
from problems.timetable import Table
from report import Report, duration
from solved import solve_timetable

LIMIT = 10


def run(options: Options) -> Report:
    if options.instances is None:
        raise UnavailableError("it needs --instances DIR")
    paths = sorted(options.instances.glob("*.txt"))
    limit = options.seconds(LIMIT)
    outcomes, rows, reached = [], [], 0
    for path in paths[: options.count(len(paths))]:
        instance = Table.parse(path.read_text())
        ours = solve_timetable(instance, limit, options)
        peer = cpsat.solve(instance, limit, options.cores)
        require(peer.fatigue is None or peer.fatigue >= ours.bound, "CP-SAT beat the bound")
        outcomes.append(ours)
        reached += peer.fatigue == ours.fatigue
        proof = f"{ours.bound_kind} bound" if ours.proven else None
        theirs = f"{peer.fatigue}, proven" if peer.proven else peer.fatigue
        classes = int(instance.counts.sum())
        rows.append((path.stem, classes, ours.fatigue, proof, duration(ours.seconds), theirs))

    proven, times = sum(it.proven for it in outcomes), [it.seconds for it in outcomes]
    text = (
        f"- **Contest inputs:** {proven} of {len(rows)} proven best, in {duration(median(times))}"
        f" at the median and {duration(max(times))} at most. CP-SAT reaches the same fatigue on"
        f" {reached} in {limit:g} s."
    )
    header = ("Input", "Classes", "Fatigue", "Proof", "Time", f"CP-SAT at {limit:g} s")
    return Report(text, header, rows)
