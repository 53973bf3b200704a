"""Socks by the textbook table, in NumPy."""

import time

import numpy as np

from problems.socks import Offer


def solve(offer: Offer) -> tuple[list[int], float]:
    """The socks bought, and the seconds spent on the table."""
    models = offer.counts.shape[1]
    masks = (offer.counts % 2) @ (1 << np.arange(models))
    start = time.perf_counter()
    odd_models = np.arange(1 << models)
    most = np.full(1 << models, -(1 << 62))
    most[0] = 0
    for mask, socks in zip(masks, offer.counts.sum(axis=1), strict=True):
        np.maximum(most, most[odd_models ^ mask] + socks, out=most)
    return [int(most[0])], time.perf_counter() - start
