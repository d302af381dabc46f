"""The layers that add to the site, in the order of their sections on a page."""

from omega_site.analysis import site_extension as analysis
from omega_site.archive import site_extension as archive
from omega_site.exchange import site_extension as exchange
from omega_site.results.project import ProjectResults
from omega_site.review import site_extension as review
from omega_site.site.extension import Extension


def extensions(results: ProjectResults) -> list[Extension]:
    return [layer.extension(results) for layer in (analysis, review, archive, exchange)]
