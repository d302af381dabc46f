"""What this layer adds to the site."""

from omega_site.results.project import ProjectResults
from omega_site.site.extension import Extension


def extension(results: ProjectResults) -> Extension:
    return Extension()
