import pytest

from gearaudit.engine.base.errors import InputError
from gearaudit.engine.base.files import decode

TEXTS = ["Проверка шпонки: σ = 84,1 МПа", "Кілтекті тексеру", "d = 55 mm"]


@pytest.mark.parametrize("encoding", ["utf-16-le", "utf-16-be"])
@pytest.mark.parametrize("text", TEXTS)
def test_utf_16_is_told_without_its_mark(text, encoding):
    assert decode(text.encode(encoding)) == text


@pytest.mark.parametrize("text", TEXTS)
def test_one_stray_nul_does_not_make_a_text_utf_16(text):
    with pytest.raises(InputError) as caught:
        decode(f"{text}\0\n{text}".encode())
    assert caught.value.cause.key == "files.not_text"
    assert decode(f"{text}\0".encode()) == text
