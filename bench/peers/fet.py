"""FET's command line, which looks for any valid timetable."""

import re
import shutil
import tempfile
from collections.abc import Callable
from dataclasses import dataclass
from pathlib import Path
from xml.etree import ElementTree
from xml.etree.ElementTree import Element

from options import UnavailableError
from problems.school import Place, Placement, number, texts, week
from process import Finished, timed

# FET's time should not include pages of HTML that nobody reads.
UNWANTED = ("statistics", "dayshorizontal", "daysvertical", "timehorizontal", "timevertical")


@dataclass(frozen=True)
class Timetable:
    placed: Placement
    soft_conflicts: float


def solve(
    path: Path,
    school: Element,
    deadline: float | None = None,
    prepare: Callable[[], None] | None = None,
) -> tuple[Timetable | None, Finished]:
    """FET's own time limit is not used: it counts whole seconds, and may stop one early."""
    if not shutil.which("fet-cl"):
        raise UnavailableError("Debian's fet is not installed")
    with tempfile.TemporaryDirectory() as folder:
        command = ["fet-cl", f"--inputfile={path}", f"--outputdir={folder}"]
        command += [f"--writetimetables{page}=false" for page in UNWANTED]
        run = timed(command, deadline, prepare)
        succeeded = re.search("(Simulation|Generation) successful", run.output + run.messages)
        return (_read(Path(folder), school) if succeeded and run.code >= 0 else None), run


def _read(folder: Path, school: Element) -> Timetable:
    days, hours = week(school)
    placed = {
        number(it, "Id"): Place(
            days.index(it.findtext("Day", "")),
            hours.index(it.findtext("Hour", "")),
            it.findtext("Room", ""),
            tuple(texts(it, "Real_Room")),
        )
        for it in ElementTree.parse(next(folder.glob("timetables/*/*_activities.xml"))).getroot()
        if it.findtext("Day")
    }
    conflicts = next(folder.glob("timetables/*/*_soft_conflicts.txt")).read_text(errors="replace")
    total = re.findall(r"Total soft conflicts: ([\d.]+(?:e[-+]?\d+)?)", conflicts)[0]
    return Timetable(placed, float(total))
