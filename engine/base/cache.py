"""Slow builds remembered on disk, keyed by the content of their sources and of the code that builds them.

Entries are JSON with a checksum: data that is never run, and is built anew when damaged or when it is not ours.
"""

import contextlib
import hashlib
import json
import os
from collections.abc import Callable, Iterable
from functools import cache
from pathlib import Path
from typing import Any

import orjson
from platformdirs import user_cache_path

_KEPT_ENTRIES = 24
_LARGEST_SOURCE = 2**26
_NO_WAITING = getattr(os, "O_NONBLOCK", 0)  # in a shared folder, an entry may be another user's pipe


def cached(name: str, sources: Iterable[Path], build: Callable[[], Any]) -> Any:
    """What `build` returns, which must be JSON data that depends only on `sources` and on engine/base."""
    sources = list(sources)
    key = _key(sources, _own_key())
    folder = Path(os.environ.get("GEARAUDIT_CACHE") or user_cache_path("gearaudit", appauthor=False))
    entry = folder / f"{name}-{key}.json"
    payload = _read(entry)
    if payload is None:
        payload = json.dumps(build(), separators=(",", ":")).encode()
        with contextlib.suppress(OSError):  # with nowhere to write, the next run builds it again
            # If a source was saved meanwhile, the build may be of either version.
            if _key(sources, _own_key()) == key:
                _write(entry, payload)
                _prune(folder, name)
    return from_json(payload)


def from_json(text: str | bytes) -> Any:
    try:
        return orjson.loads(text)
    except orjson.JSONDecodeError:  # an infinity or a lone surrogate, which only the slower parser takes
        return json.loads(text)


@cache
def _own_key() -> str:
    return _key(sorted(Path(__file__).resolve().parent.glob("*.py")))


def _key(sources: Iterable[Path], start: str = "") -> str:
    digest = hashlib.sha256(start.encode())
    for source in sources:
        digest.update(os.fsencode(source) + b"\0" + hashlib.sha256(_content(source)).digest())
    return digest.hexdigest()[:32]


def _content(source: Path) -> bytes:
    """Nothing for a source that is unreadable or too large, which the build will name."""
    try:
        with source.open("rb", buffering=0) as file:
            return b"+" + file.read() if os.fstat(file.fileno()).st_size <= _LARGEST_SOURCE else b""
    except OSError:
        return b""


def _checksum(entry: Path, payload: bytes) -> bytes:
    return hashlib.sha256(entry.name.encode() + payload).hexdigest().encode()


def _read(entry: Path) -> bytes | None:
    try:
        with open(entry, "rb", opener=lambda path, flags: os.open(path, flags | _NO_WAITING)) as file:
            status = os.fstat(file.fileno())
            if hasattr(os, "getuid") and (status.st_uid != os.getuid() or status.st_mode & 0o022):
                return None
            checksum, _, payload = file.read(status.st_size).partition(b"\n")
    except OSError:
        return None
    return payload if checksum == _checksum(entry, payload) else None


def _write(entry: Path, payload: bytes) -> None:
    import tempfile

    entry.parent.mkdir(mode=0o700, parents=True, exist_ok=True)
    with tempfile.NamedTemporaryFile(dir=entry.parent, prefix=entry.stem, delete=False) as file:
        file.write(_checksum(entry, payload) + b"\n" + payload)
    Path(file.name).replace(entry)


def _prune(folder: Path, name: str) -> None:
    for old in sorted(folder.glob(f"{name}-*"), key=lambda path: path.stat().st_mtime)[:-_KEPT_ENTRIES]:
        old.unlink()
