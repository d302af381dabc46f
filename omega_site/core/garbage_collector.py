"""Keep Python's cycle collector out of the way."""

import atexit
import gc

_WORTH_COLLECTING = 100_000


def collect_seldom() -> None:
    """Make the cycle collector run rarely. This affects the whole process, so a library call must not use it.

    A study is millions of small objects that all stay alive. At its usual pace the collector goes over them again and
    again for nothing, which doubles the time of a check.
    """
    gc.set_threshold(2_000_000, 2, 2)
    # Freezing them at exit also skips the last collection, which would free them one by one.
    atexit.unregister(gc.freeze)
    atexit.register(gc.freeze)


def collect_recent() -> None:
    """Free the cycles among the objects made since the last collection, if those are enough to matter."""
    if gc.get_count()[0] > _WORTH_COLLECTING:
        gc.collect(0)


def count_all_as_old() -> None:
    """Spare `collect_recent` a look at all that has been made so far. Freezing and thawing only moves it."""
    gc.freeze()
    gc.unfreeze()
