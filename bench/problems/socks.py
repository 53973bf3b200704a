"""Offers of socks."""

from dataclasses import dataclass
from typing import Any, Literal

import numpy as np

from problems.common import Matrix, contest_text, require

Shape = Literal["uniform", "sparse", "heavy"]


@dataclass(frozen=True)
class Offer:
    counts: Matrix

    def text(self) -> str:
        return contest_text(self.counts.shape, self.counts)

    def check(self, answer: Any) -> list[int]:
        """The socks bought, once none is odd."""
        bought = [pack - 1 for pack in answer["packs"]]
        require(len(set(bought)) == len(bought) and min(bought, default=0) >= 0, "no such pack")
        totals = self.counts[bought].sum(axis=0)
        require(not (totals % 2).any(), "an odd sock")
        require(totals.tolist() == answer["totals"], "wrong totals")
        return [int(totals.sum())]

    def scores_in(self, text: str) -> list[int]:
        return [sum(map(int, text.split()))]


def generate(seed: int, packs: int, models: int, shape: Shape) -> Offer:
    """Sparse and heavy offers are built against a search that stops half way."""
    rng = np.random.default_rng(seed)
    if shape == "uniform":
        return Offer(rng.integers(10_001, size=(packs, models)))
    if shape == "heavy":
        # One of three heavy packs must be left out, and all light masks lie nearer than that.
        counts = rng.integers(100, 200, size=(packs, models))
        counts[:, -1] = 0
        counts[:3, -1] = 999_999
        return Offer(counts)
    # Equal packs with two odd models each, and every total odd: the longest possible answer.
    two_odd = np.tile(np.arange(models) < 2, (packs, 1))
    counts = 100 + rng.permuted(two_odd, axis=1).astype(np.int64)
    counts[0] += 1 - counts.sum(axis=0) % 2 + 2000
    return Offer(counts)
