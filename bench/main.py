"""Runs Slotwise beside its peers, checks every answer and updates docs/benchmarks.md."""

import argparse
import os
import sys
import tempfile
from collections.abc import Callable
from pathlib import Path

import report
import slotwise
from options import Options, UnavailableError
from sections import (
    browser,
    conflicts,
    contest,
    exact,
    fet_files,
    gap,
    generated,
    overrides,
    refusals,
    scale,
    xhstt,
)
from sections.schools import section as schools

SECTIONS: dict[str, Callable[[Options], report.Report]] = {
    "contest": contest.run,
    "kinds": generated.run_kinds,
    "small": generated.run_small,
    "large": generated.run_large,
    "gap": gap.run,
    "browser": browser.run,
    "schools": schools.run,
    "fet-files": fet_files.run,
    "conflicts": conflicts.run,
    "xhstt": xhstt.run,
    "dance": exact.run_dance,
    "seating": exact.run_seating,
    "socks": exact.run_socks,
    "overrides": overrides.run,
    "scale": scale.run,
    "refusals": refusals.run,
}


def parse_arguments() -> argparse.Namespace:
    parser = argparse.ArgumentParser(prog="bench/run.sh", description=__doc__)
    add = parser.add_argument
    add("--only", metavar="NAME,...", default=",".join(SECTIONS), help=", ".join(SECTIONS))
    add("--quick", action="store_true", help="a smoke test: short limits, no docs written")
    add("--instances", metavar="DIR", type=Path, help="timetable inputs (*.txt) for `contest`")
    add("--xhstt", metavar="DIR", type=Path, help="the archive's instances, for `xhstt`")
    add("--seed", type=int, default=1000, help="the first seed of the generated instances")
    add("--jobs", type=int, default=1, help="schools to run at once")
    add("--keep", metavar="DIR", type=Path, help="keep the schools' measurements, and resume")
    add("--fet-only", action="store_true", help="only put FET's side of `schools` in --keep")
    arguments = parser.parse_args()
    if unknown := set(arguments.only.split(",")) - set(SECTIONS):
        parser.error(f"no section is called {', '.join(sorted(unknown))}")
    if arguments.jobs < 1:
        parser.error("--jobs must be at least 1")
    if arguments.instances and not any(arguments.instances.glob("*.txt")):
        parser.error(f"{arguments.instances} holds no .txt file")
    if arguments.fet_only and not arguments.keep:
        parser.error("--fet-only needs --keep")
    if not arguments.fet_only and not slotwise.BINARY.exists():
        parser.error(f"{slotwise.BINARY} is missing: `make bench` builds it")
    return arguments


def usable_cores() -> int:
    if sys.platform == "linux":
        return len(os.sched_getaffinity(0))
    return os.cpu_count() or 1


def main() -> None:
    arguments = parse_arguments()
    with tempfile.TemporaryDirectory() as scratch:
        options = Options(
            quick=arguments.quick,
            instances=arguments.instances,
            xhstt=arguments.xhstt,
            seed=arguments.seed,
            cores=usable_cores(),
            jobs=arguments.jobs,
            keep=arguments.keep,
            scratch=Path(scratch),
        )
        if arguments.fet_only:
            try:
                schools.run_fet_only(options)
            except UnavailableError as reason:
                raise SystemExit(f"{reason}.") from None
            return
        failed = []
        for name in arguments.only.split(","):
            print(f"## {name}\n", flush=True)
            try:
                result = SECTIONS[name](options)
            except UnavailableError as reason:
                print(f"Skipped: {reason}.\n", flush=True)
                continue
            print(f"{result.text}\n", flush=True)
            if not options.quick:
                report.publish(name, result, options)
            if result.failed:
                failed.append(name)
        if failed:
            raise SystemExit(f"FAILURE: wrong answers in {', '.join(failed)}")


if __name__ == "__main__":
    main()
