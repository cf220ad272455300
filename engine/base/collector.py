"""The garbage collector in a process of our own, where most objects live to the end and the rest free themselves."""

import gc


def collect_seldom() -> None:
    gc.set_threshold(200_000, 5, 5)
