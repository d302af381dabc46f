"""Share a list of jobs among the machine's cores.

A worker is a new Python process on every system, and gets all that it needs through a pipe. The caller does whatever
job a worker does not deliver, so results never depend on the workers.

`multiprocessing` is not used: on Windows it runs the caller's script again, which breaks one that has no main guard.
"""

import os
import pickle
import subprocess
import sys
from collections import deque
from collections.abc import Callable, Iterator, Sequence
from contextlib import suppress
from queue import SimpleQueue
from threading import Condition, Thread
from typing import IO, Any, Generic, Self, TypeVar

from omega_site.core.garbage_collector import collect_seldom

Job = TypeVar("Job")

# The number of processes to use, in place of the number that is chosen here.
PROCESSES = "OMEGA_PROCESSES"
_MOST_WORKERS = 7
# A worker has its next job at hand, so that it does not wait while its answer is read.
_JOBS_AT_HAND = 2


def worker_count(useful: int) -> int:
    """How many workers to start, for work that could keep `useful` of them busy."""
    if (asked := os.environ.get(PROCESSES, "").strip()).isdecimal() and len(asked) < 4:
        return min(max(int(asked) - 1, 0), _MOST_WORKERS)
    cores = len(os.sched_getaffinity(0)) if hasattr(os, "sched_getaffinity") else os.cpu_count() or 1
    return min(cores - 1, useful, _MOST_WORKERS)


class SharedJobs(Generic[Job]):
    """Jobs that the workers and the caller take in order.

    The caller meets each job once, with a worker's answer, or with None if it must do the job itself.
    """

    def __init__(self, jobs: Sequence[Job]) -> None:
        self.jobs, self._changed = jobs, Condition()
        self._free, self._unmet = deque(range(len(jobs))), dict.fromkeys(range(len(jobs)))
        self._delivered: deque[tuple[int, bytes | None]] = deque()

    def delivered(self) -> Iterator[tuple[Job, bytes | None]]:
        """The jobs that workers have finished so far."""
        while self._delivered:
            number, answer = self._delivered.popleft()
            del self._unmet[number]
            yield self.jobs[number], answer

    def through(self, count: int) -> Iterator[tuple[Job, bytes | None]]:
        """Jobs, until the first `count` have all been met. Rather than wait for one, the caller gets a later one."""
        while self._unmet and next(iter(self._unmet)) < count:
            with self._changed:
                self._changed.wait_for(lambda: self._delivered or self._free)
                if not self._delivered:
                    self._delivered.append((self._free.popleft(), None))
            yield from self.delivered()

    def take(self) -> int | None:
        with self._changed:
            return self._free.popleft() if self._free else None

    def deliver(self, number: int, answer: bytes | None) -> None:
        with self._changed:
            self._delivered.append((number, answer))
            self._changed.notify()


class Workers:
    """Some processes, perhaps none. They import `module` at once, are prepared in steps, then share some jobs."""

    def __init__(self, count: int, module: str) -> None:
        self._orders: dict[subprocess.Popen[bytes], SimpleQueue[bytes | SharedJobs[Any]]] = {}
        self._module = module
        self.set_count(count)

    def set_count(self, count: int) -> None:
        """Start or stop workers. One that starts now misses the steps that were given before."""
        while len(self._orders) > count:
            process, orders = self._orders.popitem()
            process.kill()
            process.wait()
            orders.put(SharedJobs(()))
        for _ in range(count - len(self._orders)):
            with suppress(OSError):
                process = _start(self._module)
                self._orders[process] = SimpleQueue()
                Thread(target=_attend, args=(process, self._orders[process]), daemon=True).start()

    def prepare(self, step: Callable[[Any], object]) -> None:
        """Have each worker call `step` on the result of the step before, or on None.

        If it cannot be pickled, the workers stop.
        """
        try:
            order = pickle.dumps(step, pickle.HIGHEST_PROTOCOL) if self._orders else b""
        except (pickle.PicklingError, AttributeError, TypeError, RecursionError):
            self.close()
        for orders in self._orders.values():
            orders.put(order)

    def share(self, jobs: Sequence[Job]) -> SharedJobs[Job]:
        """Hand out jobs. The last step must have given a function from a job to its answer, as bytes."""
        shared = SharedJobs(jobs)
        for orders in self._orders.values():
            orders.put(shared)
        return shared

    def close(self) -> None:
        self.set_count(0)

    def __enter__(self) -> Self:
        return self

    def __exit__(self, *_: object) -> None:
        self.close()


def _start(module: str) -> subprocess.Popen[bytes]:
    """With -P, nothing is imported from the project's folder that this process would not import."""
    return subprocess.Popen(
        [sys.executable, "-P", "-c", f"import {__name__}; {__name__}.work({module!r})"],
        stdin=subprocess.PIPE,
        stdout=subprocess.PIPE,
        stderr=subprocess.DEVNULL,
        # NumPy would start a thread on each core, for matrices that we never use.
        env=os.environ | {"PYTHONPATH": os.pathsep.join(filter(None, sys.path)), "OPENBLAS_NUM_THREADS": "1"},
    )


def _attend(process: subprocess.Popen[bytes], orders: SimpleQueue[bytes | SharedJobs[Any]]) -> None:
    """Keep one worker busy. It gets no job until it says that it is ready, and gives back those that it fails."""
    assert process.stdin and process.stdout
    at_hand: deque[int] = deque()
    with suppress(OSError, ValueError, EOFError, pickle.UnpicklingError), process:
        while isinstance(order := orders.get(), bytes):
            process.stdin.write(order)
            process.stdin.flush()
        _send(None, process.stdin)
        pickle.load(process.stdout)
        try:
            while True:
                while len(at_hand) < _JOBS_AT_HAND and (number := order.take()) is not None:
                    at_hand.append(number)
                    _send(order.jobs[number], process.stdin)
                if not at_hand:
                    break
                order.deliver(at_hand[0], pickle.load(process.stdout))
                at_hand.popleft()
        finally:
            for number in at_hand:
                order.deliver(number, None)


def _send(message: object, pipe: IO[bytes]) -> None:
    pickle.dump(message, pipe, pickle.HIGHEST_PROTOCOL)
    pipe.flush()


def work(module: str) -> None:
    """The life of a worker: it runs each step, then answers each job, until its input is closed."""
    collect_seldom()
    __import__(module)
    incoming, outgoing, answers = sys.stdin.buffer, sys.stdout.buffer, SimpleQueue[bytes]()

    def send_answers() -> None:
        while True:
            _send(answers.get(), outgoing)

    try:
        prepared: Any = None
        while (step := pickle.load(incoming)) is not None:
            prepared = step(prepared)
        Thread(target=send_answers, daemon=True).start()
        answers.put(b"")
        while True:
            answers.put(prepared(pickle.load(incoming)))
    finally:
        # Nothing is left to save, and the caller will meet for itself any error that was met here.
        os._exit(0)
