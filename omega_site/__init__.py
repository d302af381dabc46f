"""Omega Site: load a study, evaluate it, and read the results.

>>> results = evaluate(load_study("studies/reacteur"))
>>> results.phenomena["TOXIC-CLOUD"].probability
'E'
"""

from omega_site.language.results_json import results_json
from omega_site.records.findings import Finding, RecordsError
from omega_site.records.loader import load_study
from omega_site.records.study import Study
from omega_site.results.evaluation import Evaluation, evaluate

__all__ = ["Evaluation", "Finding", "RecordsError", "Study", "evaluate", "load_study", "results_json"]
