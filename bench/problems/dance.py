"""Dance courses."""

from dataclasses import dataclass
from typing import Any, Literal

import numpy as np

from problems.common import Matrix, contest_text, require

Shape = Literal["uniform", "ties", "opposed"]


@dataclass(frozen=True)
class Course:
    ladies: int
    gentlemen: int
    bids: Matrix

    def text(self) -> str:
        return contest_text((self.ladies, self.gentlemen, self.bids.shape[1]), self.bids)

    def check(self, answer: Any) -> list[int]:
        """The takings, once the pairs keep the rules and the prices prove them best."""
        pairs = [(it["lady"], it["gentleman"], it["slot"]) for it in answer["pairs"]]
        lady, gentleman, slot = np.array(pairs).T - 1
        require(0 <= lady.min() <= lady.max() < self.ladies <= gentleman.min(), "not a pair")
        require(slot.min() >= 0, "no such slot")
        require(len({*lady, *gentleman}) == 2 * len(pairs), "someone dances twice")
        takings = int(self.bids[lady, slot].sum() + self.bids[gentleman, slot].sum())
        require(takings == answer["takings"], "wrong takings")
        signs = np.repeat([1, -1], [self.ladies, self.gentlemen])
        priced = self.bids + np.outer(signs, answer["prices"])
        require(priced.max(axis=1).clip(min=0).sum() == takings, "the prices prove nothing")
        return [takings]

    def scores_in(self, text: str) -> list[int]:
        return [int(text)]


def generate(seed: int, ladies: int, gentlemen: int, slots: int, shape: Shape) -> Course:
    """In an opposed course the ladies want early slots and the gentlemen late ones."""
    rng = np.random.default_rng(seed)
    size = (ladies + gentlemen, slots)
    if shape != "opposed":
        return Course(
            ladies, gentlemen, rng.integers(3 if shape == "ties" else 100_000, size=size) + 1
        )
    rising = np.arange(slots) * (70_000 // slots)
    taste = np.repeat([rising[::-1], rising], [ladies, gentlemen], axis=0)
    wealth = rng.integers(1, 20_001, size=(ladies + gentlemen, 1))
    return Course(ladies, gentlemen, wealth + taste + rng.integers(3001, size=size))
