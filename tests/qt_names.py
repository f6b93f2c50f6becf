"""The names of Qt and QGIS that a module uses, read from its source."""

import ast
from functools import reduce
from importlib import import_module


def dotted(node):
    """Give the parts of `a.b.c`, or nothing for any other expression."""
    if isinstance(node, ast.Attribute):
        return (*start, node.attr) if (start := dotted(node.value)) else ()
    return (node.id,) if isinstance(node, ast.Name) else ()


def assignments(tree):
    for node in ast.walk(tree):
        if isinstance(node, (ast.Assign, ast.AnnAssign, ast.NamedExpr)):
            for target in getattr(node, "targets", None) or [node.target]:
                if isinstance(target, ast.Tuple) and isinstance(node.value, ast.Tuple):
                    yield from zip(target.elts, node.value.elts)
                else:
                    yield target, node.value


def used_names(source, packages):
    """Give the line and full name of each use of these packages, also through `short = A.B`."""
    tree, known, used = ast.parse(source), {}, set()
    for node in ast.walk(tree):
        if isinstance(node, ast.ImportFrom) and (node.module or "").startswith(packages):
            for each in node.names:
                known[each.asname or each.name] = (node.module, each.name)
                used.add((node.lineno, (node.module, each.name)))
    for target, value in assignments(tree):
        if isinstance(target, ast.Name) and (parts := dotted(value)) and parts[0] in known:
            known.setdefault(target.id, (*known[parts[0]], *parts[1:]))
    for node in ast.walk(tree):
        if isinstance(node, ast.Attribute) and (parts := dotted(node)) and parts[0] in known:
            used.add((node.lineno, (*known[parts[0]], *parts[1:])))
    return sorted(used)


def resolve(name):
    """Give what a full name stands for, or None."""
    module, *attributes = name
    try:
        return reduce(getattr, attributes, import_module(module))
    except (AttributeError, ImportError):
        return None
