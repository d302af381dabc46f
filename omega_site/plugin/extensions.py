"""The layers that add to the site, in the order of their sections on a page."""

from omega_site.evaluation.project import ProjectResults
from omega_site.site import analysis_extension as analysis
from omega_site.site import archive_extension as archive
from omega_site.site import exchange_extension as exchange
from omega_site.site import review_extension as review
from omega_site.site.extension import Extension


def extensions(results: ProjectResults) -> list[Extension]:
    return [layer.extension(results) for layer in (analysis, review, archive, exchange)]
