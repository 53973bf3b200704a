"""Every file in fet-data must open, among them the saved results that `schools` leaves out."""

import slotwise
from options import Options
from problems.school import every_file, name_of
from report import Report

OPENED = (slotwise.ANSWERED, slotwise.IMPOSSIBLE, slotwise.NOTHING_FOUND)


def run(options: Options) -> Report:
    files = every_file()[:: 20 if options.quick else 1]
    failures = []
    for path in files:
        result = slotwise.run(*slotwise.timetable(path, 0.1, threads=1), "--first")
        if result.code not in OPENED:
            failures.append((name_of(path), result.code, " ".join(result.messages.split())))
    text = f"- **Files:** {len(files) - len(failures)} of all {len(files)} in the package open."
    return Report(text, ("File", "Exit code", "Message"), failures, failed=bool(failures))
