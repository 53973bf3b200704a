"""What all the problems share."""

from collections.abc import Iterable

import numpy as np
from numpy.typing import NDArray

Matrix = NDArray[np.int64]


class WrongAnswerError(Exception):
    """Ends the run: no figure is worth anything after it."""


def require(condition: object, failure: str) -> None:
    if not condition:
        raise WrongAnswerError(failure)


def contest_text(header: Iterable[int], rows: Matrix) -> str:
    return "".join(" ".join(map(str, row)) + "\n" for row in [header, *rows.tolist()])
