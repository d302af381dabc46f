"""Print the tables of docs/performance.md. Run it on a machine that is doing nothing else."""

import argparse
import compileall
import os
import platform
import subprocess
import sys
import tempfile
from functools import partial
from pathlib import Path
from typing import NamedTuple

from benchmarks import dense, imports, logs, peers, plant, timing
from benchmarks.timing import OMEGA, Run, median

PLANTS = {
    "usual plant": (partial(plant.plant, plant.USUAL_UNITS), partial(plant.plant, plant.LARGE_UNITS)),
    "dense plant": (partial(dense.plant, *dense.USUAL), partial(dense.plant, *dense.LARGE)),
}


class Built(NamedTuple):
    """A plant at the usual size, and the number of pages of its site."""

    project: Path
    pages: int


def row(measure: str, ours: Run, beside: str = "", seconds: float | None = None) -> None:
    """Our time and memory, then what they are compared with."""
    memory = f"{ours.megabytes:.0f} MB" if ours.megabytes else ""
    compared = f"{beside} | {seconds:.1f} s | {ours.seconds / seconds:.2f}" if seconds else " | | "
    print(f"| {measure} | {ours.seconds:.1f} s | {memory} | {compared} |", flush=True)


def pages_of(project: Path) -> int:
    return sum(1 for _ in (project / "site").rglob("*.html"))


def build(work: Path, name: str) -> Built:
    project = plant.write_project(work / name, PLANTS[name][0]())
    timing.once([*OMEGA, "build"], project)
    return Built(project, pages_of(project))


def again(built: Built) -> Run:
    """A machine's speed drifts, so a build is timed again beside whatever it is compared with."""
    return median([*OMEGA, "build"], built.project, 1, "site")


def against_material(work: Path, built: dict[str, Built], repeats: int) -> None:
    """Material's long runs meet more changes in the machine's speed, so this part takes more pairs."""
    for name, ours in built.items():
        folder = Path(tempfile.mkdtemp(dir=work))
        material = peers.material(folder, ours.pages)
        pairs = [(again(ours), median(material, folder, 1, "site")) for _ in range(2 * repeats + 1)]
        by_ratio = sorted((run.seconds / peer.seconds, run, peer) for run, peer in pairs)
        _, run, peer = by_ratio[repeats]
        beside = f"plain mkdocs-material (ratios from {by_ratio[0][0]:.2f} to {by_ratio[-1][0]:.2f})"
        row(f"build, {name}, {ours.pages} pages", run, beside, peer.seconds)


def against_others(work: Path, built: dict[str, Built], repeats: int, toctree: bool = False) -> None:
    usual, records = built["usual plant"], plant.plant(plant.USUAL_UNITS)
    sphinx = partial(peers.sphinx_needs, records=records, listed=toctree)
    projects = {f"sphinx-needs, pages in {'a' if toctree else 'no'} toctree": sphinx}
    run = again(usual)
    for name, command in (
        projects if toctree else {"Hugo": partial(peers.hugo, pages=usual.pages), **projects}
    ).items():
        folder = Path(tempfile.mkdtemp(dir=work))
        row("build, usual plant", run, name, timing.once(command(folder), folder).seconds)


def with_logs(work: Path, built: dict[str, Built], repeats: int) -> None:
    records = plant.plant(plant.USUAL_UNITS)
    project = plant.write_files(plant.write_project(work / "logs", records), logs.logs(records, logs.USUAL_ENTRIES))
    run = median([*OMEGA, "build"], project, repeats, "site")
    largest = max(path.stat().st_size for path in (project / "site").rglob("*.html")) / 1e6
    measure = f"build with 50,000 log entries, largest page {largest:.1f} MB"
    row(measure, run, "its build without them", again(built["usual plant"]).seconds)


def documents(work: Path, built: dict[str, Built], repeats: int) -> None:
    usual = built["usual plant"]
    seconds = again(usual).seconds
    for ending in ("docx", "pdf"):
        run = timing.once([*OMEGA, "export", "--document", "study", "--output", f"study.{ending}"], usual.project)
        row(f"`--document study` as {ending}", run, "its build", seconds)


