"""Keep a test that failed from being imported as a barrier's last test, which would count as passed."""

import re
from functools import lru_cache

from omega_site.core.messages import formula, say
from omega_site.core.refusals import FileRemark
from omega_site.core.spelling import one_line, without_accents
from omega_site.importers.drafts import ParsedImport, RecordDraft
from omega_site.importers.map_options import FAILED, IGNORE, PASSED, TEST_RESULT, MapOptions, map_option
from omega_site.records.spreadsheets.cell_values import is_blank, is_not_applicable

_RESULT = (
    "resultats?|results?|verdict|conclusions?|bilan|outcome|conformite|conforme|concluant|reussi|satisfaisant|"
    "pass|passed|ok|sanction|avis|constat|found"
)
_TEST = "tests?|essais?|controles?|epreuves?|inspections?|verifications?|checks?"
_FILLER = "d[eu]?|l[ae]?|of|the|as|derniere?|last|latest|proof|periodique|fail|failed|ko|nok|n?c|o|n|oui|non|yes|no"
_RESULT_HEADING = re.compile(
    rf"(?=.*\b(?:{_RESULT})\b|(?=.*\b(?:{_TEST})\b).*\b(?:etat|statut|status)\b)"
    rf"(?:\W*\b(?:{_RESULT}|{_TEST}|{_FILLER}|etat|statut|status)\b)+\W*"
)
_PASS = re.compile(
    rf"(?:(?:{_TEST}) )?(?:conforme?|c|ok|bon|bonne|correcte?|satisfaisante?|reussie?|succes|concluante?|validee?|"
    r"acceptee?|oui|o|r\.?a\.?s|pass|passed|good|satisfactory|success|successful|compliant|accepted|yes|y|true|vrai|"
    r"[✓✔✅]\ufe0f?)\.?"
)
_FAILURE_WORDS = (
    r"(?:non|pas|not)[ -]?(?:conforme?s?|concluante?|satisfaisante?|satisfactory|reussie?|passed|ok|compliant|bon)|"
    r"non[ -]?conformites?|echecs?|echouee?|ratee?|fail(?:ed|s|ure)?|n\.?ok|k\.?o|unsatisfactory|unsuccessful|"
    r"insatisfaisante?|refusee?|rejected|defaillante?|defectueu(?:x|se)|defective|a refaire|"
    r"hors tolerances?|out of tolerance|did not pass"
)
_FAILURE = re.compile(rf"\b(?:{_FAILURE_WORDS})\b(?![ -](?:safe|closed?|open)\b)")
# These say that a test failed only in a column of results.
_SHORT_FAILURE = re.compile(r"(?:non?|n\.?c?\.?|false|faux|hs|mauvaise?|bad|negatif|defaut|faulty?|[✗✘❌]\ufe0f?)")


@lru_cache(maxsize=1024)
def gives_results(heading: str) -> bool:
    """Whether a heading is that of the result of a test, as “Résultat” is and “Conformité ATEX” is not."""
    return len(heading) < 80 and bool(_RESULT_HEADING.fullmatch(without_accents(heading)))


def _outcome(heading: str, text: str, maps: MapOptions) -> str | None:
    """FAILED, PASSED or, in a column of results, "" for a word that is not known. None if no test is meant."""
    target, words = maps.target(heading), without_accents(text[:1000])
    if gives_results(heading) or (target and target[0] == TEST_RESULT):
        words = without_accents(maps.value(TEST_RESULT, text)[:1000])
        if _PASS.fullmatch(words):
            return PASSED
        if _FAILURE.search(words) or _SHORT_FAILURE.fullmatch(words):
            return FAILED
        return None if is_blank(text) or is_not_applicable(text) or (target and target[0] != TEST_RESULT) else ""
    if target or maps.value(TEST_RESULT, text) == PASSED or not (failure := _FAILURE.search(words)):
        return None
    is_meant = failure[0] == words.rstrip(" .!") or re.search(rf"(?i)\b(?:{_TEST})\b", f"{words} {heading}")
    return FAILED if is_meant or re.match(r"non.?conform", words) else None


def check_results(
    cells: list[tuple[str, str, str]], draft: RecordDraft, in_service: bool, maps: MapOptions, parsed: ParsedImport
) -> None:
    """Look for a failed test in the cells that give no field. Each is a place, a heading and a text.

    A failure stops the import until the barrier is out of service or the user has answered. Its date is never imported.
    """
    date = draft.fields.get(("last_test",))
    is_dated = date is not None and not is_blank(str(date.value))
    for where, heading, cell in cells:
        text = one_line(cell)
        outcome = _outcome(heading, text, maps)
        is_answered = maps.has_value(TEST_RESULT, text) or maps.target(heading) in (("extra", ""), (IGNORE, ""))
        if outcome == "" and (in_service or is_dated):
            message = say("“{text}” does not say that the test passed.", text=text[:80])
            hint = say(
                "Say what it means with {passed} or {failed}. If the column is not about tests, write {extra}.",
                passed=map_option(f"{TEST_RESULT}:{text}", PASSED),
                failed=map_option(f"{TEST_RESULT}:{text}", FAILED),
                extra=map_option(heading, "extra"),
            )
            parsed.problems.append(FileRemark(where, message, hint))
        elif outcome == FAILED and in_service and not is_answered:
            message = say("“{text}” says that a test failed, and the barrier is in service.", text=text[:80])
            hint = say(
                "Give it the status “bypassed” until it is repaired, or give the date and the result of a later test "
                "that it passed. If it does its job all the same, {option} imports it without this test.",
                option=map_option(f"{TEST_RESULT}:{text}", FAILED),
            )
            if not gives_results(heading) and not maps.target(heading):
                other = say("If the column is not about tests, write {extra}.", extra=map_option(heading, "extra"))
                hint = formula("{hint}\n{further}", hint=hint, further=other)
            parsed.problems.append(FileRemark(where, message, hint))
        elif outcome == FAILED:
            parsed.remarks.append(FileRemark(where, say("This test failed, so it is not imported as the last test.")))
            if date and is_dated:
                draft.fields["last_test",] = date._replace(must_be_absent=True)
