"""Times a whole process, the same way for every program."""

import subprocess
import tempfile
import threading
import time
from collections.abc import Callable, Sequence
from dataclasses import dataclass


@dataclass(frozen=True)
class Finished:
    code: int
    seconds: float
    output: str
    messages: str


def timed(
    command: Sequence[object],
    deadline: float | None = None,
    prepare: Callable[[], None] | None = None,
) -> Finished:
    """Kills the process after `deadline` seconds. `prepare` runs in the child, and slows it."""
    words = [str(word) for word in command]
    # Files rather than pipes, so that the process never waits for Python to read.
    with (
        tempfile.TemporaryFile("w+", errors="replace") as output,
        tempfile.TemporaryFile("w+", errors="replace") as messages,
    ):
        start = time.perf_counter()
        child = subprocess.Popen(
            words, stdin=subprocess.DEVNULL, stdout=output, stderr=messages, preexec_fn=prepare
        )
        # A timer, because waiting with a timeout polls and so coarsens the clock.
        timer = threading.Timer(deadline or 0, child.kill)
        try:
            if deadline:
                timer.start()
            code = child.wait()
            seconds = time.perf_counter() - start
        finally:
            timer.cancel()
            child.kill()
        output.seek(0)
        messages.seek(0)
        return Finished(code, seconds, output.read(), messages.read())
