"""Formulas: parsed from an allowed set of operations, and compiled to a function of the quantities they name."""

import ast
import math
import warnings
from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass
from functools import lru_cache
from operator import itemgetter
from typing import Any, Literal, cast

from ...base.errors import InputError
from ...base.formula_words import formula_in
from ...base.wording import Message
from .functions import CONSTANTS, FUNCTIONS, close

MAX_FORMULA_LENGTH = 1000

_SOURCE = "<formula>"
warnings.filterwarnings("ignore", module=_SOURCE)  # the parser's advice is about Python

Mode = Literal["value", "stated", "known", "count", "written"]
PROBES = ("stated", "known", "count", "written")
_MAY_REFER = (ast.Name, ast.Call, ast.Attribute, ast.Subscript)

# Comparisons forgive binary noise, so that a value exactly at its limit is within it.
_COMPARISONS: dict[type[ast.cmpop], Callable[[Any, Any], bool]] = {
    ast.Eq: close,
    ast.NotEq: lambda a, b: not close(a, b),
    ast.LtE: lambda a, b: a <= b or close(a, b),
    ast.GtE: lambda a, b: a >= b or close(a, b),
    ast.Lt: lambda a, b: a < b and not close(a, b),
    ast.Gt: lambda a, b: a > b and not close(a, b),
    ast.In: lambda a, items: any(close(a, item) for item in items),
    ast.NotIn: lambda a, items: not any(close(a, item) for item in items),
}
_SCOPE: dict[str, Any] = {
    "__builtins__": {},
    "Pow": math.pow,  # unlike **, it never gives a complex number
    **{operator.__name__: compare for operator, compare in _COMPARISONS.items()},
    **{name: function.call for name, function in FUNCTIONS.items()},
}


@dataclass(frozen=True, slots=True)
class Reference:
    """A quantity that a formula names: `d1`, `shaft.n`, `T[i - 1]`, `load.F`, or `stated(d1)` about one."""

    text: str
    path: tuple[tuple[str, "Expression | None"], ...]
    mode: Mode


@dataclass(frozen=True, slots=True, eq=False)
class Expression:
    """One formula, or several over shared inputs; `call` then gives a tuple."""

    texts: tuple[str, ...]
    trees: tuple[ast.expr, ...]
    references: tuple[Reference, ...]
    call: Callable[..., Any]
    templates: tuple[str, ...]
    # The quick case, where each reference is `x` or `stated(x)` of the part itself: it picks them by their texts.
    own: Callable[[Mapping[str, Any]], Sequence[Any]] | None
    steady: bool  # whether it names the same figures from any place in a list, however far the work has got

    def written(self, inputs: Sequence[str] | None = None, language: str = "en") -> list[str]:
        """Each formula as a textbook prints it, with names or with `inputs` in their place."""
        shown = [formula_in(reference.text, language) for reference in self.references] if inputs is None else inputs
        return [formula_in(template, language).format(*shown) for template in self.templates]


@lru_cache(maxsize=20_000)
def expression(*texts: str) -> Expression:
    compiler = _Compiler()
    trees, bodies, templates = [], [], []
    for text in texts:
        source = " ".join(text.replace("^", "**").split())
        if len(source) > MAX_FORMULA_LENGTH:
            raise InputError(Message("knowledge.too_long", limit=MAX_FORMULA_LENGTH))
        try:
            trees.append(ast.parse(source, _SOURCE, "eval").body)
            bodies.append(compiler.translate(trees[-1]))
        except (SyntaxError, RecursionError, MemoryError, OverflowError):
            raise InputError(Message("knowledge.syntax", formula=text)) from None
        templates.append(compiler.template(source))
    references = tuple(compiler.references.values())
    body = bodies[0] if len(bodies) == 1 else f"({''.join(f'{body}, ' for body in bodies)})"
    try:
        call = _function(len(references), body)
    except (SyntaxError, RecursionError, MemoryError):
        raise InputError(Message("knowledge.syntax", formula=texts[0])) from None
    bare = all(
        r.mode in ("value", "stated") and r.path == ((r.path[0][0], None),) and r.text != "i" for r in references
    )
    own = _picker([reference.text for reference in references]) if bare else None
    steady = bare or all(r.mode == "stated" and not any(place for _, place in r.path) for r in references)
    return Expression(texts, tuple(trees), references, call, tuple(templates), own, steady)


@lru_cache(maxsize=4096)  # many formulas differ only in their names
def _function(inputs: int, body: str) -> Any:
    # The text that is run is written by _Compiler from checked nodes; none of it is the user's own.
    return eval(f"lambda {', '.join(f'_{n}' for n in range(inputs))}: {body}", _SCOPE)


def _picker(keys: Sequence[str]) -> Callable[[Mapping[str, Any]], Sequence[Any]]:
    if len(keys) > 1:
        return itemgetter(*keys)
    return (lambda entries: (entries[keys[0]],)) if keys else (lambda _: ())


