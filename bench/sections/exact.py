"""Dance, seating and socks, each beside a general tool that must reach the same score."""

from collections.abc import Callable
from dataclasses import dataclass
from statistics import median
from typing import TypeVar

import slotwise
from options import Options
from peers import flow, highs, textbook
from problems import dance, seating, socks
from problems.common import require
from report import Report, duration, ratio
from solved import ExactInstance, check_exact

Instance = TypeVar("Instance", bound=ExactInstance)

OUR_REPEATS, PEER_REPEATS = 21, 3


@dataclass(frozen=True)
class Race:
    name: str
    ours: float
    theirs: float

    @property
    def speed_up(self) -> float:
        return self.theirs / self.ours


def run_dance(options: Options) -> Report:
    def race(ladies: int, gentlemen: int, shape: dance.Shape) -> Race:
        course = dance.generate(options.seed, ladies, gentlemen, 10, shape)
        return _race(f"{ladies:,} + {gentlemen:,}, {shape}", "dance", course, flow.solve, options)

    side = 1_000 if options.quick else 10_000
    shapes: list[dance.Shape] = ["uniform", "ties", "opposed"]
    equal = [race(side, side, shape) for shape in shapes]
    unequal = [race(side, side * 3 // 10, shape) for shape in shapes]
    tenfold = [race(10 * side, 10 * side, shape) for shape in shapes]
    return _report("Dance", "OR-Tools' min-cost flow", equal + unequal + tenfold)


def run_seating(options: Options) -> Report:
    def race(cases: int, children: int, seats: int, shape: seating.Shape) -> Race:
        parties = seating.generate(options.seed, cases, children, seats, shape)
        name = f"{children} by {seats}, {shape}, {cases} case{'s' * (cases > 1)}"
        return _race(name, "seating", parties, highs.solve, options)

    shapes: list[seating.Shape] = ["unlucky", "flat", "uniform", "negative"]
    small = [race(cases, 20, 20, "unlucky") for cases in (options.count(100), 1)]
    large = [race(1, 200, 150, shape) for shape in shapes[: options.count(len(shapes))]]
    return _report("Seating", "HiGHS", small + large)


def run_socks(options: Options) -> Report:
    def race(models: int, shape: socks.Shape) -> Race:
        offer = socks.generate(options.seed, 200, models, shape)
        name = f"200 packs of {models} models, {shape}"
        return _race(name, "socks", offer, textbook.solve, options)

    models = 14 if options.quick else 20
    uniform, hostile = [race(models, "uniform")], [race(models, "sparse"), race(models, "heavy")]
    return _report("Socks", "the textbook's table in NumPy", uniform + hostile)


def _race(
    name: str,
    problem: str,
    instance: Instance,
    peer: Callable[[Instance], tuple[list[int], float]],
    options: Options,
) -> Race:
    path = options.save(instance.text())
    runs, theirs = [], []
    # In turns, so that a busy moment on the machine does not fall on one side only.
    for _ in range(options.count(PEER_REPEATS)):
        runs += [slotwise.run(problem, path) for _ in range(OUR_REPEATS // PEER_REPEATS)]
        theirs.append(peer(instance))
    scores = check_exact(problem, instance, runs, options)
    require(all(found == scores for found, _ in theirs), f"{name}: the peer has another score")
    return Race(name, median(it.seconds for it in runs), median(seconds for _, seconds in theirs))


def _report(problem: str, peer: str, races: list[Race]) -> Report:
    gains, longest = [it.speed_up for it in races], max(it.ours for it in races)
    text = (
        f"- **{problem}:** from {ratio(min(gains))} to {ratio(max(gains))} faster than {peer},"
        f" and {duration(longest)} at most."
    )
    rows = [(it.name, duration(it.ours), duration(it.theirs), ratio(it.speed_up)) for it in races]
    return Report(text, ("Input", "Slotwise", "Peer", "Faster by"), rows)
