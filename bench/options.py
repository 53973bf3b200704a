"""What a run was asked to do."""

from dataclasses import dataclass
from pathlib import Path

ROOT = Path(__file__).resolve().parent.parent


class UnavailableError(Exception):
    """A section lacks something that it needs, and is skipped."""


@dataclass(frozen=True)
class Options:
    quick: bool
    instances: Path | None
    xhstt: Path | None
    seed: int
    cores: int
    jobs: int
    keep: Path | None
    scratch: Path

    def seconds(self, full: float) -> float:
        """A time limit, cut short in a quick run."""
        return min(full, 0.5) if self.quick else full

    def count(self, full: int) -> int:
        """A number of repeats or instances, cut short in a quick run."""
        return min(full, 2) if self.quick else full

    def save(self, text: str, name: str = "input") -> Path:
        path = self.scratch / f"{name}.txt"
        path.write_text(text)
        return path
