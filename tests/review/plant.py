"""A small plant whose results are derived from the rules' text, not from the engine, and a git repository around it.

Overfilling is F1. The trip is NC 2 (SIL 2 parts) and the valve NC 2, so the release is F5: probability E. With a
catastrophic gravity that is MMR rank 1; D is MMR rank 2, and C unacceptable.
"""

import json
import os
import subprocess
import sys

from tests.programs import needs
from tests.support import CRITERIA, ROOT, project, run

FILES = {
    "parts/LT-1.md": "---\ntype: component\ntitle: Level transmitter\nrole: sensor\nsil: 2  # certified\n---\n",
    "B-1.md": f"""---
type: barrier
title: Level trip
kind: instrumented
function: Stop filling
demand: low
criteria: {json.dumps(CRITERIA)}
response_time: 30 s
available_time: 5 min
architecture: {{detection: LT-1, action: XV-1}}
components:
  XV-1: {{role: actuator, sil: 2}}
---
It acts before [[B-10]].
""",
    "B-10.md": "---\ntype: barrier\ntitle: Relief valve\nkind: active\nfunction: Relieve\n"
    "nc: {value: 2, why: Tested yearly.}\n---\nIt backs up [[B-1]].\n",
    "S-1.md": """---
type: scenario
title: Release
causes:
  - title: Overfilling
    frequency: F1
    barriers: [B-1, B-10]  # in this order
outcome: CLOUD
---
""",
    "CLOUD.md": "---\ntype: phenomenon\ntitle: Toxic cloud\ngravity: catastrophic\n---\n",
}


def plant(folder, language="en"):
    return project(folder, FILES, language)


def edit(root, name, old, new):
    path = root / "studies" / "plant" / name
    data = path.read_bytes()
    assert old.encode() in data
    path.write_bytes(data.replace(old.encode(), new.encode()))


def git(folder, *arguments):
    needs("git")
    settings = ("user.name=Engineer", "user.email=engineer@example.org", "commit.gpgsign=false", "core.autocrlf=false")
    command = ["git", *(word for one in settings for word in ("-c", one)), *map(str, arguments)]
    return subprocess.run(command, cwd=folder, check=True, capture_output=True, text=True).stdout.strip()


def commit(folder):
    if not (folder / ".git").exists():
        git(folder, "init", "-b", "main")
    git(folder, "add", "-A")
    git(folder, "commit", "--allow-empty", "-m", "A change")
    return git(folder, "rev-parse", "HEAD")


def compared(*arguments):
    return json.loads(run("diff", *arguments, "--format", "json").stdout)


def findings(root, code):
    return [one for one in json.loads(run("check", root, "--format", "json").stdout)["findings"] if one["code"] == code]


def in_a_process(prelude, *arguments, **environment):
    script = f"import os\n{prelude}\nfrom omega_site.cli import main\nmain()"
    command = [sys.executable, "-c", script, *map(str, arguments)]
    return subprocess.run(command, cwd=ROOT, env={**os.environ, **environment}, capture_output=True)
