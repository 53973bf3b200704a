"""The real schools in Debian's fet-data, cut down to the rules that both programs apply."""

from pathlib import Path
from xml.etree import ElementTree
from xml.etree.ElementTree import Element

from options import UnavailableError

EXAMPLES = Path("/usr/share/doc/fet-data/examples")
KEPT_RULES = {
    "ConstraintActivityPreferredStartingTime",
    "ConstraintBasicCompulsorySpace",
    "ConstraintBasicCompulsoryTime",
    "ConstraintBreakTimes",
    "ConstraintMinDaysBetweenActivities",
    "ConstraintStudentsSetNotAvailableTimes",
    "ConstraintTeacherNotAvailableTimes",
}

Placement = dict[int, tuple[int, int]]
"""Each activity's day and first period, from 0, by its id."""


def every_file() -> list[Path]:
    if not (files := sorted(EXAMPLES.rglob("*.fet"))):
        raise UnavailableError("Debian's fet-data is not installed")
    return files


def official_schools() -> list[Path]:
    """Those with ordinary days, less the saved results, in which everything is pinned."""
    return [
        path
        for path in every_file()
        if path.relative_to(EXAMPLES).parts[0].endswith("-official")
        and "data_and_timetable" not in str(path)
    ]


def cut_down(source: Path, target: Path) -> Element:
    """Writes a copy with only the active rules of full weight and of the kept kinds."""
    tree = ElementTree.parse(source)
    root = tree.getroot()
    for rules in root.findall("Time_Constraints_List") + root.findall("Space_Constraints_List"):
        rules[:] = [
            rule
            for rule in rules
            if rule.tag in KEPT_RULES
            and is_active(rule)
            and float(rule.findtext("Weight_Percentage", "0")) == 100
        ]
    tree.write(target, encoding="utf-8", xml_declaration=True)
    return root


def is_active(node: Element) -> bool:
    return node.findtext("Active") != "false"


def number(node: Element, tag: str) -> int:
    return int(node.findtext(tag, ""))


def week(school: Element) -> tuple[dict[str | None, int], dict[str | None, int]]:
    """The days' and the hours' numbers, by name."""

    def numbered(path: str) -> dict[str | None, int]:
        return {node.findtext("Name"): index for index, node in enumerate(school.findall(path))}

    return numbered("Days_List/Day"), numbered("Hours_List/Hour")
