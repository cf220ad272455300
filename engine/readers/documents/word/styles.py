"""A Word file's styles, each with what it takes from those that it is based on."""

from collections.abc import Mapping, Sequence
from types import MappingProxyType
from typing import NamedTuple

from ..package import OFF, Element, Package, attribute, child, children, count

_MOST_BASES = 10  # styles may be based on each other in a circle
_TOGGLES = ("vanish", "strike")
_INHERITED = (*_TOGGLES, "dstrike", "vertAlign", "rFonts")
SHOWING = frozenset((*_INHERITED, "rStyle", "b"))  # the settings of a run that bear on its look
_SCRIPTS = {"subscript": "_", "superscript": "^"}

Settings = tuple[tuple[str, str | None], ...]  # names and values


class Style(NamedTuple):
    name: str = ""
    level: int = 0  # of a heading
    run: Mapping[str, str | None] = MappingProxyType({})  # how it sets text


class Look(NamedTuple):
    """How a run is shown. What is struck out is as good as hidden."""

    hidden: bool = False
    script: str = ""
    font: str = ""
    bold: bool = False


class Looks(dict[Settings, Look]):
    """The look of a run by its own settings, where these defaults and the styles `around` it hold."""

    def __init__(
        self, defaults: Mapping[str, str | None], around: Sequence[Style], styles: Mapping[str, Style]
    ) -> None:
        self._defaults, self._around, self._styles = defaults, around, styles

    def __missing__(self, settings: Settings) -> Look:
        """A toggle that two kinds of style both set is off again."""
        own = dict(settings)
        styles = [style.run for style in (*self._around, self._styles.get(own.get("rStyle") or "", Style()))]
        inherited = {name: value for run in (self._defaults, *styles) for name, value in run.items()}
        merged = inherited | own
        hidden = _is_set(merged, "dstrike") or any(
            _is_set(own, name)
            if name in own
            else _is_set(self._defaults, name) or sum(_is_set(style, name) for style in styles) % 2 == 1
            for name in _TOGGLES
        )
        font = own.get("rFonts") or inherited.get("rFonts") or ""
        self[settings] = Look(hidden, _SCRIPTS.get(merged.get("vertAlign") or "", ""), font, _is_set(own, "b"))
        return self[settings]


class Styles:
    def __init__(self, package: Package) -> None:
        self._styles = {f"Heading{level}": Style(level=level) for level in range(1, 10)}
        self._usual = Style()
        self._defaults: Mapping[str, str | None] = {}
        self._looks: dict[tuple[str, str], Looks] = {}
        part = package.related(package.main, "styles")
        if part and package.has(part):
            root = package.xml(part)
            self._styles = _resolved(root)
            self._defaults = _settings(root.find("{*}docDefaults/{*}rPrDefault"))
            for style in root.iterfind("{*}style"):
                if attribute(style, "type") == "paragraph" and attribute(style, "default") in ("1", "true", "on"):
                    self._usual = self._styles[attribute(style, "styleId") or "?"]

    def of_paragraph(self, id_: str) -> Style:
        return self._styles.get(id_, self._usual)

    def looks(self, table: str, paragraph: str) -> Looks:
        """In a table and a paragraph of these styles."""
        if (table, paragraph) not in self._looks:
            around = (self._styles.get(table, Style()), self.of_paragraph(paragraph))
            self._looks[table, paragraph] = Looks(self._defaults, around, self._styles)
        return self._looks[table, paragraph]


def setting(name: str, element: Element) -> tuple[str, str | None]:
    return name, attribute(element, "ascii" if name == "rFonts" else "val")


def _is_set(settings: Mapping[str, str | None], name: str) -> bool:
    return settings.get(name, "off") not in OFF


def _settings(holder: Element | None) -> dict[str, str | None]:
    return dict(setting(name, one) for name, one in children(child(holder, "rPr")).items() if name in _INHERITED)


def _resolved(root: Element) -> dict[str, Style]:
    written = {attribute(style, "styleId") or "?": style for style in root.iterfind("{*}style")}
    own = {id_: _own(style) for id_, style in written.items()}
    bases = {id_: attribute(child(style, "basedOn")) or "" for id_, style in written.items()}
    styles = {}
    for id_, (name, level, run) in own.items():
        base = id_
        for _ in range(_MOST_BASES):
            if (base := bases[base]) not in own:
                break
            level, run = own[base][1] if level is None else level, own[base][2] | run
        styles[id_] = Style(name, level or 0, run)
    return styles


def _own(style: Element) -> tuple[str, int | None, dict[str, str | None]]:
    name = (attribute(child(style, "name")) or "").lower()
    declared = child(style, "pPr", "outlineLvl")
    level = count(name.removeprefix("heading ")) if name.startswith("heading ") else outline_level(declared)
    is_set = level or declared is not None
    return name, level if is_set else None, _settings(style)


def outline_level(declared: Element | None) -> int:
    """Word counts levels from 0, and means body text by 9."""
    level = attribute(declared)
    return 0 if level is None else (count(level) + 1) % 10
