"""The results are the same with one process or several, whatever becomes of a worker."""

import subprocess
import sys
import time
from functools import partial

import pytest

from omega_site import evaluate, load_study
from omega_site.analysis.long_analyses import LongAnalyses, workers_for
from omega_site.analysis.study import analyse
from omega_site.core import workers
from omega_site.core.workers import SharedJobs, Workers
from tests.support import ROOT, project, run, snapshot_of

DEMONSTRATION = ROOT / "studies" / "demonstration"


@pytest.fixture(scope="module")
def evaluation():
    return evaluate(load_study(DEMONSTRATION))


@pytest.fixture
def answers(monkeypatch):
    """The caller takes no job from the workers, unless they are gone. Gives all that they deliver."""
    delivered, share, deliver = [], Workers.share, SharedJobs.deliver

    def waiting(team, jobs):
        shared, deadline = share(team, jobs), time.monotonic() + 180
        while shared._free and any(process.poll() is None for process in team._orders) and time.monotonic() < deadline:
            time.sleep(0.05)
        return shared

    def noting(shared, number, answer):
        delivered.append(answer)
        deliver(shared, number, answer)

    monkeypatch.setattr(Workers, "share", waiting)
    monkeypatch.setattr(SharedJobs, "deliver", noting)
    return delivered


def encoded(jobs, count):
    with Workers(count, "os") as team:
        # The step is called on None, and gives the function that answers: `str.encode`.
        team.prepare(partial(dict.get, {None: str.encode}))
        return list(team.share(jobs).through(len(jobs)))


def test_each_job_is_met_once_with_its_answer(answers):
    jobs = [f"{number} " * 50_000 for number in range(9)]
    assert sorted(encoded(jobs, 2)) == [(job, job.encode()) for job in jobs]


def test_with_no_worker_the_caller_does_every_job_in_order():
    assert encoded(["a", "b"], 0) == [("a", None), ("b", None)]


def test_a_job_that_fails_in_a_worker_goes_back_to_the_caller(answers):
    met = dict(encoded(["a", 1, "b", "c", "d"], 1))
    assert met.keys() == {"a", 1, "b", "c", "d"}
    assert (met[1], met["d"]) == (None, None)


@pytest.mark.parametrize("script", ["pass", "print('not a result')"], ids=["never starts", "talks nonsense"])
def test_a_worker_that_fails_leaves_all_to_the_caller(answers, monkeypatch, script):
    pipes = {"stdin": subprocess.PIPE, "stdout": subprocess.PIPE, "stderr": subprocess.DEVNULL}
    monkeypatch.setattr(workers, "_start", lambda _: subprocess.Popen([sys.executable, "-c", script], **pipes))
    assert encoded(["a", "b"], 1) == [("a", None), ("b", None)]


def test_what_cannot_be_sent_to_a_worker_is_left_to_the_caller():
    with Workers(1, "os") as team:
        team.prepare(lambda _: str.encode)
        assert list(team.share(["a"]).through(1)) == [("a", None)]


def test_workers_deliver_the_same_analyses_and_records_keep_their_identity(evaluation, answers, monkeypatch):
    alone = analyse(evaluation)
    monkeypatch.setenv(workers.PROCESSES, "3")
    shared = analyse(evaluation)
    assert all(answers) and len(answers) == len(list(LongAnalyses(evaluation).batches()))
    assert (shared.losses, shared.certainties) == (alone.losses, alone.certainties)
    assert shared.best_barrier_failures == alone.best_barrier_failures
    assert shared.losses["XV-101"].lost[0] is evaluation.study.records["XV-101"]


@pytest.mark.parametrize(
    ("study", "options"),
    [(DEMONSTRATION, []), (ROOT / "tests" / "views" / "every-key", ["--as-of", "2020-01-01"])],
    ids=["the demonstration", "every key, on another day"],
)
def test_a_site_is_the_same_bytes_when_a_worker_has_done_all_it_can(tmp_path, answers, monkeypatch, study, options):
    files = {path.relative_to(study).as_posix(): path.read_bytes() for path in study.rglob("*.*")}
    root, sites = project(tmp_path, files, "fr"), []
    with (root / "mkdocs.yml").open("a", encoding="utf-8") as settings:
        settings.write("\nrepo_url: https://forge.example.org/plant\nedit_uri: edit/main/content/\n")
    # So that the worker starts early, as for a large project.
    monkeypatch.setattr("omega_site.site.site_workers._MANY_FILES", 1)
    for processes in "12":
        monkeypatch.setenv(workers.PROCESSES, processes)
        assert run("build", root, *options).exit_code == 0
        sites.append(snapshot_of(root / "site"))
    assert all(answers) and len(answers) > 5
    assert sites[0].keys() == sites[1].keys()
    assert [path for path in sites[0] if sites[0][path] != sites[1][path]] == []


@pytest.mark.parametrize(("setting", "count"), [("", 0), ("1", 0), ("0", 0), ("3", 2), ("many", 0), ("99", 7)])
def test_a_small_study_gets_workers_only_on_request(evaluation, monkeypatch, setting, count):
    monkeypatch.setenv(workers.PROCESSES, setting)
    assert workers_for([evaluation.study]) == count
