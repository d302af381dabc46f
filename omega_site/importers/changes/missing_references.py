"""Take out of an export its references to what the study lacks: tasks, and the pages that reasons link to."""

import re
from dataclasses import dataclass

from omega_site.core.messages import say
from omega_site.importers.context import ImportContext
from omega_site.importers.drafts import RecordDraft
from omega_site.records.models.choices import RecordType
from omega_site.records.parsing.nodes import Plain
from omega_site.records.parsing.wiki_links import WikiLink, replaced

_COPY_THE_TASK = say("To keep the link, copy the task's record into the study before the first import.")


@dataclass(frozen=True)
class MissingReferences:
    """The references of one draft to tasks and pages that the study does not have."""

    draft: RecordDraft
    context: ImportContext

    def drop_missing_task(self) -> None:
        """Remove a barrier's link to a task that the study lacks, with a warning."""
        cell = self.draft.fields.get(("human", "task"))
        if (
            cell
            and cell.value
            and any(task == cell.value for task, _ in self.context.parsed.task_rates)
            and self._lacks(str(cell.value))
        ):
            message = say(
                "The study has no task {task}, so {id} is not checked against it.", task=cell.value, id=self.draft.id
            )
            self.context.remark(cell.where, message, _COPY_THE_TASK)
            for key in ("task", "method"):
                self.draft.fields.pop(("human", key), None)
                (self.draft.reasons or {}).pop(f"human.{key}", None)

    def _lacks(self, task: str) -> bool:
        return not self.context.known.find(task, RecordType.TASK)

    def without_missing(self, value: Plain) -> Plain:
        """A value with a probability in the place of each missing task, and with words in that of each dead link."""
        if isinstance(value, str):
            return replaced(value, self._words) if "[[" in value else value
        if isinstance(value, list):
            return list(map(self.without_missing, value))
        task, method = str(value.get("task")), str(value.get("method"))
        if "times" in value and (rate := self.context.parsed.task_rates.get((task, method))) and self._lacks(task):
            message = say(
                "The study has no task {task}, so {id} takes its probability as stated.", task=task, id=self.draft.id
            )
            self.context.remark(self.draft.where, message, _COPY_THE_TASK)
            return {"rate": rate, "per": f"{task} ({method.upper()})", "times": value["times"]}
        return {key: self.without_missing(item) for key, item in value.items()}

    def _words(self, match: re.Match[str]) -> str | None:
        link = WikiLink.of(match)
        is_there = self.context.known.is_taken(link.target) or link.file("", self.context.study.files)
        return None if is_there or not link.target else link.text
