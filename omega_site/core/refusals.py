"""The problems that stop an import or an export, and the remarks that do not."""

from collections.abc import Iterable
from typing import NamedTuple

from omega_site.core.messages import Message


class FileRemark(NamedTuple):
    """A problem or a remark about an imported or exported file.

    `where` is the file, with its sheet and cell if there are any.
    """

    where: str
    message: Message
    hint: Message | None = None


class Refused(Exception):
    """The exception that stops an import or an export before anything is written. `problems` has the reasons."""

    def __init__(self, problems: Iterable[FileRemark]) -> None:
        self.problems = list(dict.fromkeys(problems))
        super().__init__("; ".join(problem.where for problem in self.problems))


def refusal(where: str, message: Message, hint: Message | None = None) -> Refused:
    return Refused([FileRemark(where, message, hint)])
