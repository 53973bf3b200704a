"""Every file in fet-data, uncut: each must open, or be refused with a reason."""

import re
from collections import Counter

import slotwise
from options import Options
from problems.school import every_file
from report import Report, Target, table

OPENED = (slotwise.ANSWERED, slotwise.IMPOSSIBLE, slotwise.NOTHING_FOUND)


def run(options: Options) -> Report:
    files = every_file()[:: 20 if options.quick else 1]
    endings: Counter[str] = Counter()
    failures = 0
    for path in files:
        result = slotwise.run(*slotwise.timetable(path, 0.1, threads=1), "--first")
        reason = re.sub(r"line \d+: ", "", result.messages.replace(str(path), "FILE")).strip()
        if result.code in OPENED:
            endings["Opened"] += 1
        elif result.code == slotwise.REFUSED and reason:
            endings[f"Refused: {reason.splitlines()[0]}"] += 1
        else:
            endings[f"Exit code {result.code}: {path.name}"] += 1
            failures += 1
    measured = f"{len(files) - failures} of {len(files)}"
    return Report(
        [Target("Every file opens or is refused by name", measured, not failures)],
        [table(("Ending", "Files"), endings.most_common())],
    )
