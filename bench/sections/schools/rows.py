"""One school's figures, as a line of progress and as a row of the TSV."""

from report import duration
from sections.schools.results import Attempt, FetResult, Result


def fet_progress(fet: FetResult) -> str:
    if not fet.complete:
        return f"FET none after {duration(fet.seconds)}"
    return f"FET {duration(fet.seconds)}, soft {fet.soft_conflicts:g}, fatigue {fet.fatigue}"


def progress(result: Result) -> str:
    parts = [fet_progress(result.fet)]
    for label, it in zip(("first", "improved"), result.attempts, strict=False):
        text = f"{label} {it.ending} {duration(it.seconds)}, {it.megabytes:.0f} MB"
        if checked := it.checked:
            text += f", soft {checked.soft_conflicts:g}"
            text += f", fatigue {checked.fatigue} (+{checked.gap:.1%})"
            if checked.penalty_differs:
                text += f", PENALTY DIFFERS: {checked.claim.penalty:g}"
        parts.append(f"{text} ({it.reason})" if it.reason else text)
    return " | ".join(parts + [f"FAILURE: {it}" for it in result.failures()])


def row(result: Result) -> dict[str, object]:
    fet = result.fet
    notes = [it.reason for it in result.attempts if it.reason] + result.failures()
    if any(it.checked and it.checked.housed_by_fet for it in result.attempts):
        notes.append("FET housed a roomless class")
    return {
        "school": result.name,
        "fet_complete": "yes" if fet.complete else "no",
        "fet_seconds": f"{fet.seconds:.4f}",
        "fet_soft_conflicts": f"{fet.soft_conflicts:g}" if fet.complete else None,
        "fet_fatigue": fet.fatigue if fet.complete else None,
        **_cells("first", result.first),
        **_cells("improved", result.improved),
        "notes": "; ".join(dict.fromkeys(notes)) or "-",
    }


def _cells(prefix: str, attempt: Attempt | None) -> dict[str, object]:
    claim, checked = (attempt.claim, attempt.checked) if attempt else (None, None)
    cells = {
        "ending": attempt and attempt.ending,
        "seconds": attempt and f"{attempt.seconds:.4f}",
        "megabytes": attempt and f"{attempt.megabytes:.0f}",
        "penalty": claim and f"{claim.penalty:.8g}",
        "soft_conflicts": checked and f"{checked.soft_conflicts:g}",
        "fatigue": claim and claim.fatigue,
        "bound": claim and claim.bound,
        "proven": claim and ("yes" if claim.proven else "no"),
    }
    return {f"{prefix}_{name}": value for name, value in cells.items()}
