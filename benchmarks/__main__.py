"""Print the table of docs/performance.md. It takes about ten minutes, on a machine that is doing nothing else."""

import argparse
import os
import platform
import subprocess
import sys
import tempfile
from pathlib import Path

from benchmarks import peers, plant, timing
from benchmarks.timing import OMEGA, median


def row(measure: str, found: str, ratio: float | None = None, most: float | None = None) -> None:
    target = "" if most is None or ratio is None else f"at most {most:g} | {'met' if ratio <= most else 'missed'}"
    print(f"| {measure} | {found} | {'' if ratio is None else f'{ratio:.2f}'} | {target or ' | '} |", flush=True)


def output_of(project: Path) -> tuple[int, float]:
    """Pages, and megabytes."""
    files = [path for path in (project / "site").rglob("*") if path.is_file()]
    return sum(path.suffix == ".html" for path in files), sum(path.stat().st_size for path in files) / 1e6


def commit(project: Path) -> None:
    git = ["git", "-c", "user.name=Benchmark", "-c", "user.email=benchmark@example.org"]
    for arguments in (["init", "-q"], ["add", "mkdocs.yml", "content", "studies"], ["commit", "-qm", "Baseline"]):
        subprocess.run([*git, *arguments], cwd=project, check=True)


def usual_size(work: Path, repeats: int, with_peers: bool) -> tuple[timing.Run, float]:
    records = plant.plant(plant.USUAL_UNITS)
    project = plant.write_project(work / "usual", records)
    build = median([*OMEGA, "build"], project, repeats, "site")
    pages, size = output_of(project)
    row("build, usual size", f"{build.seconds:.1f} s, {pages} pages, {size:.0f} MB, {build.megabytes:.0f} MB of memory")
    for name, command, most in (
        ("plain mkdocs-material", lambda folder: peers.material(folder, pages), 0.6),
        ("sphinx-needs, pages in no toctree", lambda folder: peers.sphinx_needs(folder, records, listed=False), 0.1),
        ("Hugo", lambda folder: peers.hugo(folder, pages), None),
    ) * with_peers:
        folder = Path(tempfile.mkdtemp(dir=work))
        peer = timing.once(command(folder), folder)
        row(f"build ÷ {name}", f"{peer.seconds:.1f} s", build.seconds / peer.seconds, most)

    check = median([*OMEGA, "check"], project, repeats).seconds
    row("`check` ÷ build", f"{check:.1f} s", check / build.seconds, 0.2)
    record = sorted(project.glob("studies/plant/unit-1/barrier/*.md"))[0]
    served = timing.save_to_page(project, record, f"studies/plant/barriers/{record.stem}.html", repeats)
    row("from a save to its page under `serve` ÷ build", f"{served:.1f} s", served / build.seconds, 0.25)
    commit(project)
    record.write_text(record.read_text("utf-8").replace("status: in-service", "status: bypassed"), "utf-8")
    diff = median([*OMEGA, "diff", "HEAD"], project, repeats).seconds
    row("`diff` of one line ÷ `check`", f"{diff:.1f} s", diff / check, 2.5)
    paths = [plant.write_project(work / f"path-{seed}", plant.entangled(seed)) for seed in range(1, 6)]
    cut = max(timing.once([*OMEGA, "check"], path).seconds for path in paths)
    row("12 barriers and 30 shared elements, slowest of 5 ÷ `check`", f"{cut:.1f} s", cut / check, 1)
    return build, size


def large_size(work: Path, usual: timing.Run, usual_megabytes: float) -> None:
    project = plant.write_project(work / "large", plant.plant(plant.LARGE_UNITS))
    build = timing.once([*OMEGA, "build"], project)
    pages, size = output_of(project)
    row("build, ten times the size ÷ usual", f"{build.seconds:.0f} s, {pages} pages", build.seconds / usual.seconds, 11)
    row("its output ÷ usual", f"{size:.0f} MB", size / usual_megabytes, 11)
    row("its memory ÷ 2 GB", f"{build.megabytes:.0f} MB", build.megabytes / 2000, 1)
    last = sorted(project.glob("studies/plant/unit-99/barrier/*.md"))[-1].stem
    times = timing.in_browser(project / "site", last)
    row("its first search result, from the click in the box", f"{times['search']:.1f} s")
    row("its inventory of 5,000 barriers: opening, then a filter", f"{times['open']:.1f} s, {times['filter']:.2f} s")


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--repeats", type=int, default=3, help="runs of which the median is taken, at the usual size")
    parser.add_argument("--no-peers", action="store_true")
    parser.add_argument("--no-large", action="store_true")
    options = parser.parse_args()
    print(f"{platform.system()} {platform.machine()}, {os.cpu_count()} cores, Python {sys.version.split()[0]}\n")
    print("| measure | time or size | ratio | target | |\n| --- | --- | --- | --- | --- |")
    with tempfile.TemporaryDirectory() as work:
        usual = usual_size(Path(work), options.repeats, not options.no_peers)
        if not options.no_large:
            large_size(Path(work), *usual)


main()
