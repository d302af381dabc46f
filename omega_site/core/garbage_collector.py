"""Keep Python's cycle collector out of the way."""

import atexit
import gc


def collect_seldom() -> None:
    """For a program, not for a library call.

    A study is millions of small objects that all stay alive. At its usual pace the collector goes over them again and
    again for nothing, which doubles the time of a check.
    """
    gc.set_threshold(2_000_000, 2, 2)
    # Nor is there any point in taking them apart one by one on the way out.
    atexit.unregister(gc.freeze)
    atexit.register(gc.freeze)
