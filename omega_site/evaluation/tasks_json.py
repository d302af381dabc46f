"""A task's results as the JSON of `docs/human-reliability.md`."""

from collections.abc import Mapping
from fractions import Fraction
from typing import Any

from omega_site.human_reliability.acih import AcihResult
from omega_site.human_reliability.atheana import AtheanaResult
from omega_site.human_reliability.cream import CreamResult
from omega_site.human_reliability.fram import FramResult
from omega_site.human_reliability.hcr import HcrResult
from omega_site.human_reliability.heart import HeartResult
from omega_site.human_reliability.mermos import MermosResult
from omega_site.human_reliability.sherpa import SherpaResult
from omega_site.human_reliability.slim import SlimResult
from omega_site.human_reliability.task import TaskResult
from omega_site.human_reliability.teseo import TeseoResult
from omega_site.human_reliability.therp import TherpResult
from omega_site.human_reliability.tripod import TripodResult
from omega_site.human_reliability.worksheet import MethodResult
from omega_site.method.barrier.task_check import supported_level


def task_json(result: TaskResult) -> dict[str, Any]:
    return {
        method.value: _plain(
            {"probability": one.probability, "nc": supported_level(one.probability or Fraction(0)), **_details(one)}
        )
        for method, one in result.analyses.items()
    }


def _plain(value: object) -> Any:
    if isinstance(value, Mapping):
        return {str(key): _plain(item) for key, item in value.items()}
    if isinstance(value, tuple | list):
        return [_plain(item) for item in value]
    if isinstance(value, Fraction):
        return float(value)
    return str(value) if isinstance(value, str) else value


def _details(result: MethodResult) -> dict[str, object]:
    match result:
        case TherpResult():
            return {
                "steps": [
                    {"step": one.entry.step, "error": one.error, "recovery": one.recovery, "failure": one.failure}
                    for one in result.branches
                ]
            }
        case TeseoResult():
            return {"factors": result.factors}
        case SlimResult():
            scenarios = [
                {"title": one.entry.title, "index": one.index, "probability": one.probability}
                for one in result.scenarios
            ]
            return {"a": result.line.a, "b": result.line.b, "scenarios": scenarios}
        case HcrResult():
            return {"median_seconds": result.median.seconds}
        case HeartResult():
            return {"bounds": result.bounds, "effects": {one.entry.number: one.effect for one in result.effects}}
        case AtheanaResult():
            return {
                "contexts": [
                    {"action": one.action.title, "title": one.context.title, "probability": one.probability}
                    for one in result.contexts
                ]
            }
        case CreamResult():
            return {
                "mode": result.mode,
                "interval": result.interval,
                "effects": {one.key: one.adjusted.influence for one in result.conditions},
                "demands": result.demands,
                "failures": result.failures,
                "steps": [
                    {"step": one.entry.step, "weight": one.weight, "probability": one.probability}
                    for one in result.steps
                ],
            }
        case MermosResult():
            scenarios = [{"title": one.title, "probability": probability} for one, probability in result.scenarios]
            return {"residual": result.residual, "scenarios": scenarios}
        case SherpaResult():
            return {
                "errors": [
                    {"step": step.step, "mode": one.mode, "likelihood": one.likelihood, "criticality": one.criticality}
                    for step, one in result.errors
                ]
            }
        case TripodResult():
            return {"respondents": result.respondents, "scores": result.scores}
        case AcihResult():
            return {"possible": result.possible, "rated": len(result.scenarios), "levels": result.by_consequence}
        case FramResult():
            couplings = [{"from": one.source, "to": one.target, "aspect": one.aspect} for one in result.couplings]
            return {"variability": result.variability, "couplings": couplings, "paths": result.paths}
    raise TypeError(f"no JSON for {result!r}")
