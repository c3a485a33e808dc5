"""Keeps Python's cycle collector on the thread that serves.

Left to itself it runs on any thread. Freeing a UNO object there waits for the office's lock, which the main thread
holds, so the two deadlock as soon as the main thread waits for the other.
"""

import gc


def stop_automatic_collection() -> None:
    gc.disable()


def collect_if_due() -> None:
    if gc.get_count()[0] > 10_000:
        gc.collect(0)


def collect_after_session() -> None:
    """A full collection takes milliseconds, so most are of the recent objects only."""
    gc.collect(2 if gc.get_count()[2] >= 50 else 1)
