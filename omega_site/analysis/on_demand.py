"""A mapping whose values are worked out when they are first read."""

from collections.abc import Callable, Collection, Iterator, Mapping
from typing import TypeVar

T = TypeVar("T")


class OnDemand(Mapping[str, T]):
    """The value that `work_out` gives for each of `names`. Each is worked out once, unless it is `known` already."""

    def __init__(self, names: Collection[str], work_out: Callable[[str], T]) -> None:
        self._names, self._work_out = names, work_out
        self.known: dict[str, T] = {}

    def __getitem__(self, name: str) -> T:
        if name not in self.known:
            self.known[name] = self._work_out(name)
        return self.known[name]

    def __contains__(self, name: object) -> bool:
        return name in self._names

    def __iter__(self) -> Iterator[str]:
        return iter(self._names)

    def __len__(self) -> int:
        return len(self._names)
