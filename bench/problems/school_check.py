"""Checks a placement against a cut-down FET file."""

import itertools
from collections import defaultdict
from xml.etree.ElementTree import Element

from problems.common import require
from problems.fatigue import total_fatigue
from problems.school import Placement, is_active, number, week

Person = tuple[str, str | None]


class Checker:
    def __init__(self, school: Element) -> None:
        self.school = school
        self.days, self.hours = week(school)
        self.subgroups: defaultdict[str | None, set[str | None]] = defaultdict(set)
        for year in school.findall("Students_List/Year"):
            self._collect_subgroups(year)

    def fatigue(self, placed: Placement) -> int:
        """The fatigue, once the placement keeps every rule."""
        activities = filter(is_active, self.school.findall("Activities_List/Activity"))
        by_id = {number(activity, "Id"): activity for activity in activities}
        require(by_id.keys() == placed.keys(), "activities are missing or extra")
        attendance: list[tuple[Person, int, int]] = []
        used: set[tuple[int, int]] = set()
        for key, activity in by_id.items():
            day, start = placed[key]
            end = start + number(activity, "Duration")
            require(0 <= day < len(self.days), f"activity {key} leaves the week")
            require(start >= 0 and end <= len(self.hours), f"activity {key} leaves the day")
            used.update((day, hour) for hour in range(start, end))
            attendance += itertools.product(self._people(activity), [day], range(start, end))

        attended = set(attendance)
        for rule in self.school.findall("Time_Constraints_List/*"):
            require(not used & self._times(rule, "Break_Time"), "a class in a break")
            for day, hour in self._times(rule, "Not_Available_Time"):
                away = {(person, day, hour) for person in self._people(rule)}
                require(not away & attended, "a class while someone is unavailable")
            self._check_starts(rule, placed)
        return total_fatigue(attendance)

    def _check_starts(self, rule: Element, placed: Placement) -> None:
        keys = [int(node.text or "") for node in rule.findall("Activity_Id")]
        starts = [placed[key] for key in keys if key in placed]
        if rule.tag == "ConstraintActivityPreferredStartingTime":
            for day, hour in starts:
                pinned_day = self.days.get(rule.findtext("Preferred_Day"), day)
                pinned_hour = self.hours.get(rule.findtext("Preferred_Hour"), hour)
                require((day, hour) == (pinned_day, pinned_hour), "a pin was moved")
        if rule.tag == "ConstraintMinDaysBetweenActivities":
            for (one, _), (other, _) in itertools.combinations(starts, 2):
                require(abs(one - other) >= number(rule, "MinDays"), "two classes are too close")

    def _collect_subgroups(self, node: Element) -> set[str | None]:
        name, parts = node.findtext("Name"), node.findall("Group") + node.findall("Subgroup")
        smallest = {leaf for part in parts for leaf in self._collect_subgroups(part)}
        self.subgroups[name] |= smallest or {name}
        return self.subgroups[name]

    def _people(self, node: Element) -> set[Person]:
        sets = [self.subgroups[students.text] for students in node.findall("Students")]
        teachers = {("teacher", teacher.text) for teacher in node.findall("Teacher")}
        return teachers | {("students", name) for names in sets for name in names}

    def _times(self, rule: Element, tag: str) -> set[tuple[int, int]]:
        times = rule.findall(tag)
        return {(self.days[it.findtext("Day")], self.hours[it.findtext("Hour")]) for it in times}
