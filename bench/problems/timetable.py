"""Timetables in the contest's form."""

import math
from collections import Counter
from dataclasses import dataclass
from functools import cache
from typing import NamedTuple

import numpy as np

from problems.common import Matrix, contest_text, require
from problems.fatigue import day_cost, total_fatigue

DAYS, PERIODS = 6, 7
MOST_CLASSES = 24


class Lesson(NamedTuple):
    """Everything is counted from 0."""

    group: int
    professor: int
    day: int
    period: int


@dataclass(frozen=True)
class Table:
    rooms: int
    counts: Matrix

    @staticmethod
    def parse(text: str) -> "Table":
        groups, professors, rooms, *counts = map(int, text.split())
        return Table(rooms, np.array(counts).reshape(groups, professors))

    def text(self) -> str:
        return contest_text((*self.counts.shape, self.rooms), self.counts)

    def check(self, lessons: list[Lesson]) -> int:
        """The fatigue, once the timetable keeps the rules."""
        wanted = {pair: count for pair, count in np.ndenumerate(self.counts) if count}
        require(Counter((it.group, it.professor) for it in lessons) == wanted, "wrong classes")
        for (day, period), rooms in Counter((it.day, it.period) for it in lessons).items():
            require(0 <= day < DAYS and 0 <= period < PERIODS, "a class outside the week")
            require(rooms <= self.rooms, "too few rooms")
        return total_fatigue(
            (person, it.day, it.period)
            for it in lessons
            for person in (("group", it.group), ("professor", it.professor))
        )

    def solo_bound(self) -> int:
        loads = [*self.counts.sum(axis=0), *self.counts.sum(axis=1)]
        return sum(best_week(int(load)) for load in loads)


@cache
def best_week(load: int) -> int:
    """The least fatigue of one person with this many classes and nobody else to suit."""
    splits = [[(load + day) // days for day in range(days)] for days in range(1, DAYS + 1)]
    return min(sum(map(day_cost, split)) for split in splits if max(split) <= PERIODS)


class Kind(NamedTuple):
    groups: int
    professors: int
    classes: int
    block: int = 1
    """Classes are dealt to a pair in blocks of up to this many."""
    rooms: int | None = None
    """By default the fewest that the contest's 75% rule allows."""


KINDS = {
    "full-roomy": Kind(60, 60, 1440, rooms=60),
    "full-tight": Kind(60, 60, 1440),
    "busy-roomy": Kind(60, 60, 1200, rooms=60),
    "busy-tight": Kind(60, 60, 1228),
    "busy-blocks": Kind(60, 60, 1165, block=6),
    "half-tight": Kind(60, 60, 756),
    "sparse-tight": Kind(60, 60, 315),
    "few-groups": Kind(20, 60, 441, block=3),
    "few-professors": Kind(60, 15, 346, block=2),
    "medium": Kind(30, 35, 598, block=4),
    "small": Kind(8, 12, 157, block=4),
    "two-rooms": Kind(6, 7, 63, block=3),
}
LARGE = Kind(600, 600, 12_000)


def generate(seed: int, kind: Kind) -> Table:
    rng = np.random.default_rng(seed)
    counts = np.zeros((kind.groups, kind.professors), dtype=np.int64)
    groups_spare = np.full(kind.groups, MOST_CLASSES)
    professors_spare = np.full(kind.professors, MOST_CLASSES)
    left = kind.classes
    while left:
        group = rng.choice(np.flatnonzero(groups_spare))
        professor = rng.choice(np.flatnonzero(professors_spare))
        spare = int(min(groups_spare[group], professors_spare[professor]))
        block = min(int(rng.integers(kind.block)) + 1, spare, left)
        counts[group, professor] += block
        groups_spare[group] -= block
        professors_spare[professor] -= block
        left -= block
    return Table(kind.rooms or math.ceil(kind.classes / (0.75 * DAYS * PERIODS)), counts)


def generate_small(seed: int) -> Table:
    """The size that people type: up to 8 by 8, half of them with the fewest rooms allowed."""
    rng = np.random.default_rng(seed)
    groups, professors = map(int, rng.integers(1, 9, size=2))
    classes = int(rng.integers(MOST_CLASSES * min(groups, professors))) + 1
    rooms = 8 if rng.integers(2) else None
    return generate(seed, Kind(groups, professors, classes, int(rng.integers(1, 7)), rooms))
