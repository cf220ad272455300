"""A class in every format, whose words look like markup and PDF code, and whose names like formulas."""

import csv
import io
import zipfile
from html import escape

import openpyxl
import pdf_builder
import pypdf
import pytest
from fastapi.testclient import TestClient
from format_builder import odt, rtf
from key_work import folder_of
from lxml import etree, html
from sheet_builder import mcdx, notebook, xmcd, zipped
from support import shared_auditor
from word_builder import docx, heading

from gearaudit.cli import main
from gearaudit.server.app import create_app

TRAP = "Вот <img src=x> &amp;)/JS("
TITLE = f"1 Шпонка {TRAP}"
LINES = [
    "T = 370 Н·м; d = 55 мм; b = 16 мм; h = 10 мм; t1 = 6 мм; l = 56 мм",
    f"{TRAP} длина lp = l - b = 56 - 16 = 30 мм",
    "Далее x = 2·lp = 2·30 = 60 мм",  # its note quotes the place of the mistake
]
SHEET = [[escape(TITLE)], *([escape(line)] for line in LINES), [("y", ("mult", 2, 40), 90)]]
WORKS = {
    "docx": docx(heading(TITLE), *LINES),
    "odt": odt(f"<text:h>{escape(TITLE)}</text:h>" + "".join(f"<text:p>{escape(line)}</text:p>" for line in LINES)),
    "rtf": rtf(rf"\s1 {TITLE}\par\pard " + r"\par ".join(LINES)),
    "pdf": pdf_builder.pdf(pdf_builder.page(TITLE, *(f"{line}." for line in LINES))),
    "xmcd": xmcd(*SHEET),
    "mcdx": mcdx(*SHEET),
    "ipynb": notebook(f"# {TITLE}".replace("<", r"\<"), *LINES),
}


@pytest.fixture(scope="module")
def marks(tmp_path_factory):
    folder = tmp_path_factory.mktemp("class")
    folder_of(folder / "in", {f"={suffix}.{suffix}": content for suffix, content in WORKS.items()})
    assert main(["grade", str(folder / "in"), "--out", str(folder / "out")]) == 0
    return folder / "out"


def assert_only_text(markup):
    page = html.fromstring(markup)
    assert not page.xpath("//img | //script")
    assert "<img src=x" in page.text_content().replace(" = ", "=")


@pytest.mark.parametrize("suffix", WORKS)
def test_in_the_feedback_and_the_page(marks, suffix):
    assert_only_text((marks / "feedback" / f"={suffix}.html").read_bytes())
    files = {"file": ("class.zip", zipped({f"a.{suffix}": WORKS[suffix]}))}
    answer = TestClient(create_app(shared_auditor())).post("/v1/grade/review", params={"work": "a"}, files=files)
    assert_only_text(answer.json()["review"]["html"])


def test_in_the_summary_and_the_tables(marks):
    assert not html.fromstring((marks / "summary.html").read_bytes()).xpath("//img | //script")
    cells = [cell for sheet in openpyxl.load_workbook(marks / "grades.xlsx") for row in sheet for cell in row]
    assert {cell.value for cell in cells} >= {f"={suffix}" for suffix in WORKS}
    assert not [cell.value for cell in cells if cell.data_type == "f"]
    for name in ("grades.csv", "lost-points.csv"):
        fields = [field for row in csv.reader(io.StringIO((marks / name).read_text("utf-8-sig"))) for field in row]
        assert "'=pdf" in fields and not [field for field in fields if field.startswith(("=", "@", "+"))]


def test_in_the_notes_of_a_pdf(marks):
    copy = pypdf.PdfReader(marks / "feedback" / "=pdf.annotated.pdf")
    notes = [note.get_object() for page in copy.pages for note in page.get("/Annots", ())]
    assert any("&amp;)/JS(" in note["/Contents"] for note in notes)
    assert not [note for note in notes if note.keys() & {"/JS", "/A", "/AA", "/RC"}]


def test_in_the_comments_of_a_word_file(marks):
    with zipfile.ZipFile(marks / "feedback" / "=docx.annotated.docx") as copy:
        comments = etree.fromstring(copy.read("word/comments.xml"))
    assert "<img src=x" in "".join(comments.itertext())
    assert not comments.xpath("//*[local-name() = 'img' or local-name() = 'instrText']")
