"""The scope in which the analyses write their sections."""

import posixpath
from dataclasses import dataclass, field, fields
from typing import Any

from markupsafe import Markup

from omega_site.analysis.rules import Analysis
from omega_site.records.trace import Cited
from omega_site.site.scope import Scope

GUIDE = "analyses"


@dataclass(frozen=True)
class SheetScope(Scope):
    """Thousands of sheets in one folder repeat the same words and links, so each is put into HTML once."""

    written: dict[object, str] = field(default_factory=dict)

    def html(self, value: object) -> Markup:
        if isinstance(value, Markup):
            return value
        pieces = []
        for piece in self.language.pieces(value):
            # An id is a link, and the same letters as plain text are not.
            if (html := self.written.get(key := (type(piece), piece))) is None:
                html = self.written[key] = str(super().html(piece))
            pieces.append(html)
        return Markup("".join(pieces))

    def rule(self, rule: Cited) -> Markup:
        if rule not in self.written:
            self.written[rule] = super().rule(rule)
        return Markup(self.written[rule])


class SheetScopes:
    """Those of one study. They know the analyses' own rules too."""

    def __init__(self, scope: Scope) -> None:
        self._rule_pages = {**scope.rule_pages, **{rule.key: GUIDE for rule in Analysis}}
        self._written: dict[str, dict[object, str]] = {}

    def at(self, scope: Scope) -> SheetScope:
        given: dict[str, Any] = {one.name: getattr(scope, one.name) for one in fields(scope)}
        given["rule_pages"] = self._rule_pages
        return SheetScope(**given, written=self._written.setdefault(posixpath.dirname(scope.path), {}))
