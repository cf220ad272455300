"""A file in each format that is read, of any size. No two of its calculations are alike."""

import csv
import io
import json
import re
import subprocess
import tempfile
import tomllib
from collections.abc import Iterator
from pathlib import Path

import format_builder as formats
import openpyxl
import pdf_builder
import sheet_builder
import word_builder as word

from gearaudit.engine.readers.documents.doc.office import find_office

ROOT = Path(__file__).parent.parent
_SAID = "Определяем величину по формуле из методических указаний:"
_IN_A_SECTION = 20


def _figures(count: int) -> Iterator[tuple[int, int, int, str]]:
    """A calculation's number, and a, b and their quotient."""
    for number in range(1, count + 1):
        a, b = 100 + number, 3 + number % 17
        yield number, a, b, f"{a / b:.2f}"


def _written(count: int, heading: str, calculation: str) -> Iterator[str]:
    """The two forms have {title}, and {said}, {n}, {a}, {b} and {c}."""
    for number, a, b, c in _figures(count):
        if number % _IN_A_SECTION == 1:
            yield heading.format(title=f"Расчет узла {number}")
        yield calculation.format(said=_SAID, n=number, a=a, b=b, c=c)


def text(count: int) -> bytes:
    return "\n".join(_written(count, "1 {title}", "{said}\nQ_{n} = {a}/{b} = {c} мм")).encode()


def markdown(count: int) -> bytes:
    form = "**{said}**\n\n$$Q_{{{n}}} = \\frac{{{a}}}{{{b}}} = {c}$$\n\n| a | b |\n|---|---|\n| {a} | {b} |"
    return "\n\n".join(_written(count, "# {title}", form)).encode()


def latex(count: int) -> bytes:
    form = "{said} % {n}\n\\begin{{equation}}\nQ_{{{n}}} = \\frac{{{a}}}{{{b}}} = {c}\\text{{ мм}}\n\\end{{equation}}"
    body = "\n".join(_written(count, "\\section{{{title}}}", form))
    return f"\\documentclass{{article}}\n\\begin{{document}}\n{body}\n\\end{{document}}".encode()


def printout(count: int) -> bytes:
    return "\n".join([sheet_builder.PRINTOUT] * count).encode("cp866")


def word_paragraph(count: int) -> bytes:
    """Typed, with line breaks for paragraphs."""
    lines = (f"{_SAID} Q_{{{n}}} = {a}/{b} = {c} мм" for n, a, b, c in _figures(count))
    return word.docx(word.paragraph(*(piece for line in lines for piece in (line, word.Xml("<w:r><w:br/></w:r>")))))


def word_table(count: int) -> bytes:
    return word.docx(word.table(*((_SAID, f"Q_{{{n}}}", c, "мм") for n, _, _, c in _figures(count))))


def word_objects(count: int) -> bytes:
    mtef, blocks, links, parts = formats.Mtef(5), [], [], {}
    for n, a, b, c in _figures(count):
        index, share = mtef.template("scripts", str(n), ""), mtef.template("fraction", str(a), str(b))
        parts[f"word/embeddings/{n}.bin"] = mtef.object("Q", index, "=", share, f"={c}")
        links.append(f'<Relationship Id="r{n}" Type="{word.OFFICE}/oleObject" Target="embeddings/{n}.bin"/>')
        shown = f'<w:r><w:object><o:OLEObject ProgID="Equation.DSMT4" r:id="r{n}"/></w:object></w:r>'
        blocks += [_SAID, word.paragraph(word.Xml(shown))]
    parts["word/_rels/document.xml.rels"] = f"<Relationships>{''.join(links)}</Relationships>"
    return word.docx(*blocks, parts=parts)


def doc(count: int) -> bytes:
    lines = _written(count, "1 {title}", "{said} Q_{{{n}}} = {a}/{b} = {c} мм")
    with tempfile.TemporaryDirectory() as folder:
        Path(folder, "a.docx").write_bytes(word.docx(*lines))
        profile = f"-env:UserInstallation={Path(folder, 'profile').as_uri()}"
        call = [find_office(), profile, "--headless", "--convert-to", "doc:MS Word 97", "a.docx"]
        subprocess.run(call, cwd=folder, capture_output=True, check=True)
        return Path(folder, "a.doc").read_bytes()


