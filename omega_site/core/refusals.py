"""What stops an import or an export, and what is only worth saying."""

from collections.abc import Iterable
from typing import NamedTuple

from omega_site.core.messages import Message


class FileRemark(NamedTuple):
    """`where` is a file, with its sheet and cell if there are any."""

    where: str
    message: Message
    hint: Message | None = None


class Refused(Exception):
    """Nothing was written, for these reasons."""

    def __init__(self, problems: Iterable[FileRemark]) -> None:
        self.problems = list(dict.fromkeys(problems))
        super().__init__("; ".join(problem.where for problem in self.problems))


def refusal(where: str, message: Message, hint: Message | None = None) -> Refused:
    return Refused([FileRemark(where, message, hint)])
