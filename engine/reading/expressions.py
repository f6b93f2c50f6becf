"""The part of QGIS's expressions that keys are usually built with, for runs without QGIS."""

from __future__ import annotations

import ast
import math
import re
from collections.abc import Callable
from typing import Any

from ..support.errors import SigFSSError
from ..support.text import tr
from .tables.cells import Cell

_WORD = re.compile(r"""\s*("(?:[^"]|"")*"|'(?:[^'\\]|'')*'|\d+(?:\.\d+)?|\w+\s*\(?|\|\||\S)""")
# Given the way to the cell at a place in the row, gives a value.
Compiled = Callable[[Callable[[int], Cell]], Cell]


def _text(value: Any) -> str:
    return str(int(value) if isinstance(value, float) and value.is_integer() else value)


def _substr(text: Any, start: float, length: float = math.inf) -> str:
    if start < 1 or length < 1:
        raise ValueError(tr("positions must count from 1"))
    return _text(text)[int(start) - 1 :][: int(min(length, 2**31))]


_FUNCTIONS: dict[str, Callable[..., Cell]] = {
    "concat": lambda *parts: "".join(_text(part) for part in parts if part is not None),
    "left": lambda text, length: _substr(text, 1, length),
    "lpad": lambda text, width, fill: _text(text).rjust(int(width), _text(fill)[0])[: int(width)],
    "right": lambda text, length: _substr(_text(text)[::-1], 1, length)[::-1],
    "substr": _substr,
    "to_int": lambda value: math.floor(float(value) + 0.5),
    "to_string": _text,
    "trim": lambda text: _text(text).strip(),
}
# || stands in as **, which also binds tighter than the others.
_OPERATORS: dict[type, Callable[[Any, Any], Cell]] = {
    ast.Pow: lambda a, b: _text(a) + _text(b),
    ast.Add: lambda a, b: a + b if type(a) is type(b) is str else float(a) + float(b),
    ast.Sub: lambda a, b: float(a) - float(b),
    ast.Mult: lambda a, b: float(a) * float(b),
}


def lone_field(key: str) -> str:
    """Give the field that a key names, quoted or not; "" if it is more than a name."""
    if quoted := re.fullmatch(r'\s*"((?:[^"]|"")+)"\s*', key):
        return quoted[1].replace('""', '"')
    return "" if re.search(r"[-+*/|($@]", key) else key.strip()


def compiled(key: str, place_of: Callable[[str], int]) -> Compiled:
    """Translate an expression, or refuse one that needs QGIS."""
    refusal = SigFSSError(
        tr("“{key}” is not a field, nor an expression that can be used without QGIS.", key=key),
        tr(
            "Name a field that holds the key, or build it with || + - * and: {functions}.",
            functions=", ".join(_FUNCTIONS),
        ),
    )

    def build(node: ast.expr) -> Compiled:
        if isinstance(node, ast.Constant):
            constant: Any = node.value
            return lambda _cell: constant
        if isinstance(node, ast.Set) and isinstance(node.elts[0], ast.Constant):
            place = place_of(str(node.elts[0].value))
            return lambda cell: cell(place)
        if isinstance(node, ast.BinOp) and type(node.op) in _OPERATORS:
            name, function, arguments = "", _OPERATORS[type(node.op)], [node.left, node.right]
        elif isinstance(node, ast.Call) and (name := getattr(node.func, "id", "")) in _FUNCTIONS:
            function, arguments = _FUNCTIONS[name], node.args
        else:
            raise refusal
        parts = list(map(build, arguments))

        def call(cell: Callable[[int], Cell]) -> Cell:
            values = [part(cell) for part in parts]
            return None if None in values and name != "concat" else function(*values)

        return call

    words = list(map(_in_python, _WORD.findall(key)))
    try:
        return build(ast.parse(" ".join(words), mode="eval").body)
    except SyntaxError:
        raise refusal from None


def _in_python(word: str) -> str:
    """A field becomes a set that holds its name, and anything unknown a syntax error."""
    if word[0] in "\"'" and len(word) > 1:
        text = repr(word[1:-1].replace(2 * word[0], word[0]))
        return text if word[0] == "'" else f"{{{text}}}"
    if word[0].isdecimal():
        return repr(float(word))
    if word.endswith("("):
        return word.lower()
    if re.fullmatch(r"\w+\s*", word):
        return f"{{{word.strip()!r}}}"
    return {"||": "**"}.get(word, word if word in "+-*)," else "?")
