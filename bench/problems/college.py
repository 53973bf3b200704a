"""A made-up school with the usual rules and rooms, at any multiple of the usual size."""

import json
from collections import Counter, defaultdict
from dataclasses import dataclass
from typing import Any

from problems.common import require

GROUPS, DAYS, PERIODS = 30, 5, 8
SUBJECTS, LESSONS = 10, 3
# Each teacher has so many groups, and so has each room of the subjects that need one.
GROUPS_A_TEACHER, GROUPS_A_LAB, LAB_SUBJECTS = 6, 10, 3


@dataclass(frozen=True)
class College:
    groups: int

    @property
    def teachers(self) -> int:
        return SUBJECTS * self.groups // GROUPS_A_TEACHER

    @property
    def rooms(self) -> int:
        return self.groups + LAB_SUBJECTS * self.groups // GROUPS_A_LAB

    def describe(self) -> str:
        lessons, rules = self.groups * SUBJECTS * LESSONS, len(self.school()["rules"])
        return f"{lessons:,} lessons, {self.teachers} teachers, {self.rooms} rooms, {rules} rules"

    def teacher(self, group: int, subject: int) -> int:
        # A shift for each subject, so that no groups have all their teachers in common.
        place = (group + 7 * subject) % self.groups
        return (subject * self.groups + place) // GROUPS_A_TEACHER

    def labs(self, subject: int) -> list[int]:
        count = self.groups // GROUPS_A_LAB
        return [self.groups + subject * count + lab for lab in range(count)]

    def school(self) -> dict[str, Any]:
        rules: list[dict[str, object]] = [
            {"kind": "start-early", "who": "every_group"},
            {"kind": "most-gaps-a-week", "who": "every_group"},
            {"kind": "most-periods-a-day", "who": "every_teacher", "number": PERIODS - 2},
            {"kind": "most-gaps-a-week", "who": "every_teacher", "number": 2, "wish": "1"},
        ]
        for group in range(self.groups):
            rules.append({"kind": "home-room", "who": {"group": group}, "rooms": [group]})
        for subject in range(LAB_SUBJECTS):
            lessons = [{"matching": {"subject": f"Subject {subject}"}}]
            rules.append({"kind": "room", "lessons": lessons, "rooms": self.labs(subject)})
        for teacher in range(0, self.teachers, 3):
            rules.append({"kind": "most-days", "who": {"teacher": teacher}, "number": DAYS - 1})
        courses = [
            {
                "subject": f"Subject {subject}",
                "groups": [group],
                "professors": [self.teacher(group, subject)],
                "count": str(LESSONS),
                "per_day": "1",
            }
            for group in range(self.groups)
            for subject in range(SUBJECTS)
        ]
        days = [f"Day {day}" for day in range(DAYS)]
        return {
            "week": {"days": days, "periods": named("", PERIODS), "breaks": [], "day_cost": "2"},
            "groups": named("Form", self.groups),
            "professors": named("Teacher", self.teachers),
            "named_rooms": named("Room", self.rooms),
            "courses": courses,
            "rules": rules,
        }

    def check(self, answer: Any) -> None:
        """Every must. The lessons are in the order of their ids."""
        lessons = sorted(answer["classes"], key=lambda it: int(it["id"]))
        require(len(lessons) == self.groups * SUBJECTS * LESSONS, "a lesson is missing")
        busy: defaultdict[tuple[str, int, int], list[int]] = defaultdict(list)
        for index, lesson in enumerate(lessons):
            group, subject = divmod(index // LESSONS, SUBJECTS)
            room = int(lesson["room_name"].split()[1])
            require(
                room in (self.labs(subject) if subject < LAB_SUBJECTS else [group]), "wrong room"
            )
            owners = {"group": group, "teacher": self.teacher(group, subject), "room": room}
            for kind, owner in (*owners.items(), ("course", index // LESSONS)):
                busy[kind, owner, lesson["day"]].append(lesson["period"])
        most = {"course": 1, "teacher": PERIODS - 2}
        for (kind, _, _), periods in busy.items():
            require(
                len(set(periods)) == len(periods) <= most.get(kind, PERIODS), f"{kind} too busy"
            )
            require(kind != "group" or max(periods) == len(periods), "a group waits")
        days = Counter(owner for kind, owner, _ in busy if kind == "teacher" and owner % 3 == 0)
        require(max(days.values()) < DAYS, "a teacher has no free day")


def named(word: str, count: int) -> list[dict[str, str]]:
    return [{"name": f"{word} {index}"} for index in range(count)]


def saved(school: dict[str, Any]) -> str:
    document = {"title": "", "content": {"timetable": school}}
    return json.dumps({"format": "slotwise", "version": 2, "document": document})
