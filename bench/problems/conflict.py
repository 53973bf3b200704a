"""Rules that make a real school impossible, each with the words that must then be shown."""

import random
from collections import defaultdict
from collections.abc import Callable, Iterable
from dataclasses import dataclass
from xml.etree.ElementTree import Element, SubElement

from problems.school import activities, number, texts, week

Fields = Iterable[tuple[str, object]]


@dataclass(frozen=True)
class Victim:
    """A school, and one of its three busiest teachers."""

    school: Element
    teacher: str
    ids: list[int]
    periods: int
    days: list[str]
    hours: list[str]


def victim(school: Element, dice: random.Random) -> Victim | None:
    lessons = activities(school)
    taught: defaultdict[str, list[int]] = defaultdict(list)
    for key, activity in lessons.items():
        for teacher in texts(activity, "Teacher"):
            taught[teacher].append(key)
    loads = {
        name: sum(number(lessons[it], "Duration") for it in ids) for name, ids in taught.items()
    }
    days, hours = week(school)
    busiest = sorted(taught, key=lambda name: -loads[name])[:3]
    busy = [it for it in busiest if loads[it] > max(len(hours), len(days)) and len(taught[it]) > 3]
    if not busy or len(hours) < 3 or len(days) < 2:
        return None
    teacher = dice.choice(busy)
    ids = dice.sample(taught[teacher], len(taught[teacher]))
    return Victim(school, teacher, ids, loads[teacher], days, hours)


def _must(school: Element, kind: str, fields: Fields, where: str = "Time") -> Element:
    rules = school.find(f"{where}_Constraints_List")
    rule = SubElement(school if rules is None else rules, f"Constraint{kind}")
    _fill(rule, [("Weight_Percentage", 100), *fields])
    return rule


def _fill(node: Element, fields: Fields) -> None:
    for tag, value in fields:
        SubElement(node, tag).text = str(value)


def _listed(ids: Iterable[int]) -> Fields:
    return [("Activity_Id", it) for it in ids]


def too_few_days(it: Victim) -> str:
    days = (it.periods - 1) // len(it.hours)
    _must(
        it.school,
        "TeacherMaxDaysPerWeek",
        [("Teacher_Name", it.teacher), ("Max_Days_Per_Week", days)],
    )
    return f"{it.teacher} comes in on at most {days} day"


def too_short_days(it: Victim) -> str:
    most = (it.periods - 1) // len(it.days)
    _must(
        it.school,
        "TeacherMaxHoursDaily",
        [("Teacher_Name", it.teacher), ("Maximum_Hours_Daily", most)],
    )
    return f"{it.teacher} has at most {most} period"


def together_with_one_teacher(it: Victim) -> str:
    _must(it.school, "ActivitiesSameStartingTime", _listed(it.ids[:2]))
    return "starting together"


def order_in_a_circle(it: Victim) -> str:
    for first, second in zip(it.ids[:3], [*it.ids[1:3], it.ids[0]], strict=True):
        _must(
            it.school,
            "TwoActivitiesOrdered",
            [("First_Activity_Id", first), ("Second_Activity_Id", second)],
        )
    return "earlier in the week than"


def room_too_busy(it: Victim) -> str:
    room = "Planted room"
    rooms = it.school.find("Rooms_List")
    rooms = SubElement(it.school, "Rooms_List") if rooms is None else rooms
    _fill(SubElement(rooms, "Room"), [("Name", room), ("Capacity", 30_000)])
    closed = _must(it.school, "RoomNotAvailableTimes", [("Room", room)], "Space")
    for day, hour in [(day, hour) for day in it.days for hour in it.hours][2:]:
        _fill(SubElement(closed, "Not_Available_Time"), [("Day", day), ("Hour", hour)])
    for key in it.ids[:3]:
        _must(it.school, "ActivityPreferredRoom", [("Activity_Id", key), ("Room", room)], "Space")
    return room


def too_far_apart(it: Victim) -> str:
    apart = (len(it.days) - 1) // 3 + 1
    fields = [("Consecutive_If_Same_Day", "false"), *_listed(it.ids[:4]), ("MinDays", apart)]
    _must(it.school, "MinDaysBetweenActivities", fields)
    return f"at least {apart} day"


def one_day_but_apart(it: Victim) -> str:
    """No count shows this, as it takes a chain of three rules."""
    one, between, other = it.ids[:3]
    _must(it.school, "ActivitiesSameStartingDay", _listed([one, between]))
    _must(
        it.school,
        "TwoActivitiesConsecutive",
        [("First_Activity_Id", between), ("Second_Activity_Id", other)],
    )
    fields = [("Consecutive_If_Same_Day", "false"), *_listed([one, other]), ("MinDays", 1)]
    _must(it.school, "MinDaysBetweenActivities", fields)
    return "on one day|one straight after the other|at least 1 day apart"


def too_few_times(it: Victim) -> str:
    rule = _must(it.school, "ActivitiesPreferredTimeSlots", [("Teacher_Name", it.teacher)])
    slots = [(day, hour) for hour in it.hours for day in it.days]
    for day, hour in slots[: it.periods - 1]:
        _fill(
            SubElement(rule, "Preferred_Time_Slot"),
            [("Preferred_Day", day), ("Preferred_Hour", hour)],
        )
    return f"with {it.teacher}: only in"


PLANTS: list[Callable[[Victim], str]] = [
    too_few_days,
    too_short_days,
    together_with_one_teacher,
    order_in_a_circle,
    room_too_busy,
    too_far_apart,
    one_day_but_apart,
    too_few_times,
]
"""Each returns words of its rule's sentence. Where it plants several rules, `|` parts theirs."""
