"""The real schools in Debian's fet-data, and the fatigue of a timetable for one."""

from collections import defaultdict
from dataclasses import dataclass
from itertools import product
from pathlib import Path
from xml.etree.ElementTree import Element

from options import UnavailableError
from problems.fatigue import total_fatigue

EXAMPLES = Path("/usr/share/doc/fet-data/examples")


@dataclass(frozen=True)
class Place:
    """The day and the first period count from 0. Only a virtual room has real rooms."""

    day: int
    period: int
    room: str
    real_rooms: tuple[str, ...]


Placement = dict[int, Place]
"""By the activity's id."""


def every_file() -> list[Path]:
    if not (files := sorted(EXAMPLES.rglob("*.fet"))):
        raise UnavailableError("Debian's fet-data is not installed")
    return files


def every_school() -> list[Path]:
    """Less the saved results, in which everything is pinned."""
    return [path for path in every_file() if "data_and_timetable" not in str(path)]


def name_of(path: Path) -> str:
    return str(path.relative_to(EXAMPLES).with_suffix(""))


def is_active(node: Element) -> bool:
    return node.findtext("Active") != "false"


def number(node: Element, tag: str) -> int:
    return int(node.findtext(tag, ""))


def texts(node: Element, path: str) -> list[str]:
    return [it.text or "" for it in node.findall(path)]


def week(school: Element) -> tuple[list[str], list[str]]:
    """The names of the days and of the hours. Old files list them bare."""
    return (
        texts(school, "Days_List/Day/Name") or texts(school, "Days_List/Name"),
        texts(school, "Hours_List/Hour/Name") or texts(school, "Hours_List/Name"),
    )


def activities(school: Element) -> dict[int, Element]:
    """The active ones, by id."""
    return {
        number(it, "Id"): it for it in school.findall("Activities_List/Activity") if is_active(it)
    }


def fatigue(school: Element, placed: Placement) -> int:
    """Over teachers and smallest subgroups. Clashes are left to the judge."""
    subgroups = _smallest_subgroups(school)
    attendance: set[tuple[tuple[str, str], int, int]] = set()
    for key, activity in activities(school).items():
        people = [("teacher", name) for name in texts(activity, "Teacher")]
        people += [
            ("students", it) for name in texts(activity, "Students") for it in subgroups[name]
        ]
        place = placed[key]
        periods = range(place.period, place.period + number(activity, "Duration"))
        attendance.update(product(people, [place.day], periods))
    return total_fatigue(attendance)


def _smallest_subgroups(school: Element) -> dict[str, set[str]]:
    found: defaultdict[str, set[str]] = defaultdict(set)

    def collect(node: Element) -> set[str]:
        name, parts = node.findtext("Name", ""), node.findall("Group") + node.findall("Subgroup")
        found[name] |= {leaf for part in parts for leaf in collect(part)} or {name}
        return found[name]

    for year in school.findall("Students_List/Year"):
        collect(year)
    return found
