"""Small problems with overrides and limits, as saved files."""

import json
from dataclasses import asdict, dataclass
from typing import Any, Literal

import numpy as np

from problems import dance, seating, socks
from problems.common import Matrix

Kind = Literal["dance", "seating", "socks"]


@dataclass(frozen=True)
class Override:
    subject: int
    option: int | None
    is_required: bool


@dataclass(frozen=True)
class Overruled:
    kind: Kind
    table: Matrix
    """As the grid has it. Half of a dance's people are ladies, and a party has no birthday."""
    limit: int
    """The capacity of each slot, or the limit on unlucky seats."""
    overrides: list[Override]

    @property
    def values(self) -> Matrix:
        """A row for each subject, and a column for each option."""
        if self.kind == "socks":
            return np.asarray(self.table.sum(axis=1, keepdims=True))
        return self.table.T if self.kind == "seating" else self.table

    def flags(self) -> list[object]:
        flags: dict[Kind, list[object]] = {
            "dance": ["--capacity", self.limit],
            "seating": ["--no-birthday", "--unlucky-limit", self.limit],
            "socks": [],
        }
        return flags[self.kind]

    def text(self) -> str:
        rows = [list(map(str, row)) for row in self.table.tolist()]
        if self.kind == "dance":
            rows = [["Lady" if at < len(rows) // 2 else "Gent", *it] for at, it in enumerate(rows)]
        sheet = {
            "columns": [""] * len(rows[0]),
            "rows": [{"name": "", "cells": cells} for cells in rows],
            "overrides": [asdict(one) for one in self.overrides],
        }
        content = [{"birthday": None, "sheet": sheet}] if self.kind == "seating" else sheet
        document = {"title": "", "content": {self.kind: content}}
        return json.dumps({"format": "slotwise", "version": 2, "document": document})

    def score(self, answer: Any) -> int:
        """Added up from who is said to get what."""
        if self.kind == "dance":
            pairs = answer["pairs"]
            picks = [(it[who] - 1, it["slot"] - 1) for it in pairs for who in ("lady", "gentleman")]
        elif self.kind == "seating":
            picks = [(it["child"], it["seat"]) for it in answer["cases"][0]["seats"]]
        else:
            picks = [(pack - 1, 0) for pack in answer["packs"]]
        values = self.values
        return sum(int(values[pick]) for pick in picks)


def generate(seed: int, kind: Kind, size: int, limit: int, overrides: int) -> Overruled:
    """The size is the number of ladies, children or packs."""
    if kind == "dance":
        table = dance.generate(seed, size, size, 10, "uniform").bids
    elif kind == "seating":
        table = seating.generate(seed, 1, size, size * 3 // 4, "unlucky").cases[0].likings
    else:
        table = socks.generate(seed, size, 8, "uniform").counts
    rng = np.random.default_rng(seed)
    subjects, options = Overruled(kind, table, limit, []).values.shape

    def override(subject: int) -> Override:
        has_option = kind != "socks" and rng.random() < 0.5
        option = int(rng.integers(options)) if has_option else None
        return Override(subject, option, bool(rng.random() < 0.6))

    chosen = rng.choice(subjects, overrides, replace=False)
    return Overruled(kind, table, limit, [override(int(subject)) for subject in chosen])
