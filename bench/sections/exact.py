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
from report import Report, Target, duration, ratio, table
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
    growth = max(large.ours / small.ours for large, small in zip(tenfold, equal, strict=True))
    targets = [
        _faster("Up to 10,000 + 10,000 people", equal + unequal, 10),
        Target("Ten times the people: at most 15 times as long", ratio(growth), growth <= 15),
    ]
    return Report(targets, [_table("OR-Tools min-cost flow", equal + unequal + tenfold)])


def run_seating(options: Options) -> Report:
    def race(cases: int, children: int, seats: int, shape: seating.Shape) -> Race:
        parties = seating.generate(options.seed, cases, children, seats, shape)
        name = f"{children} by {seats}, {shape}, {cases} case{'s' * (cases > 1)}"
        return _race(name, "seating", parties, highs.solve, options)

    shapes: list[seating.Shape] = ["unlucky", "flat", "uniform", "negative"]
    small = [race(cases, 20, 20, "unlucky") for cases in (options.count(100), 1)]
    large = [race(1, 200, 150, shape) for shape in shapes[: options.count(len(shapes))]]
    targets = [_faster(small[0].name, small[:1], 30), _faster("200 by 150", large, 5)]
    return Report(targets, [_table("HiGHS", small + large)])


def run_socks(options: Options) -> Report:
    def race(models: int, shape: socks.Shape) -> Race:
        offer = socks.generate(options.seed, 200, models, shape)
        name = f"200 packs of {models} models, {shape}"
        return _race(name, "socks", offer, textbook.solve, options)

    models = 14 if options.quick else 20
    uniform, hostile = [race(models, "uniform")], [race(models, "sparse"), race(models, "heavy")]
    targets = [_faster(uniform[0].name, uniform, 100), _faster("Hostile inputs", hostile, 1)]
    return Report(targets, [_table("NumPy table", uniform + hostile)])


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


def _faster(work: str, races: list[Race], factor: int) -> Target:
    least = min(race.speed_up for race in races)
    wanted = f"{factor} times faster" if factor > 1 else "no slower"
    return Target(
        f"{work}: {wanted}", ratio(least) + " at worst" * (len(races) > 1), least >= factor
    )


def _table(peer: str, races: list[Race]) -> str:
    rows = [(it.name, duration(it.ours), duration(it.theirs), ratio(it.speed_up)) for it in races]
    return table(("Input", "Slotwise", peer, "Faster by"), rows)
