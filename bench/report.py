"""Results as Markdown, and their place in the docs."""

import csv
import platform
import re
from collections.abc import Sequence
from dataclasses import dataclass
from pathlib import Path

from options import ROOT, Options

PAGE = ROOT / "docs" / "benchmarks.md"
DATA = ROOT / "docs" / "benchmarks"


@dataclass(frozen=True)
class Report:
    """A section's figures for the page, and the rows behind them for a file beside it."""

    text: str
    header: Sequence[str] = ()
    rows: Sequence[Sequence[object]] = ()
    failed: bool = False
    """An answer was wrong."""


def table(header: Sequence[str], rows: Sequence[Sequence[object]]) -> str:
    lines = [header, ["---"] * len(header), *rows]
    return "\n".join(f"| {' | '.join(map(str, line))} |" for line in lines)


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


def publish(section: str, result: Report, options: Options) -> None:
    _replace(section, result.text)
    _replace("machine", conditions(options))
    if result.rows:
        with (DATA / f"{section}.tsv").open("w", encoding="utf-8", newline="") as file:
            writer = csv.writer(file, delimiter="\t", lineterminator="\n")
            writer.writerows([result.header, *result.rows])


def _replace(section: str, markdown: str) -> None:
    """Replaces what stands between the section's marker and the next."""
    opening, closing = f"<!-- {section} -->", "<!-- end -->"
    before, _, rest = PAGE.read_text().partition(opening)
    _, found, after = rest.partition(closing)
    if not found:
        raise SystemExit(f"{PAGE} needs the lines {opening} and {closing}")
    PAGE.write_text(f"{before}{opening}\n{markdown}\n{closing}{after}")
