"""FET as the judge of a timetable.

The timetable is locked into a copy of the school. FET can solve that copy only if every rule
of weight 100 holds, and it then adds up the broken wishes.
"""

import re
import resource
import tempfile
from pathlib import Path
from xml.etree import ElementTree
from xml.etree.ElementTree import Element, SubElement

from peers import fet
from problems.school import Placement, activities, is_active, texts, week

# Processor time, so that a busy machine does not change a verdict.
CPU_SECONDS = 10
SELECTORS = ("Activity_Id", "Subject", "Activity_Tag", "Teacher", "Students")


class RejectedError(Exception):
    """Says why a timetable does not count."""


def judge(path: Path, placed: Placement) -> fet.Timetable:
    """The timetable as FET sees it: it may house a class that only wishes for a room."""
    tree = ElementTree.parse(path)
    school = tree.getroot()
    days, hours = week(school)
    if activities(school).keys() != placed.keys():
        raise RejectedError("activities are missing or extra")
    if not all(0 <= it.day < len(days) and 0 <= it.period < len(hours) for it in placed.values()):
        raise RejectedError("a class is outside the week")
    if not rooms_are_allowed(school, placed):
        raise RejectedError("a room is missing or not allowed")
    _lock(school, placed)
    with tempfile.NamedTemporaryFile(suffix=".fet") as locked:
        tree.write(locked.name, encoding="utf-8", xml_declaration=True)
        timetable, run = fet.solve(Path(locked.name), school, prepare=_limit_processor_time)
    if not timetable:
        # FET also stalls on a valid timetable that breaks several wishes of 99.9% or more.
        raise RejectedError("FET did not finish" if run.code < 0 else "FET refused it")
    return timetable


def rooms_are_allowed(school: Element, placed: Placement) -> bool:
    """What locking hides from FET: a lock overrides a home room, and FET fills in missing rooms."""
    rooms = school.findall("Rooms_List/Room")
    virtual = {it.findtext("Name") for it in rooms if it.findtext("Virtual") == "true"}
    rules = [
        rule
        for rule in school.findall("Space_Constraints_List/*")
        if re.search("(Preferred|Home)Rooms?$", rule.tag) and is_active(rule)
    ]
    listed = {rule: {*texts(rule, "Room"), *texts(rule, "Preferred_Room")} for rule in rules}
    musts = {rule for rule in rules if float(rule.findtext("Weight_Percentage", "")) == 100}
    wanted = {rule: {(it.tag, it.text) for it in rule if it.tag in SELECTORS} for rule in rules}
    for key, activity in activities(school).items():
        place, facts = placed[key], _facts(activity)
        own = {rule for rule in rules if wanted[rule] <= facts}
        homes = {rule for rule in own if "Home" in rule.tag}
        if not place.room:
            if own & musts:
                return False
        elif (place.room in virtual) != bool(place.real_rooms):
            return False
        elif own and not (own - homes) & musts:  # FET itself checks the preferences that are musts.
            at_home = homes and all(place.room in listed[rule] for rule in homes)
            if not at_home and not any(place.room in listed[rule] for rule in own - homes):
                return False
    return True


def _facts(activity: Element) -> set[tuple[str, str | None]]:
    """What a room rule can select by. A home room needs a sole teacher or set of students."""
    return {("Activity_Id", activity.findtext("Id"))} | {
        (it.tag, it.text)
        for it in activity
        if it.tag in ("Subject", "Activity_Tag") or len(activity.findall(it.tag)) == 1
    }


def _lock(school: Element, placed: Placement) -> None:
    def add(rules: str, kind: str, key: int, fields: list[tuple[str, object]]) -> None:
        rule = SubElement(school.findall(rules)[0], kind)
        opening = [("Weight_Percentage", 100), ("Activity_Id", key)]
        for tag, value in (*opening, *fields, ("Permanently_Locked", "true"), ("Active", "true")):
            SubElement(rule, tag).text = str(value)

    days, hours = week(school)
    for key, place in placed.items():
        fields: list[tuple[str, object]]
        fields = [("Preferred_Day", days[place.day]), ("Preferred_Hour", hours[place.period])]
        add("Time_Constraints_List", "ConstraintActivityPreferredStartingTime", key, fields)
        if place.room:
            fields = [("Room", place.room)]
            if place.real_rooms:
                fields += [("Number_of_Real_Rooms", len(place.real_rooms))]
                fields += [("Real_Room", room) for room in place.real_rooms]
            add("Space_Constraints_List", "ConstraintActivityPreferredRoom", key, fields)


def _limit_processor_time() -> None:
    resource.setrlimit(resource.RLIMIT_CPU, (CPU_SECONDS, CPU_SECONDS))
