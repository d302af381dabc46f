"""Fuzz the record and value readers: `python tools/fuzz.py CORPUS_FOLDER -max_total_time=600 -timeout=2`.

It needs `pip install atheris`. The first byte of an input picks the reader. Any exception but a refusal is a fault,
and so is a finding that cannot be put into words. Keep what it finds in tests/records/test_limits.py.
"""

import sys
from contextlib import suppress
from pathlib import Path

import atheris

from omega_site.core.choice import BadValue

with atheris.instrument_imports(include=["omega_site"]):
    from omega_site.i18n import ENGLISH
    from omega_site.records.parsing import front_matter, prose, values, wiki_links
    from omega_site.records.parsing.encodings import decode
    from omega_site.records.parsing.parse_context import ParseContext
    from omega_site.records.parsing.record_file import read_record

ROOT = Path(__file__).resolve().parent.parent
VALUE_READERS = {
    values.number: "6×10⁻³",
    values.probability: "1 %",
    values.duration: "1 h 30 min",
    values.frequency: "6e-3/an",
    values.date: "02/03/2026",
    values.level: "NC 2",
    values.vote: "2oo3",
    values.distance: "1 200,5 m",
}


def read(data: bytes) -> None:
    if data and data[0] < len(VALUE_READERS):
        with suppress(BadValue):
            ENGLISH.text(list(VALUE_READERS)[data[0]](data[1:].decode(errors="ignore")))
        return
    reading = ParseContext()
    if (text := decode(data, "A.md", reading.findings)) is not None:
        document = front_matter.split(text)
        list(wiki_links.links_in(document.body)), prose.file_links(document.body)
        assert read_record(document, "A.md", reading) or reading.findings, "refused without a word"
        assert all(finding.place.line <= text.count("\n") + 1 for finding in reading.findings), "past the last line"
    for finding in reading.findings:
        finding.text().encode()


def seed(corpus: Path) -> None:
    corpus.mkdir(parents=True, exist_ok=True)
    for number, example in enumerate(VALUE_READERS.values()):
        (corpus / f"value-{number}").write_bytes(bytes([number]) + example.encode())
    for number, file in enumerate(sorted((ROOT / "tests" / "cases").rglob("*.md"))):
        (corpus / f"record-{number}").write_bytes(file.read_bytes())


if __name__ == "__main__":
    seed(Path(sys.argv[1]))
    atheris.Setup(sys.argv, read)
    atheris.Fuzz()
