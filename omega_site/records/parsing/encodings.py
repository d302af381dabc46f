"""Decode files in the encodings that editors really save them in."""

import codecs
import re
import unicodedata
from pathlib import Path

from omega_site.core import limits
from omega_site.core.findings import Finding, Place
from omega_site.records.errors import files as file_errors
from omega_site.records.errors.folders import unreachable

# UTF-32 comes first: its little-endian mark starts with that of UTF-16.
_BYTE_ORDER_MARKS = (
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
)
# What French or English text in Windows-1252 does not hold. Any of these suggests another code page.
_UNLIKELY = re.compile(r"[^\x00-\x7f\xa0àâäçéèêëîïôöùûüÿœæÀÂÇÉÈÊËÎÏÔÙÛŒ«»°²³µ×±§€£’‘“”–—…·•½¼¾®©™Øø]|Â(?![a-zA-Z])")
_CONTROL = re.compile(r"[\x00-\x08\x0b\x0e-\x1f\x7f-\x84\x86-\x9f\ufffe\uffff]")
_INVISIBLE = re.compile("[\ufeff\u200b]")
# A run of 200. With the first one apart, the engine skips the rest of the text quickly.
_NOT_LATIN = re.compile(r"[^\x00-\u02ff][^\x00-\u02ff]{199}")
# YAML would count these as line ends where editors do not.
_SEPARATORS = re.compile("[\x0c\x85\u2028\u2029]")
_FIRST_READ = 32_768


def read_text(path: Path, name: str, findings: list[Finding]) -> str | None:
    """The file's text with "\\n" line ends and composed accents, or None and a finding."""
    try:
        with path.open("rb") as stream:
            # A read takes memory for all the bytes that it asks for, and most files are short.
            if len(data := stream.read(_FIRST_READ)) == _FIRST_READ:
                data += stream.read(limits.RECORD_BYTES + 1 - _FIRST_READ)
    except OSError as problem:
        findings.append(unreachable(Place(name), problem))
        return None
    if len(data) > limits.RECORD_BYTES:
        findings.append(file_errors.too_large(Place(name)))
        return None
    return decode(data, name, findings)


def decode(data: bytes, name: str, findings: list[Finding]) -> str | None:
    encoding = encoding_of(data)
    try:
        text = data.decode(encoding, "replace" if encoding == "cp1252" else "strict")
    except UnicodeDecodeError:
        findings.append(file_errors.not_text(Place(name)))
        return None
    text = text.removeprefix("ï»¿").removesuffix("\x1a")
    if "\r" in text:
        text = re.sub(r"(?<!\r)\r++\n|\r", "\n", text)
    if control := _CONTROL.search(text):
        findings.append(file_errors.not_text(_place(name, control)))
        return None
    text = _SEPARATORS.sub(" ", _INVISIBLE.sub("", text))
    if accent_run := long_accent_run(text):
        findings.append(file_errors.not_text(_place(name, accent_run)))
        return None
    if encoding == "cp1252" and (unlikely := _UNLIKELY.search(text)):
        findings.append(file_errors.doubtful_encoding(_place(name, unlikely), unlikely.group()))
    return unicodedata.normalize("NFC", text)


def long_accent_run(text: str) -> re.Match[str] | None:
    """Find a long run of combining marks. Composing one takes a time that grows with the square of its length."""
    runs = () if text.isascii() else _NOT_LATIN.finditer(text)
    return next(
        (run for run in runs if sum(map(bool, map(unicodedata.combining, run.group()))) > 0.9 * len(run.group())), None
    )


def encoding_of(data: bytes) -> str:
    for mark, encoding in _BYTE_ORDER_MARKS:
        if data.startswith(mark):
            return encoding
    if data[1:4:2] == b"\0\0":
        return "utf-16-le"
    if data[0:3:2] == b"\0\0":
        return "utf-16-be"
    try:
        data.decode("utf-8")
    except UnicodeDecodeError:
        return "cp1252"
    return "utf-8"


def _place(name: str, match: re.Match[str]) -> Place:
    return Place(name, match.string.count("\n", 0, match.start()) + 1)
