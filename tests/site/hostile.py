"""A project in which every text of the user's looks like markup."""

from tests.support import project, study_files, write

TEXT = "<img src=x onerror=\"window.hit=1\"></title></script> {{ 7*7 }} {% raw %} *a* & 'b'"
BODY = """
# <b onclick="window.hit=1">Heading</b>

<script>window.hit=1</script><iframe src="https://example.org"></iframe>
{{ 7*7 }} and {% include "x" %}. Close <XV-101> if p < 3 bar. H<sub>2</sub>S.

[run](javascript:window.hit=1) ![far](https://example.org/a.png) <img src="//example.org/b.png" onerror="window.hit=1">
<p style="background: url(https://example.org/c.png)">styled</p>
"""


def hostile_project(folder):
    common = {
        "title": TEXT,
        "unit": TEXT,
        "owner": "=" + TEXT,
        "tags": [TEXT],
        "references": [TEXT],
        "extra": {TEXT: TEXT},
    }
    reasoned = {"value": "yes", "why": TEXT}
    files = study_files(
        study={**common, "site": TEXT, "revision": TEXT, "functions": [TEXT]},
        components={"C": {**common, "role": "sensor", "claim_upper": TEXT}},
        phenomena={"P": {**common, "gravity": {"value": "disastrous", "why": TEXT}}},
        barriers={
            "B": {
                **common,
                "kind": "active",
                "function": TEXT,
                "nc": 1,
                "architecture": "C",
                "criteria": {"tested": reasoned},
                "response_time": {TEXT: "1 s"},
                "available_time": "2 s",
            }
        },
        scenarios={
            "S": {
                **common,
                "causes": [
                    {
                        "id": "c",
                        "title": TEXT,
                        "frequency": {"rate": 1, "per": TEXT, "times": 1},
                        "barriers": [{"barrier": "B", "except": {"c": TEXT}}],
                    }
                ],
                "outcome": {"event": TEXT, "probability": "0.5", "then": "P"},
            }
        },
    )
    files["barriers/B.md"] += BODY
    project(folder, {name: text.encode() for name, text in {**files, "notes.md": f"# {TEXT}\n{BODY}"}.items()})
    return write(folder, {"content/index.md": "# Home\n\n[[plant/study]] [[plant/B]]\n"})