def reference_in(tree: ast.expr) -> Reference | None:
    """The reference that this node of a formula is, if it is one."""
    match tree:
        case ast.Name(id=name) if name not in CONSTANTS:
            return Reference(name, ((name, None),), "value")
        case ast.Attribute() | ast.Subscript():
            return Reference(ast.unparse(tree), _path(tree), "value")
        case ast.Call(func=ast.Name(id=probe), args=[subject], keywords=[]) if probe in PROBES:
            text = f"{probe}({subject.id})" if isinstance(subject, ast.Name) else ast.unparse(tree)  # which is slow
            return Reference(text, _path(subject), cast(Mode, probe))
    return None


def _path(tree: ast.expr) -> tuple[tuple[str, Expression | None], ...]:
    match tree:
        case ast.Name(id=name):
            return ((name, None),)
        case ast.Attribute(value=owner, attr=name):
            return (*_path(owner), (name, None))
        case ast.Subscript(value=ast.Name() | ast.Attribute() as items, slice=position):
            *owner_path, (name, _) = _path(items)
            return (*owner_path, (name, expression(ast.unparse(position))))
    raise _forbidden(tree)


def _forbidden(tree: ast.AST) -> InputError:
    return InputError(Message("knowledge.forbidden", text=ast.unparse(tree)[:80]))


class _Compiler:
    _OPERATORS: dict[type[ast.AST], str] = {  # noqa: RUF012
        ast.Add: "+", ast.Sub: "-", ast.Mult: "*", ast.Div: "/", ast.Mod: "%",
        ast.UAdd: "+", ast.USub: "-", ast.Not: "not ", ast.And: " and ", ast.Or: " or ",
    }  # fmt: skip

    def __init__(self) -> None:
        self.references: dict[str, Reference] = {}
        self._slots: dict[str, int] = {}
        self._spans: set[tuple[int, int, int]] = set()

    def translate(self, tree: ast.expr) -> str:
        if type(tree) in _MAY_REFER and (reference := reference_in(tree)):
            self.references.setdefault(reference.text, reference)
            slot = self._slots.setdefault(reference.text, len(self._slots))
            self._spans.add((tree.col_offset, tree.end_col_offset or 0, slot))
            return f"_{slot}"
        each = self.translate
        match tree:
            case ast.Name(id=name):
                return repr(CONSTANTS[name])
            case ast.Constant(value=bool() | str() as value):
                return repr(value)
            case ast.Constant(value=int() | float() as value) if math.isfinite(value):
                return repr(float(value))  # floats overflow at once, where whole numbers would grow for ever
            case ast.BinOp(left=left, op=ast.Pow(), right=right):
                return f"Pow({each(left)}, {each(right)})"
            case ast.BinOp(left=left, op=operator, right=right) if type(operator) in self._OPERATORS:
                return f"({each(left)} {self._OPERATORS[type(operator)]} {each(right)})"
            case ast.UnaryOp(op=operator, operand=operand) if type(operator) in self._OPERATORS:
                return f"({self._OPERATORS[type(operator)]}{each(operand)})"
            case ast.BoolOp(op=operator, values=values):
                return f"({self._OPERATORS[type(operator)].join(map(each, values))})"
            case ast.IfExp(test=test, body=body, orelse=otherwise):
                return f"({each(body)} if {each(test)} else {each(otherwise)})"
            case ast.Tuple(elts=items):
                return f"({''.join(f'{each(item)}, ' for item in items)})"
            case ast.Compare(left=left, ops=operators, comparators=others) if all(
                type(operator) in _COMPARISONS for operator in operators
            ):
                # A middle term is written twice, so comparisons inside it would double the text at each level.
                if any(len(getattr(inner, "ops", ())) > 1 for side in others[:-1] for inner in ast.walk(side)):
                    raise _forbidden(tree)
                sides = [each(side) for side in (left, *others)]
                tests = (
                    f"{type(op).__name__}({a}, {b})" for op, a, b in zip(operators, sides, sides[1:], strict=False)
                )
                return f"({' and '.join(tests)})"
            case ast.Call(func=ast.Name(id=name), args=arguments, keywords=[]):
                if name not in FUNCTIONS:
                    raise InputError(Message("knowledge.unknown_function", name=name, known=sorted(FUNCTIONS)))
                least, most = FUNCTIONS[name].arguments
                if least <= len(arguments) <= most:
                    return f"{name}({', '.join(map(each, arguments))})"
        raise _forbidden(tree)

    def template(self, source: str) -> str:
        """The formula just translated, with a numbered gap for each reference."""
        encoded, pieces, done = source.encode(), [], 0
        for start, end, slot in sorted(self._spans):
            pieces += [_printed(encoded[done:start].decode()), f"{{{slot}}}"]
            done = end
        self._spans.clear()
        return "".join([*pieces, _printed(encoded[done:].decode())])


@lru_cache(maxsize=1024)
def _printed(source: str) -> str:
    for typed, printed in (("{", "{{"), ("}", "}}"), ("**", "^"), ("*", "·"), ("<=", "≤"), (">=", "≥"), ("==", "=")):
        source = source.replace(typed, printed)
    return source