def odt(count: int) -> bytes:
    form = "<text:p>{said}</text:p><text:p>" + formats.frame("F{n}") + "</text:p>"
    formula = "<msub><mi>Q</mi><mn>{}</mn></msub><mo>=</mo><mfrac><mn>{}</mn><mn>{}</mn></mfrac><mo>=</mo><mn>{}</mn>"
    parts = {f"F{figures[0]}/content.xml": formats.mathml(formula.format(*figures)) for figures in _figures(count)}
    entry = '<file-entry full-path="F{}/" media-type="application/vnd.oasis.opendocument.formula"/>'
    parts["META-INF/manifest.xml"] = f"<manifest>{''.join(map(entry.format, range(1, count + 1)))}</manifest>"
    return formats.odt("".join(_written(count, '<text:h text:outline-level="1">{title}</text:h>', form)), parts=parts)


def rtf(count: int) -> bytes:
    form = r"{said}\par Q{{\sub {n}}} = {a}/{b} = {c} мм\par"
    return formats.rtf("\n".join(_written(count, r"{{\s1\b {title}\par}}\pard ", form)))


def pdf_page(count: int) -> bytes:
    """One page, in small print."""
    lines = ((30 + n % 5 * 110, 800 - n // 5 * 3, f"Q{n} = {a}/{b} = {c}") for n, a, b, c in _figures(count))
    return pdf_builder.pdf(tuple(("text", x, y, 2.4, line, False) for x, y, line in lines))


def mathcad_rows(count: int) -> list[list[object]]:
    return [[_SAID, (f"Q.{n}", ("div", a, b), c), "мм"] for n, a, b, c in _figures(count)]


def notebook(count: int) -> bytes:
    cells = ((_SAID, (f"Q_{n} = {a} / {b}\nprint(f'{{Q_{n}:.2f}}')", f"{c}\n")) for n, a, b, c in _figures(count))
    return sheet_builder.notebook(*(cell for pair in cells for cell in pair))


def toml(copies: int) -> bytes:
    """Copies of a reducer."""
    source = (ROOT / "examples" / "herringbone-reducer.toml").read_text(encoding="utf-8")
    parts = source[source.index("\n[") :]
    return "".join(re.sub(r'(?m)(^\[+|"=)(\w+)', rf"\1\2_{copy}", parts) for copy in range(copies)).encode()


def design_json(copies: int) -> bytes:
    return json.dumps(tomllib.loads(toml(copies).decode())).encode()


def _rows(copies: int) -> list[list[str]]:
    """Copies of a student's own sheet, whose parts are told by their headings and symbols. Their figures differ."""
    source = (ROOT / "tests" / "readers" / "sheets" / "reducer-ru.csv").read_text(encoding="utf-8-sig")
    _, _, _, header, *rows = csv.reader(source.splitlines(), delimiter=";")

    def varied(cell: str, copy: int) -> str:
        return re.sub("^[0-9]+(?=(,[0-9]+)?$)", lambda whole: str(int(whole[0]) + copy), cell)

    return [header, *([varied(cell, copy) for cell in row] for copy in range(copies) for row in rows)]


def sections(count: int) -> bytes:
    """One part, in many short sections that each have a figure of no known name."""
    section = "Расчёт зубчатой передачи;;\nМодуль;m;2\nЧисло зубьев;z1;20\nвеличина;q{0};{0},5\n"
    return "".join(map(section.format, range(count))).encode()


def delimited(copies: int) -> bytes:
    content = io.StringIO()
    csv.writer(content, delimiter=";").writerows(_rows(copies))
    return content.getvalue().encode()


def workbook(copies: int) -> bytes:
    book, content = openpyxl.Workbook(), io.BytesIO()
    for row in _rows(copies):
        book.active.append([float(c.replace(",", ".")) if re.fullmatch("[0-9]+(,[0-9]+)?", c) else c for c in row])
    book.save(content)
    return content.getvalue()
