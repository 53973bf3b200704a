"""Birthday parties."""

from dataclasses import dataclass
from typing import Any, Literal

import numpy as np
from numpy.typing import NDArray

from problems.common import Matrix, contest_text, require

Shape = Literal["uniform", "negative", "flat", "unlucky"]


def unlucky_cells(seats: int, children: int) -> NDArray[np.bool_]:
    return np.equal.outer(np.arange(seats), np.arange(children) % seats)


@dataclass(frozen=True)
class Party:
    birthday: int
    likings: Matrix

    def check(self, case: Any) -> int:
        seats, children = self.likings.shape
        seated = [(it["seat"], it["child"]) for it in case.get("seats", [])]
        unlucky = unlucky_cells(seats, children)
        if not seated:
            allowed = (self.likings >= 0) & (~unlucky | (seats >= 3))
            require(not allowed[:, self.birthday].any(), "a seating exists")
            return 0
        seat, child = np.array(seated).T
        require(min(*seat, *child) >= 0, "no such seat or child")
        require(len(set(seat)) == len(set(child)) == len(seated), "a seat or child is used twice")
        require(self.birthday in child, "the birthday child is left out")
        require(self.likings[seat, child].min() >= 0, "a child dislikes their seat")
        require(unlucky[seat, child].sum() <= seats // 3, "too many unlucky children")
        require(self.likings[seat, child].sum() == case["total"], "wrong total")
        return int(case["total"])


@dataclass(frozen=True)
class Parties:
    """The cases of one input file."""

    cases: list[Party]

    def text(self) -> str:
        cases = (
            contest_text((*it.likings.shape[::-1], it.birthday), it.likings) for it in self.cases
        )
        return "".join(cases) + "-1\n"

    def check(self, answer: Any) -> list[int]:
        """Each case's total, once its seating keeps the rules."""
        return [party.check(case) for party, case in zip(self.cases, answer["cases"], strict=True)]

    def scores_in(self, text: str) -> list[int]:
        return [int(word) for word in text.split()]


def generate(seed: int, cases: int, children: int, seats: int, shape: Shape) -> Parties:
    """Flat likings are nearly equal. Both they and unlucky ones favour the unlucky seats."""
    rng = np.random.default_rng(seed)
    size, unlucky = (seats, children), unlucky_cells(seats, children)

    def likings() -> Matrix:
        match shape:
            case "uniform":
                return rng.integers(-30, 101, size)
            case "negative":
                return rng.integers(-100, 16, size)
            case "flat":
                return rng.integers(95, 101, size) + 3 * unlucky
            case "unlucky":
                return rng.integers(-10, 101, size) + rng.integers(60, 121, size) * unlucky

    return Parties([Party(int(rng.integers(children)), likings()) for _ in range(cases)])
