"""The cost of a solution to an XHSTT instance that needs only times."""

import gzip
from collections import Counter, defaultdict
from collections.abc import Callable, Iterable, Iterator
from dataclasses import dataclass
from pathlib import Path
from xml.etree.ElementTree import Element, fromstring

from problems.common import WrongAnswerError, require

CURVES: dict[str, Callable[[int], int]] = {
    "Linear": lambda deviation: deviation,
    "Quadratic": lambda deviation: deviation * deviation,
    "Step": lambda deviation: min(deviation, 1),
}


@dataclass(frozen=True, order=True)
class Cost:
    infeasibility: int
    objective: int

    def __str__(self) -> str:
        return f"{self.infeasibility}/{self.objective}".removeprefix("0/")


def read(path: Path) -> Element:
    packed = path.read_bytes()
    return fromstring(gzip.decompress(packed) if path.suffix == ".gz" else packed)


def _number(element: Element, tag: str) -> int:
    return int(element.findtext(tag, ""))


def _references(element: Element, path: str) -> list[str]:
    return [it.attrib["Reference"] for it in element.findall(f"{path}[@Reference]")]


def _excess(count: int, limits: Element, suffix: str = "") -> int:
    least, most = _number(limits, f"Minimum{suffix}"), _number(limits, f"Maximum{suffix}")
    return max(least - count, count - most, 0)


class _Family:
    """The times, the resources or the events, by id, and their groups."""

    def __init__(self, instance: Element, tag: str, *shortcuts: str) -> None:
        self.tag = tag
        self.members = {it.attrib["Id"]: it for it in instance.findall(f"{tag}s/{tag}")}
        self.groups: defaultdict[str, set[str]] = defaultdict(set)
        for name, member in self.members.items():
            for path in (f"{tag}Groups/{tag}Group", *shortcuts):
                for group in _references(member, path):
                    self.groups[group].add(name)

    def groups_in(self, element: Element) -> list[set[str]]:
        return [self.groups[it] for it in _references(element, f"{self.tag}Groups/{self.tag}Group")]

    def named_in(self, element: Element) -> set[str]:
        named = _references(element, f"{self.tag}s/{self.tag}")
        return set(named).union(*self.groups_in(element))


class Solution:
    def __init__(self, archive: Element, solution: Element) -> None:
        (self.instance,) = archive.findall("Instances/Instance")
        self.times = _Family(self.instance, "Time", "Day", "Week")
        self.resources = _Family(self.instance, "Resource")
        self.events = _Family(self.instance, "Event", "Course")
        self.order = {time: index for index, time in enumerate(self.times.members)}
        self.pieces: defaultdict[str, list[range]] = defaultdict(list)
        for piece in solution.findall(".//Solution/Events/Event"):
            self._add(piece)
        self.busy: defaultdict[str, Counter[int]] = defaultdict(Counter)
        for name, event in self.events.members.items():
            taken = [time for piece in self.pieces[name] for time in piece]
            require(
                len(taken) == _number(event, "Duration"), f"{name} lacks times, or has too many"
            )
            for resource in self.resources.named_in(event):
                self.busy[resource].update(taken)

    def cost(self) -> Cost:
        totals = {"true": 0, "false": 0}
        for rule in self.instance.findall("Constraints/*"):
            curve = CURVES[rule.findtext("CostFunction", "").strip()]
            cost = _number(rule, "Weight") * sum(map(curve, self._deviations(rule)))
            totals[rule.findtext("Required", "").strip()] += cost
        return Cost(totals["true"], totals["false"])

    def _add(self, piece: Element) -> None:
        name = piece.attrib["Reference"]
        event = self.events.members[name]
        (time,) = _references(piece, "Time") or _references(event, "Time")
        require(_references(event, "Time") in ([], [time]), f"{name} left its given time")
        start = self.order[time]
        end = start + _number(event if piece.find("Duration") is None else piece, "Duration")
        require(end <= len(self.order), f"{name} runs past the last time")
        self.pieces[name].append(range(start, end))

    def _indices(self, times: Iterable[str]) -> set[int]:
        return {self.order[time] for time in times}

    def _deviations(self, rule: Element) -> Iterator[int]:
        kind, (scope,) = rule.tag.removesuffix("Constraint"), rule.findall("AppliesTo")
        if kind in ("SpreadEvents", "LinkEvents"):
            for events in self.events.groups_in(scope):
                yield self._of_group(kind, rule, [self.pieces[event] for event in events])
        elif kind in ("SplitEvents", "DistributeSplitEvents", "PreferTimes"):
            yield from (self._of_event(kind, rule, it) for it in self.events.named_in(scope))
        elif kind != "AssignTime":  # A piece without a time has been refused.
            resources = self.resources.named_in(scope)
            require(
                resources or kind.startswith(("Avoid", "Limit", "Cluster")), f"{kind} is unknown"
            )
            yield from (self._of_resource(kind, rule, self.busy[it]) for it in resources)

    def _of_event(self, kind: str, rule: Element, event: str) -> int:
        pieces, length = self.pieces[event], rule.findtext("Duration")
        meant = [piece for piece in pieces if length is None or len(piece) == int(length)]
        if kind == "SplitEvents":
            misfits = sum(_excess(len(piece), rule, "Duration") > 0 for piece in pieces)
            return misfits + _excess(len(pieces), rule, "Amount")
        if kind == "DistributeSplitEvents":
            return _excess(len(meant), rule)
        if _references(self.events.members[event], "Time"):
            return 0
        preferred = self._indices(self.times.named_in(rule))
        return sum(len(piece) for piece in meant if piece.start not in preferred)

    def _of_group(self, kind: str, rule: Element, events: list[list[range]]) -> int:
        if kind == "LinkEvents":
            running = Counter(time for pieces in events for time in set().union(*pieces))
            return sum(count < len(events) for count in running.values())
        starts = Counter(piece.start for pieces in events for piece in pieces)
        windows = zip(rule.findall("TimeGroups/*"), self.times.groups_in(rule), strict=True)
        return sum(
            _excess(sum(starts[time] for time in self._indices(times)), limits)
            for limits, times in windows
        )

    def _of_resource(self, kind: str, rule: Element, busy: Counter[int]) -> int:
        windows = [sorted(self._indices(times)) for times in self.times.groups_in(rule)]
        places = [[at for at, time in enumerate(window) if time in busy] for window in windows]
        worked = [it for it in places if it]
        match kind:
            case "AvoidClashes":
                return busy.total() - len(busy)
            case "AvoidUnavailableTimes":
                return len(self._indices(self.times.named_in(rule)) & busy.keys())
            case "LimitIdleTimes":
                return _excess(sum(it[-1] - it[0] + 1 - len(it) for it in worked), rule)
            case "ClusterBusyTimes":
                return _excess(len(worked), rule)
            case "LimitBusyTimes":
                return sum(_excess(len(it), rule) for it in worked)
        raise WrongAnswerError(f"{kind} is unknown")
