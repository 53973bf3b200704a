"""What is recorded about a school."""

import math
from dataclasses import dataclass

COMPLETE, IMPOSSIBLE, NOTHING_FOUND = "complete", "impossible", "nothing found"
REJECTED, RULES_LEFT_OUT, FAILED = "rejected", "rules left out", "failed"


def same_total(one: float, other: float) -> bool:
    """FET prints about six significant digits."""
    return math.isclose(one, other, rel_tol=1e-5, abs_tol=1e-6)


@dataclass(frozen=True)
class FetResult:
    seconds: float
    complete: bool
    soft_conflicts: float = 0
    fatigue: int = 0


@dataclass(frozen=True)
class Claim:
    """What Slotwise's JSON says."""

    penalty: float
    fatigue: int
    bound: int
    proven: bool


@dataclass(frozen=True)
class Checked:
    """What the benchmark finds, once the judge has accepted the timetable."""

    claim: Claim
    soft_conflicts: float
    fatigue: int
    housed_by_fet: bool

    @property
    def penalty_differs(self) -> bool:
        return not same_total(self.claim.penalty, self.soft_conflicts)

    @property
    def penalty(self) -> float:
        """The worse of the two, so that a room that FET fills in earns Slotwise nothing."""
        if self.penalty_differs:
            return max(self.claim.penalty, self.soft_conflicts)
        return self.soft_conflicts

    @property
    def gap(self) -> float:
        if not self.claim.bound:
            return math.inf if self.fatigue else 0
        return self.fatigue / self.claim.bound - 1


@dataclass(frozen=True)
class Attempt:
    """One run of Slotwise. Only a timetable that counts has `checked`."""

    ending: str
    seconds: float
    megabytes: float
    reason: str = ""
    claim: Claim | None = None
    checked: Checked | None = None


@dataclass(frozen=True)
class SlotwiseResult:
    first: Attempt
    improved: Attempt | None


@dataclass(frozen=True)
class Sitting:
    """The run of the benchmark that took a measurement."""

    started: str
    jobs: int
    conditions: str


@dataclass(frozen=True)
class Result:
    name: str
    fet: FetResult
    first: Attempt
    improved: Attempt | None
    fet_sitting: Sitting
    slotwise_sitting: Sitting

    @property
    def attempts(self) -> list[Attempt]:
        return [it for it in (self.first, self.improved) if it]

    @property
    def complete(self) -> bool:
        return self.first.checked is not None

    @property
    def final(self) -> Checked | None:
        """The improved timetable if it counts, or else the first."""
        return (self.improved and self.improved.checked) or self.first.checked

    def failures(self) -> list[str]:
        """What can only be a fault in Slotwise."""
        found = []
        for it in self.attempts:
            if it.ending == FAILED:
                found.append(it.reason)
            if it.ending == IMPOSSIBLE and (self.fet.complete or self.complete):
                found.append("proved impossible, but it has a timetable")
            if not (claim := it.claim):
                continue
            if self.fet.complete and not self.fet.soft_conflicts and claim.bound > self.fet.fatigue:
                found.append(f"the bound {claim.bound} exceeds FET's fatigue {self.fet.fatigue}")
            if claim.bound > claim.fatigue:
                found.append("the bound exceeds its own timetable's fatigue")
            if claim.proven and claim.bound < claim.fatigue:
                found.append("called optimal above its bound")
            if it.checked and it.checked.fatigue != claim.fatigue:
                found.append(f"the fatigue is {it.checked.fatigue}, not {claim.fatigue}")
        return list(dict.fromkeys(found))
