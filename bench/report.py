"""Results as Markdown, and their place in the docs."""

import platform
import re
from collections.abc import Sequence
from dataclasses import dataclass, field
from pathlib import Path

from options import ROOT, Options

PAGE = ROOT / "docs" / "benchmarks.md"


@dataclass(frozen=True)
class Target:
    wanted: str
    measured: str
    met: bool


@dataclass
class Report:
    """A section's targets, then the blocks of Markdown that back them."""

    targets: list[Target] = field(default_factory=list)
    blocks: list[str] = field(default_factory=list)
    failed: bool = False
    """An answer was wrong, which is worse than a missed target."""

    def markdown(self) -> str:
        rows = [(it.wanted, it.measured, "yes" if it.met else "**no**") for it in self.targets]
        verdicts = [table(("Target", "Measured", "Met"), rows)] if rows else []
        return "\n\n".join(verdicts + self.blocks)


def table(header: Sequence[str], rows: Sequence[Sequence[object]]) -> str:
    def cell(value: object) -> str:
        if value is None:
            return "none"
        return f"{value:,}" if isinstance(value, int) else str(value).replace("|", "\\|")

    lines = [header, ["---"] * len(header), *rows]
    return "\n".join(f"| {' | '.join(map(cell, line))} |" for line in lines)


def duration(seconds: float) -> str:
    if seconds >= 1:
        return f"{seconds:.2f} s"
    return f"{seconds * 1000:.{1 if seconds < 0.1 else 0}f} ms"


def ratio(factor: float) -> str:
    return f"{factor:,.{1 if factor < 100 else 0}f} times"


def conditions(options: Options) -> str:
    cpuinfo = Path("/proc/cpuinfo")
    model = re.search(r"model name\s*: (.*)", cpuinfo.read_text()) if cpuinfo.exists() else None
    processor = model[1] if model else platform.machine()
    return f"Measured on {processor}, {options.cores} cores, {platform.system()}."


def publish(section: str, markdown: str) -> None:
    """Replaces what stands between the section's two markers."""
    opening, closing = f"<!-- begin {section} -->", f"<!-- end {section} -->"
    before, _, rest = PAGE.read_text().partition(opening)
    _, found, after = rest.partition(closing)
    if not found:
        raise SystemExit(f"{PAGE} needs the lines {opening} and {closing}")
    PAGE.write_text(f"{before}{opening}\n\n{markdown}\n\n{closing}{after}")
