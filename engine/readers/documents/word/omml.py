"""Word's native equations in the linear notation."""

from collections.abc import Callable, Mapping
from dataclasses import dataclass

from ..markup import fraction, literal, root, script
from ..package import OFF, Element, attribute, child, children, contents, is_on, local_name, name_of

DELETED = ("del", "moveFrom")
_RUNS = ("r", "fldSimple")


@dataclass(slots=True)
class Equations:
    shown: Callable[[Element], str]  # the text of a run
    is_revised: bool  # whether the document has any tracked deletion

    def linear(self, element: Element | None) -> str:
        if element is None:
            return ""
        text = ""
        for one in contents(element):
            name = local_name(one.tag)
            text += self.shown(one) if name in _RUNS else self._structure(name, one)
        return text

    def _structure(self, name: str, element: Element) -> str:
        if name in DELETED or name.endswith("Pr"):
            return ""
        parts, linear = children(element), self.linear
        part, settings = parts.get, parts.get(f"{name}Pr")
        if self.is_revised and settings is not None and has_deletions(settings):
            return linear(element)  # the structure is deleted, and what it held stays
        match name:
            case "sSub" | "sSup" | "sSubSup":
                return linear(part("e")).rstrip(" ") + self._scripts(parts)
            case "f":
                top, bottom = linear(part("num")), linear(part("den"))
                if attribute(child(settings, "type")) == "noBar":
                    return f"{top};{bottom}"
                return fraction(top, bottom) if top or bottom else ""
            case "d":
                between = _sign(settings, "sepChr", "|")
                inside = between.join([linear(one) for one in contents(element) if name_of(one) == "e"])
                return _sign(settings, "begChr", "(") + inside + _sign(settings, "endChr", ")") if inside else ""
            case "rad":
                body = linear(part("e"))
                return root("" if is_on(child(settings, "degHide")) else linear(part("deg")), body) if body else ""
            case "phant" if attribute(child(settings, "show")) in OFF:
                return ""
            case "sPre":
                return self._scripts(parts) + linear(part("e"))
            case "func":
                # The argument's box is invisible, and authors often type the rest of the formula into it.
                argument = linear(part("e"))
                return linear(part("fName")) + (argument if argument.startswith("(") else f" {argument}")
            case "nary":
                return _sign(settings, "chr", "∫") + self._scripts(parts) + linear(part("e"))
            case "limLow" | "limUpp":
                return linear(part("e")) + script("_", linear(part("lim")))
            case "eqArr" | "m" | "mr":
                return "\n".join([linear(row) for row in element if name_of(row) in ("e", "mr")]).replace("&", "")
        return linear(element)

    def _scripts(self, parts: Mapping[str, Element]) -> str:
        below = script("_", self.linear(parts["sub"])) if "sub" in parts else ""
        return below + script("^", self.linear(parts["sup"])) if "sup" in parts else below


def _sign(settings: Element | None, name: str, default: str) -> str:
    value = attribute(child(settings, name))
    return default if value is None else literal(value)


def has_deletions(element: Element) -> bool:
    return next(element.iter("{*}del", "{*}moveFrom"), None) is not None
