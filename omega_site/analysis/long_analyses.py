"""The analyses that take most of a build, cut into batches whose results can go from one process to another."""

import io
import pickle
from collections.abc import Callable, Iterator, Sequence
from functools import cached_property
from typing import Any

from omega_site.analysis.barrier_failure import BarrierFailures
from omega_site.analysis.certainty import Certainty
from omega_site.analysis.loss import SingleLosses
from omega_site.analysis.on_demand import OnDemand
from omega_site.core.workers import worker_count
from omega_site.evaluation.analysis_limit import is_too_large_to_analyse
from omega_site.evaluation.reevaluation import Reevaluation
from omega_site.evaluation.results import Evaluation
from omega_site.method.in_service.mmr import earns_credit
from omega_site.records.models.base import Model
from omega_site.records.study import Study

# An analysis, by its attribute in `LongAnalyses`, and the id that it is asked about.
Question = tuple[str, str]
_BATCH = 40
# Each process that simulates has to import NumPy, which takes as long as a hundred simulations.
_SIMULATIONS_IN_A_BATCH = 200
# With fewer barriers, the work is over before a worker has started.
_WORTH_A_WORKER = 100
# Each worker holds a copy of the records. This bounds the records in all copies, and so their memory.
_RECORDS_IN_COPIES = 20_000


def workers_for(studies: Sequence[Study]) -> int:
    if sum(len(study.barriers) for study in studies) < _WORTH_A_WORKER:
        return worker_count(0)
    return worker_count(_RECORDS_IN_COPIES // sum(len(study.records) for study in studies))


class LongAnalyses:
    """The loss of each record, the failure of each barrier, and the simulation of each phenomenon."""

    def __init__(self, evaluation: Evaluation) -> None:
        left_out = {name for name, result in evaluation.scenarios.items() if is_too_large_to_analyse(result)}
        self.evaluation, self.reevaluation = evaluation, Reevaluation(evaluation, left_out)
        self.losses = SingleLosses(self.reevaluation)
        self.summaries = OnDemand(self.losses, lambda name: self.losses[name].summary())
        self.failures = BarrierFailures(self.reevaluation)
        self.certainties = OnDemand(evaluation.phenomena, self._simulate)
        # In a study where nothing leads to a phenomenon, every loss would look harmless.
        self.shows_losses = any(result.sources for result in evaluation.phenomena.values())
        self._by_name: dict[str, OnDemand[Any]] = {
            "losses": self.losses,
            "summaries": self.summaries,
            "failures": self.failures,
            "certainties": self.certainties,
        }

    def _simulate(self, phenomenon: str) -> Certainty | None:
        # NumPy is slow to import, and only the simulation needs it.
        from omega_site.analysis.monte_carlo import simulate

        return simulate(phenomenon, self.evaluation)

    def batches(self, in_full: bool = True) -> Iterator[list[Question]]:
        """Every question once. A barrier stays with its components, as their losses often come to the same.

        Losses are asked for `in_full`, or as their summaries.
        """
        evaluation, losses = self.evaluation, "losses" if in_full else "summaries"
        names = [str(name) for name in evaluation.phenomena]
        for start in range(0, len(names), _SIMULATIONS_IN_A_BATCH):
            yield [("certainties", name) for name in names[start : start + _SIMULATIONS_IN_A_BATCH]]
        batch, asked = list[Question](), set[str]()
        for name, barrier in evaluation.study.barriers.items() if self.shows_losses else ():
            lost = [str(part) for part in (name, *barrier.equipment, *barrier.operators) if part not in asked]
            asked.update(lost)
            batch += [(losses, part) for part in lost]
            if earns_credit(evaluation.placements[name]):
                batch.append(("failures", str(name)))
            if len(batch) >= _BATCH:
                yield batch
                batch = []
        if batch:
            yield batch

    def answers(self, batch: Sequence[Question]) -> list[object]:
        answers = [self._by_name[analysis][name] for analysis, name in batch]
        self.reevaluation.forget_effects()
        return answers

    def begin(self) -> None:
        """Work ahead on the first batch, and on what any batch needs to be handed over."""
        self.answers(next(self.batches(), ()))
        _ = self._part_numbers

    def handed_over(self, batch: Sequence[Question]) -> bytes:
        """The answers, for another process that holds the same study. This one keeps none.

        The parts of records go by their number, and so keep their identity.
        """
        numbers, stream = self._part_numbers, io.BytesIO()

        class Packer(pickle.Pickler):
            def reducer_override(self, value: object) -> Any:
                return (_part, (numbers[id(value)],)) if id(value) in numbers else NotImplemented

        Packer(stream, pickle.HIGHEST_PROTOCOL).dump(self.answers(batch))
        for analysis in self._by_name.values():
            analysis.known.clear()
        return stream.getvalue()

    def take_in(self, batch: Sequence[Question], answers: bytes | None) -> None:
        """Keep the `answers` that another process has handed over, or else work them out.

        Of a loss whose summary is asked for, nothing more is kept.
        """
        if answers is None:
            self.answers(batch)
            for name in (name for analysis, name in batch if analysis == "summaries"):
                self.losses.known.pop(name, None)
            return
        parts = self._parts

        class Unpacker(pickle.Unpickler):
            def find_class(self, module: str, name: str) -> Callable[..., object]:
                is_part = (module, name) == (__name__, _part.__name__)
                return parts.__getitem__ if is_part else super().find_class(module, name)

        for (analysis, name), answer in zip(batch, Unpacker(io.BytesIO(answers)).load(), strict=True):
            self._by_name[analysis].known.setdefault(name, answer)

    @cached_property
    def _parts(self) -> list[Model]:
        return [part for record in self.evaluation.study.records.values() for part in record.parts()]

    @cached_property
    def _part_numbers(self) -> dict[int, int]:
        return {id(part): number for number, part in enumerate(self._parts)}


def _part(number: int) -> Model:
    """The name under which a part of a record is pickled. `take_in` puts its own look-up in this one's place."""
    raise pickle.UnpicklingError(number)