def editing(work: Path, built: dict[str, Built], repeats: int) -> None:
    """What an author waits for: a save under `serve`, `check` and `diff`."""
    seconds = {}
    for name, ours in reversed(built.items()):
        seconds[name] = again(ours).seconds
        record = min(ours.project.glob("studies/plant/**/barrier*/*.md"))
        served = timing.save_to_page(ours.project, record, f"studies/plant/barriers/{record.stem}.html", repeats)
        row(f"from a save to its page under `serve`, {name}", Run(served, 0), "its build", seconds[name])
    project = built["usual plant"].project
    check = median([*OMEGA, "check"], project, repeats)
    row("`check`, usual plant", check, "its build", seconds["usual plant"])
    git = ["git", "-c", "user.name=Benchmark", "-c", "user.email=benchmark@example.org"]
    for arguments in (["init", "-q"], ["add", "mkdocs.yml", "content", "studies"], ["commit", "-qm", "Baseline"]):
        subprocess.run([*git, *arguments], cwd=project, check=True)
    record = min(project.glob("studies/plant/unit-1/barrier/*.md"))
    original = record.read_text("utf-8")
    record.write_text(original.replace("status: in-service", "status: bypassed"), "utf-8")
    row("`diff` of one line", median([*OMEGA, "diff", "HEAD"], project, repeats), "its `check`", check.seconds)
    record.write_text(original, "utf-8")


def extremes(work: Path, built: dict[str, Built], repeats: int) -> None:
    paths = [plant.write_project(work / f"path-{seed}", plant.entangled(seed)) for seed in range(1, 6)]
    row(
        "`check` of 12 barriers with 30 shared elements, slowest of 5",
        max(timing.once([*OMEGA, "check"], path) for path in paths),
    )
    project = plant.write_project(work / "limits", plant.at_the_limits())
    row("build of one scenario with 1,000 causes and 1,018 barriers", timing.once([*OMEGA, "build"], project))


def importing(work: Path, built: dict[str, Built], repeats: int) -> None:
    for label, seconds, check in imports.measures(work):
        row(f"`import` of {label}", Run(seconds, 0), "`check` of the result", check)


def large_size(work: Path, built: dict[str, Built], repeats: int) -> None:
    for name, usual in built.items():
        project = plant.write_project(work / f"large {name}", PLANTS[name][1]())
        before, run, after = again(usual), timing.once([*OMEGA, "build"], project), again(usual)
        seconds = (before.seconds + after.seconds) / 2
        row(f"build, {name} × 10, {pages_of(project)} pages", run, "the usual size", seconds)
        if name == "usual plant":
            last = max(project.glob("studies/plant/unit-99/barrier/*.md")).stem
            times = timing.in_browser(project / "site", last)
            row("its first search result, from the click in the box", Run(times["search"], 0))
            row("its inventory of 5,000 barriers, opened then filtered", Run(times["open"] + times["filter"], 0))


PARTS = {
    "material": against_material,
    "logs": with_logs,
    "documents": documents,
    "editing": editing,
    "extremes": extremes,
    "imports": importing,
    "large": large_size,
    "peers": against_others,
    "toctree": partial(against_others, toctree=True),
}


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--repeats", type=int, default=3, help="runs of which the median is taken, at the usual size")
    parser.add_argument("--only", nargs="+", choices=PARTS, help="the parts to run; by default, all but toctree")
    options = parser.parse_args()
    print(f"{platform.system()} {platform.machine()}, {os.cpu_count()} cores, Python {sys.version.split()[0]}\n")
    print("| measure | Omega Site | memory | beside | its time | ratio |\n| --- | --- | --- | --- | --- | --- |")
    # As pip does for the peers. An editable install may have no bytecode.
    compileall.compile_dir(Path(__file__).parent.parent / "omega_site", quiet=1)
    with tempfile.TemporaryDirectory() as work:
        built = {name: build(Path(work), name) for name in PLANTS}
        for part in options.only or [name for name in PARTS if name != "toctree"]:
            PARTS[part](Path(work), built, options.repeats)


main()
