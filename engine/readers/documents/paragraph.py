"""A paragraph's text, put together from its runs."""

from dataclasses import dataclass, field

from .markup import EQUATION_END, EQUATION_START, OBJECT
from .model import ObjectKind, Picture


@dataclass(slots=True)
class Paragraph:
    pieces: list[str] = field(default_factory=list)
    length: int = 0
    script: str = ""
    bold: bool = True
    objects: list[ObjectKind] = field(default_factory=list)
    pictures: dict[int, Picture] = field(default_factory=dict)  # by the place in `objects`

    @property
    def text(self) -> str:
        return "".join(self.pieces)

    def write(self, text: str, script: str = "", bold: bool = True) -> None:
        if not text:
            return
        if script and (text.isspace() or "=" in text or "\n" in text):
            script = ""
        if script and script == self.script:
            self.pieces.insert(-1, text)
            self.length += len(text)
        else:
            self.pieces += (f"{script}{{{text}", "}") if script else (text,)
            self.length += len(text) + (3 if script else 0)
        self.script = script
        self.bold = self.bold and (bold or not any(map(str.isalpha, text)))

    def write_equation(self, text: str | None) -> None:
        """None is one that could not be read."""
        if text is None:
            self.write_object("equation_object")
        elif text:
            self.write(EQUATION_START + text + EQUATION_END)

    def write_picture(self, equation: str | None, picture: Picture) -> None:
        if equation:
            self.write_equation(equation)
        else:
            self.pictures[len(self.objects)] = picture
            self.write_object("picture")

    def write_object(self, kind: ObjectKind) -> None:
        self.write(OBJECT)
        self.objects.append(kind)
