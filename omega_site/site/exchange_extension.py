"""What this layer adds to the site: each study's workbook."""

from collections.abc import Iterable, Mapping

from omega_site.core.messages import Message, say
from omega_site.evaluation.project import ProjectResults
from omega_site.exports.workbook import workbook
from omega_site.records.study import Study
from omega_site.site.extension import Extension
from omega_site.site.scope import Scope


class Downloads(Extension):
    def menu(self, scope: Scope) -> Iterable[tuple[str, Message]]:
        return [(_address(scope.study), say("Workbook (xlsx)"))] if scope.within else []

    def files(self, scope: Scope) -> Mapping[str, bytes]:
        return {_address(scope.study): workbook([scope.evaluation], scope.language)} if scope.within else {}


def _address(study: Study) -> str:
    return f"studies/{study.name}/{study.name}.xlsx"


def extension(results: ProjectResults) -> Extension:
    return Downloads()
