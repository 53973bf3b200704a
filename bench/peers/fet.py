"""FET's command line, which looks for any valid timetable."""

import math
import shutil
import subprocess
import tempfile
import time
from pathlib import Path
from xml.etree import ElementTree
from xml.etree.ElementTree import Element

from options import UnavailableError
from problems.school import Placement, number, week

# FET's time should not include pages of HTML that nobody reads.
UNWANTED = ("statistics", "dayshorizontal", "daysvertical", "timehorizontal", "timevertical")


def solve(path: Path, school: Element, seconds: float) -> tuple[Placement | None, float]:
    """A complete placement if it found one, and the seconds of the whole process."""
    if not shutil.which("fet-cl"):
        raise UnavailableError("Debian's fet is not installed")
    with tempfile.TemporaryDirectory() as folder:
        command = ["fet-cl", f"--inputfile={path}", f"--outputdir={folder}"]
        # FET counts ticks of a clock of whole seconds, so a limit of 1 could end at once.
        command += [f"--timelimitseconds={max(2, math.ceil(seconds))}"]
        command += [f"--writetimetables{page}=false" for page in UNWANTED]
        start = time.perf_counter()
        said = subprocess.run(command, stdin=subprocess.DEVNULL, capture_output=True).stdout
        elapsed = time.perf_counter() - start
        if b"Simulation successful" not in said and b"Generation successful" not in said:
            return None, elapsed
        result = ElementTree.parse(next(Path(folder).glob("timetables/*/*_activities.xml")))
    days, hours = week(school)
    placed = {
        number(activity, "Id"): (days[activity.findtext("Day")], hours[activity.findtext("Hour")])
        for activity in result.getroot()
        if activity.findtext("Day")
    }
    return placed, elapsed
