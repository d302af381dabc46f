"""Small value classes of which a build makes millions."""

from dataclasses import dataclass, field
from typing import TypeVar, dataclass_transform

T = TypeVar("T")


@dataclass_transform(frozen_default=True, field_specifiers=(field,))
def immutable(cls: type[T]) -> type[T]:
    """A dataclass that mypy holds to be frozen.

    One that is frozen at run time takes four times as long to make, which came to a tenth of a build.
    """
    return dataclass(slots=True, unsafe_hash="__hash__" not in vars(cls))(cls)
