"""Work out simple formulas, to know if a conditional format applies and if a stored result is out of date.

Arithmetic, comparisons and a few functions over the cells of one sheet are understood. No result is ever imported.
"""

import ast
import operator
import re
from collections.abc import Callable, Sequence
from functools import lru_cache
from typing import Any

from .layout import Position, SheetFormula, position_of

Values = Sequence[Sequence[Any]]
# Stands for the cell that a condition is tested on.
THIS_CELL = "THISCELL()"

_LONGEST = 500
_TOKEN = re.compile(
    r'(?P<text>"(?:[^"]|"")*")|(?P<function>[A-Z]+\()|(?P<cell>\$?[A-Z]{1,3}\$?[0-9]+)'
    r"|(?P<number>[0-9]*\.?[0-9]+(?:E[-+]?[0-9]+)?)|(?P<sign><>|<=|>=|TRUE|FALSE|[-+*/&=<>(),; ])|.",
    re.DOTALL,
)
_SIGNS = {"=": "==", "<>": "!=", ";": ",", "TRUE": "True", "FALSE": "False"}
_ARITHMETIC: dict[type, Callable[[float, float], float]] = {
    ast.Add: operator.add,
    ast.Sub: operator.sub,
    ast.Mult: operator.mul,
    ast.Div: operator.truediv,
}
_COMPARISONS: dict[type, Callable[[Any, Any], bool]] = {
    ast.Eq: operator.eq,
    ast.NotEq: operator.ne,
    ast.Lt: operator.lt,
    ast.LtE: operator.le,
    ast.Gt: operator.gt,
    ast.GtE: operator.ge,
}


def _number(value: object) -> float:
    if isinstance(value, int | float) or value is None:
        return float(value or 0)
    raise ValueError


def _text(value: object) -> str:
    if isinstance(value, str) or value is None:
        return value or ""
    raise ValueError


def _search(part: object, whole: object) -> float | LookupError:
    if re.search("[*?~]", _text(part)):
        raise ValueError
    return _text(whole).casefold().find(_text(part).casefold()) + 1 or LookupError()


_FUNCTIONS: dict[str, Callable[..., object]] = {
    "AND": lambda *terms: all(map(_number, terms)),
    "OR": lambda *terms: any(map(_number, terms)),
    "NOT": lambda term: not _number(term),
    "IF": lambda test, then, otherwise=False: then if _number(test) else otherwise,
    "ISBLANK": lambda value: value is None,
    "ISERROR": lambda value: isinstance(value, LookupError),
    "ISNUMBER": lambda value: type(value) in (int, float),
    "LEN": lambda value: len(_text(value)),
    "TRIM": lambda value: _text(value).strip(" "),
    "UPPER": lambda value: _text(value).upper(),
    "LOWER": lambda value: _text(value).lower(),
    "SEARCH": _search,
}


@lru_cache(maxsize=1024)
def _parsed(text: str) -> ast.expr:
    """A formula as a Python expression, which is only ever walked, never run."""
    parts = []
    for token in _TOKEN.finditer(text):
        if token["text"]:
            parts.append(repr(token[0][1:-1].replace('""', '"')))
        elif token["cell"]:
            parts.append(f"REFERENCE({token[0]!r})")
        elif token["number"]:
            parts.append(repr(float(token[0])))
        elif token.lastgroup:
            parts.append(_SIGNS.get(token[0], token[0]))
        else:
            raise ValueError
    return ast.parse(" ".join(parts).strip(), mode="eval").body


def _comparable(value: object, other: object) -> tuple[int, object]:
    """A value in a spreadsheet's order: numbers, texts of any case, then booleans. A blank takes the other's type."""
    if value is None:
        value = "" if isinstance(other, str) else False if isinstance(other, bool) else 0
    if isinstance(value, str):
        return 1, value.casefold()
    return 2 * isinstance(value, bool), float(f"{_number(value):.15g}")


def formula_result(formula: SheetFormula, position: Position, values: Values) -> object:
    """The result of a formula in the cell at `position`. None if it is not understood, or if it is a blank."""

    def cell(row: int, column: int) -> object:
        value = values[row][column] if 0 <= row < len(values) and 0 <= column < len(values[row]) else ""
        if not isinstance(value, str | int | float):
            raise ValueError
        return None if value == "" else value

    def walk(node: ast.expr) -> object:
        match node:
            case ast.Constant(value):
                return value
            case ast.UnaryOp(ast.USub(), term):
                return -_number(walk(term))
            case ast.BinOp(left, ast.BitAnd(), right):
                return _text(walk(left)) + _text(walk(right))
            case ast.BinOp(left, sign, right):
                return _ARITHMETIC[type(sign)](_number(walk(left)), _number(walk(right)))
            case ast.Compare(left, [sign], [right]):
                first, second = walk(left), walk(right)
                return _COMPARISONS[type(sign)](_comparable(first, second), _comparable(second, first))
            case ast.Call(ast.Name("THISCELL")):
                return cell(*position)
            case ast.Call(ast.Name("REFERENCE"), [ast.Constant(str(reference))]):
                row, column = position_of(reference)
                row += 0 if "$" in reference[1:] else position[0] - formula.anchor[0]
                column += 0 if reference[0] == "$" else position[1] - formula.anchor[1]
                return cell(row, column)
            case ast.Call(ast.Name(name), terms):
                return _FUNCTIONS[name](*map(walk, terms))
        raise ValueError

    try:
        return walk(_parsed(formula.text)) if len(formula.text) <= _LONGEST else None
    except (ValueError, SyntaxError, KeyError, TypeError, ArithmeticError, RecursionError):
        return None


def is_volatile(formula: SheetFormula) -> bool:
    """Whether a formula gives a new result each time that the workbook is opened."""
    return bool(re.search(r"\b(?:TODAY|NOW|RAND|RANDBETWEEN)\(", formula.text))
