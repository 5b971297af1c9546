"""Timing, and the table that every part adds to."""

import gc
import time


def best_times(*jobs, rounds=5):
    """Each job's best time. They take turns, so that a busy moment does not tilt their ratio."""
    best = [float("inf")] * len(jobs)
    for _ in range(rounds):
        for i, job in enumerate(jobs):
            gc.collect()
            began = time.perf_counter()
            job()
            best[i] = min(best[i], time.perf_counter() - began)
    return best


def heading(title):
    print(f"\n| {title} | measured | target |\n|---|---|---|", flush=True)


def row(work, value, unit, at_most=None, detail=""):
    measured = f"{value:.3g}{unit}" + (f" ({detail})" if detail else "")
    target = "" if at_most is None else f"{at_most:g}{unit}" + " MISSED" * (value > at_most)
    print(f"| {work} | {measured} | {target} |", flush=True)
