"""The search in Chromium, which browser.mjs measures and reports by itself."""

import shutil
import subprocess

from options import ROOT, Options, UnavailableError
from report import Report

SCRIPT = "bench/browser.mjs"


def run(options: Options) -> Report:
    if not shutil.which("node") or not (ROOT / SCRIPT).exists():
        raise UnavailableError(f"it needs Node.js and {SCRIPT}")
    command = ["node", SCRIPT, *(["--quick"] if options.quick else [])]
    return Report(subprocess.check_output(command, cwd=ROOT, text=True).strip())
