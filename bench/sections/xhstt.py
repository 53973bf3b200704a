"""The XHSTT archive's instances that need only times, against their best known costs."""

import sys
from dataclasses import dataclass
from itertools import chain
from pathlib import Path
from xml.etree.ElementTree import fromstring

import plot
import slotwise
from options import ROOT, Options, UnavailableError
from problems.common import require
from problems.xhstt import Cost, Solution, read
from report import Report, duration, table

# The best known objectives in October 2026, all at infeasibility 0.
RECORDS = {
    "Aigio": 0,
    "BR-SA-00": 5,
    "BR-SM-00": 51,
    "Brazil3": 24,
    "Brazil7": 42,
    "Czech": 13,
    "FI-MP-06": 77,
    "FI-PB-98": 0,
    "FI-WP-06": 0,
    "FinlandElementary": 3,
    "GR-H1-97": 0,
    "GR-P3-10": 0,
    "GR-PA-08": 3,
    "IT-I4-96": 27,
    "KS-PR-11": 0,
    "WesternGreece5": 0,
    "ZA-LW-09": 0,
    "ZA-WD-09": 0,
}
ARTIFICIAL = [f"hdtt{size}" for size in range(4, 9)]
SECONDS, SEEDS = 60, 3
SHORTER_LIMITS = (0.3, 1, 3, 10)
NO_SOLUTION = Cost(sys.maxsize, 0)
TABLE_ROWS = 6
IMAGE = "images/xhstt.svg"


@dataclass(frozen=True, order=True)
class Result:
    cost: Cost
    seconds: float


def run(options: Options) -> Report:
    seeds = range(options.seed, options.seed + options.count(SEEDS))
    artificial = [_solve(name, 1, seed, options) for name in ARTIFICIAL for seed in seeds]
    rows, medians, curves = [], {}, {}
    for name, record in RECORDS.items():
        results = sorted(_solve(name, SECONDS, seed, options) for seed in seeds)
        medians[name] = median = results[len(results) // 2]
        costs = ["none" if it.cost == NO_SOLUTION else str(it.cost) for it in results]
        rows.append(
            (name, record, costs[len(costs) // 2], ", ".join(costs), duration(median.seconds))
        )
        print(*rows[-1], sep="\t", file=sys.stderr)
        curves[name] = _curve(name, median, options)
    image = options.scratch / "xhstt.svg" if options.quick else ROOT / "docs" / IMAGE
    plot.draw_costs(curves, RECORDS, SECONDS, image)
    header = ("Instance", "Best known", "Median", "Each seed", "Time")
    pairs = [(name, median, record) for name, record, median, *_ in rows]
    folded = [list(chain(*pairs[first::TABLE_ROWS])) for first in range(TABLE_ROWS)]
    costs_table = table(("Instance", "Slotwise", "Record") * (len(rows) // TABLE_ROWS), folded)
    picture = f"![The cost of each instance against time]({IMAGE})"
    return Report(f"{_sentence(medians, artificial)}\n\n{costs_table}\n\n{picture}", header, rows)


def _sentence(medians: dict[str, Result], artificial: list[Result]) -> str:
    feasible = {
        name: it.cost.objective for name, it in medians.items() if not it.cost.infeasibility
    }
    at_record = sum(cost <= RECORDS[name] for name, cost in feasible.items())
    solved = sum(it.cost == Cost(0, 0) for it in artificial)
    slowest, count = max(it.seconds for it in artificial), len(RECORDS)
    return (
        f"{len(feasible)} of {count} are feasible, and {at_record} at the best known cost. Of"
        f" {len(artificial)} runs on `hdtt4` to `hdtt8`, {solved} solve it, in"
        f" {duration(slowest)} at most."
    )


def _curve(name: str, last: Result, options: Options) -> list[tuple[float, int]]:
    """A run for each limit, since the search plans its cooling by the time that it has."""
    limits = [limit for limit in SHORTER_LIMITS if limit < last.seconds]
    results = [*(_solve(name, limit, options.seed, options) for limit in limits), last]
    return sorted((it.seconds, it.cost.objective) for it in results if not it.cost.infeasibility)


def _path(name: str, options: Options) -> Path:
    found = sorted(options.xhstt.glob(f"{name}.xml*")) if options.xhstt else []
    if not found:
        raise UnavailableError(f"--xhstt DIR must name a folder with {name}.xml or {name}.xml.gz")
    return found[0]


def _solve(name: str, seconds: float, seed: int, options: Options) -> Result:
    path = _path(name, options)
    limits = ["--time-limit", options.seconds(seconds), "--threads", options.cores, "--seed", seed]
    finished = slotwise.run("timetable", path, *limits, "--format", "xhstt")
    if finished.code == slotwise.NOTHING_FOUND:
        return Result(NO_SOLUTION, finished.seconds)
    written = fromstring(finished.text())
    cost = Solution(read(path), written).cost()
    tags = ("InfeasibilityValue", "ObjectiveValue")
    claimed = Cost(*(int(written.findtext(f".//{tag}", "")) for tag in tags))
    require(cost == claimed, f"{name} costs {cost}, and not {claimed}")
    return Result(cost, finished.seconds)
