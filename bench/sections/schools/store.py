"""Finished measurements, kept so that an interrupted run can go on."""

import pickle
from collections.abc import Callable
from dataclasses import dataclass
from pathlib import Path
from typing import TypeVar

from sections.schools.results import Sitting

T = TypeVar("T")


@dataclass(frozen=True)
class Store:
    folder: Path
    sitting: Sitting

    def fetch(self, side: str, school: str, measure: Callable[[], T]) -> tuple[T, Sitting]:
        """The kept measurement or else a new one, and when it was taken."""
        path = self.folder / side / f"{school}.pickle"
        if path.exists():
            kept: tuple[T, Sitting] = pickle.loads(path.read_bytes())
            return kept
        taken = measure(), self.sitting
        path.parent.mkdir(parents=True, exist_ok=True)
        # Renamed once whole, so that an interruption leaves no half of a file.
        draft = path.with_suffix(".part")
        draft.write_bytes(pickle.dumps(taken))
        draft.replace(path)
        return taken
