"""Runs either program on one school, and checks what it gives."""

from pathlib import Path
from typing import Any
from xml.etree import ElementTree

import slotwise
from peers import fet
from peers.fet_judge import RejectedError, judge
from problems.school import Place, Placement, fatigue
from sections.schools import results
from sections.schools.results import Attempt, Checked, Claim, FetResult, SlotwiseResult

# GNU time adds about a millisecond, which matters only in a run shorter than this.
SHORT_SECONDS = 1

Verdicts = list[tuple[Placement, fet.Timetable | RejectedError]]


def measure_fet(path: Path, limit: float) -> FetResult:
    school = ElementTree.parse(path).getroot()
    timetable, run = fet.solve(path, school, deadline=limit)
    if not timetable:
        return FetResult(run.seconds, complete=False)
    return FetResult(run.seconds, True, timetable.soft_conflicts, fatigue(school, timetable.placed))


def measure_slotwise(path: Path, first_limit: float, improve_limit: float) -> SlotwiseResult:
    verdicts: Verdicts = []
    arguments = [*slotwise.timetable(path, first_limit, threads=1), "--first"]
    run, megabytes = slotwise.run_with_memory(*arguments)
    if run.code == slotwise.ANSWERED and run.seconds < SHORT_SECONDS:
        run = slotwise.run(*arguments)
    if run.code == slotwise.ANSWERED and run.seconds > first_limit:
        # FET is stopped at the limit, so Slotwise gets no longer.
        return SlotwiseResult(Attempt(results.NOTHING_FOUND, run.seconds, megabytes, "late"), None)
    first = _attempt(path, run, megabytes, verdicts)
    if run.code != slotwise.ANSWERED:
        return SlotwiseResult(first, None)
    run, megabytes = slotwise.run_with_memory(*slotwise.timetable(path, improve_limit, threads=1))
    return SlotwiseResult(first, _attempt(path, run, megabytes, verdicts))


def _attempt(path: Path, run: slotwise.Run, megabytes: float, verdicts: Verdicts) -> Attempt:
    usage = run.seconds, megabytes
    if run.code == slotwise.IMPOSSIBLE:
        return Attempt(results.IMPOSSIBLE, *usage)
    if run.code == slotwise.NOTHING_FOUND:
        return Attempt(results.NOTHING_FOUND, *usage)
    if run.code != slotwise.ANSWERED:
        said = " ".join(run.messages.split())[-200:]
        return Attempt(results.FAILED, *usage, f"exit code {run.code}: {said}")

    answer = run.json()
    proven = answer["status"] == "optimal"
    claim = Claim(answer["penalty"], answer["fatigue"], answer["bound"], proven)
    if answer["not_applied"]:
        return Attempt(results.RULES_LEFT_OUT, *usage, str(answer["not_applied"])[:200], claim)
    placed = _placement(answer)
    if len(placed) != len(answer["classes"]):
        return Attempt(results.REJECTED, *usage, "an activity is placed twice", claim)
    verdict = _verdict(path, placed, verdicts)
    if isinstance(verdict, RejectedError):
        return Attempt(results.REJECTED, *usage, str(verdict), claim)
    housed = any(it.room and not placed[key].room for key, it in verdict.placed.items())
    recomputed = fatigue(ElementTree.parse(path).getroot(), placed)
    checked = Checked(claim, verdict.soft_conflicts, recomputed, housed)
    return Attempt(results.COMPLETE, *usage, claim=claim, checked=checked)


def _verdict(path: Path, placed: Placement, known: Verdicts) -> fet.Timetable | RejectedError:
    """Judges no timetable twice."""
    for earlier, verdict in known:
        if earlier == placed:
            return verdict
    try:
        verdict = judge(path, placed)
    except RejectedError as rejection:
        verdict = rejection
    known.append((placed, verdict))
    return verdict


def _placement(answer: Any) -> Placement:
    return {
        int(it["id"]): Place(
            it["day"] - 1,
            it["period"] - 1,
            it["room_name"] or "",
            tuple(it.get("real_rooms") or ()),
        )
        for it in answer["classes"]
    }
