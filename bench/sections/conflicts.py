"""Plants a conflict in real schools that have a timetable, and reads the explanation."""

import random
import statistics
import sys
from collections.abc import Iterator
from dataclasses import dataclass
from itertools import islice
from xml.etree import ElementTree

import slotwise
from options import Options
from problems.conflict import PLANTS, Victim, victim
from problems.school import every_school, name_of
from report import Report, duration

SCHOOLS, MOST_MUSTS, SECONDS = 50, 5, 10
# Shows that it is the planted rule that makes a school impossible.
SOLVING_SECONDS = 2


@dataclass(frozen=True)
class Outcome:
    plant: str
    is_named: bool
    is_proved: bool
    musts: int
    seconds: float


def run(options: Options) -> Report:
    outcomes = []
    for index, (name, it) in enumerate(islice(_victims(options), options.count(SCHOOLS))):
        plant = PLANTS[index % len(PLANTS)]
        words = plant(it).split("|")
        path = options.save(ElementTree.tostring(it.school, encoding="unicode"))
        result = slotwise.run("timetable", path, "--format", "json")
        # The musts are the indented lines under the verdict.
        explanation = result.messages.partition("No timetable")[2]
        musts = [line for line in explanation.splitlines() if line.startswith("  ")]
        is_named = (
            any(word in must for word in words for must in musts)
            and "leaves out" not in explanation
        )
        is_good = is_named and len(musts) <= MOST_MUSTS and result.seconds <= SECONDS
        if not is_good:
            print(f"{name}, {plant.__name__}:\n{result.messages}", file=sys.stderr, flush=True)
        is_proved = result.code == slotwise.IMPOSSIBLE
        outcomes.append(Outcome(plant.__name__, is_good, is_proved, len(musts), result.seconds))

    named = sum(it.is_named for it in outcomes)
    header = ("Conflict", "Schools", "Named", "Proved", "Most musts", "Median", "Slowest")
    plants = dict.fromkeys(it.plant for it in outcomes)
    rows = [_row([it for it in outcomes if it.plant == plant]) for plant in plants]
    text = (
        f"- **Conflicts:** {named} of {len(outcomes)} explanations name the planted rule among at"
        f" most {MOST_MUSTS} musts, within {SECONDS} s."
    )
    return Report(text, header, rows)


def _victims(options: Options) -> Iterator[tuple[str, Victim]]:
    dice, paths = random.Random(options.seed), every_school()
    dice.shuffle(paths)
    for path in paths:
        found = victim(ElementTree.parse(path).getroot(), dice)
        arguments = slotwise.timetable(path, SOLVING_SECONDS, options.cores)
        if found and slotwise.run(*arguments, "--first").code == slotwise.ANSWERED:
            yield name_of(path), found


def _row(outcomes: list[Outcome]) -> tuple[object, ...]:
    seconds = [it.seconds for it in outcomes]
    return (
        outcomes[0].plant.replace("_", " ").capitalize(),
        len(outcomes),
        sum(it.is_named for it in outcomes),
        sum(it.is_proved for it in outcomes),
        max(it.musts for it in outcomes),
        duration(statistics.median(seconds)),
        duration(max(seconds)),
    )
