"""Two changes to Jinja that make thousands of pages quicker to write."""

import re
from types import BuiltinFunctionType, FunctionType, MethodType
from typing import Any

import jinja2.ext
from jinja2.runtime import Context, Undefined
from markupsafe import escape

from omega_site.core.messages import Message
from omega_site.i18n import Language

_PLAIN = {FunctionType, MethodType, BuiltinFunctionType}
_FIXED_WORDING = re.compile(r'\{\{ say\("([^"\\{}]+)"\) \}\}')


def wording_in_advance(language: Language) -> type[jinja2.ext.Extension]:
    """A message without arguments is put into words when its template is compiled, and not on each page."""

    class Wording(jinja2.ext.Extension):
        def preprocess(self, source: str, name: str | None, filename: str | None = None) -> str:
            return _FIXED_WORDING.sub(lambda match: escape(language.text(Message(match[1]))), source)

    return Wording


class DirectContext(Context):
    """Jinja asks every callable whether it wants the context. Only macros and those marked for it can."""

    def call(self, function: Any, /, *args: Any, **kwargs: Any) -> Any | Undefined:
        if type(function) not in _PLAIN or hasattr(function, "jinja_pass_arg"):
            return super().call(function, *args, **kwargs)
        if kwargs:
            kwargs.pop("_block_vars", None)
            kwargs.pop("_loop_vars", None)
        return function(*args, **kwargs)
