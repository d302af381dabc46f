"""Every rule that a trace can cite, gathered from the modules that declare them."""

import pkgutil
from functools import cache
from importlib import import_module

from omega_site import analysis, evaluation, human_reliability, method
from omega_site.core.rules import Rule

# It declares no rule, and would import NumPy in a process that may have nothing to simulate.
_SIMULATION = f"{analysis.__name__}.monte_carlo"


@cache
def all_rules() -> dict[str, Rule]:
    """The rules by key."""
    modules = (
        import_module(module.name)
        for package in (method, human_reliability, evaluation, analysis)
        for module in pkgutil.walk_packages(package.__path__, f"{package.__name__}.")
        if module.name != _SIMULATION
    )
    return {value.key: value for module in modules for value in vars(module).values() if isinstance(value, Rule)}
