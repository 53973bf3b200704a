"""Runs the command line as a user would, and times the whole process."""

import json
import shutil
import tempfile
from pathlib import Path
from typing import Any

from options import ROOT, UnavailableError
from process import Finished, timed

BINARY = ROOT / "target" / "release" / "slotwise"

ANSWERED, REFUSED, IMPOSSIBLE, NOTHING_FOUND = 0, 2, 3, 4


class Run(Finished):
    def text(self) -> str:
        if self.code != ANSWERED:
            raise RuntimeError(f"slotwise exited with {self.code}: {self.messages}")
        return self.output

    def json(self) -> Any:
        return json.loads(self.text())


def run(*arguments: object) -> Run:
    return _timed([BINARY, *arguments])


def run_with_memory(*arguments: object) -> tuple[Run, float]:
    """Also the peak resident megabytes.

    A child of Python inherits Python's peak, so GNU time, which is small, starts the process.
    """
    if not (gnu_time := shutil.which("gtime") or shutil.which("time")):
        raise UnavailableError("GNU time is not installed")
    with tempfile.NamedTemporaryFile("r") as usage:
        result = _timed([gnu_time, "-f", "%M", "-o", usage.name, BINARY, *arguments])
        return result, int(usage.read().split()[-1]) * 1024 / 1e6


def timetable(path: Path, seconds: float, threads: int) -> list[object]:
    """The arguments for a timetable in JSON."""
    limits = ["--time-limit", seconds, "--threads", threads]
    return ["timetable", path, *limits, "--seed", 1, "--format", "json"]


def _timed(command: list[object]) -> Run:
    return Run(**vars(timed(command)))
