"""What a format shows, beside what its cell stores; and the formulas that are worked out to check a sheet."""

import datetime

import pytest

from omega_site.importers.workbook_reader.formulas import formula_result
from omega_site.importers.workbook_reader.layout import SheetFormula
from omega_site.importers.workbook_reader.number_formats import compared, formatted

NINETY_MINUTES, NINETY_SECONDS, DAY = datetime.time(1, 30), datetime.time(0, 1, 30), datetime.date(2026, 3, 25)


def outcome(cell):
    return f"doubt: {cell.doubt}" if cell.doubt else f"{cell.text} as {cell.rounded}" if cell.rounded else cell.text


@pytest.mark.parametrize(
    ("value", "pattern", "expected"),
    [
        (5.0, '#,##0" min"', "5 min"),
        (5.0, '#" min"', "5 min"),
        (5.5, r"#\ ##0\ \m\i\n;[Red]\-0", "5.5 min as 6 min"),
        (5.0, '[Blue][$-40C]0.0" h"_);;"-"', "5 h"),
        (5.0, "0 [$min]", "5 min"),
        ("5", '@" min"', "5 min"),
        (0.0, '"Oui";;"Non"', "Non"),
        (0.9, "0.0%;[Red]-0.0%", "90 %"),
        (0.01, "0.00E+00", "0.01"),
        (7.0, '"MMR-"00', "MMR-07"),
        (5.0, '[<10]0" min";0" s"', "5 min"),
        (15.0, '[<10]0" min";0" s"', "15 s"),
        (2.0, '0"?"', "2?"),
        (0.1 + 0.2, "0.0", "0.3"),
        (0.0096, "0.00", "0.0096 as 0.01"),
        (0.0096, "0E+00", "0.0096 as 0.01"),
        (0.996, "0%", "99.6 % as 100 %"),
        (2.5, "0", "2.5 as 3"),
        (130.0, '0"h"00', "doubt: unclear"),
        (5000.0, '0," s"', "doubt: unclear"),
        (5.0, '"."0', "doubt: unclear"),
        (False, '"oui";"oui";"oui"', "doubt: unclear"),
        (False, '"VRAI";"VRAI";"FAUX"', "false"),
        (1.5, "# ?/?", "doubt: unclear"),
        (0.0, '_-* #,##0_-;-* #,##0_-;_-* "-"??_-;_-@_-', "doubt: unclear"),
        (0.0, "0;-0;;@", "doubt: invisible"),
        (0.0, "#", "doubt: invisible"),
        (2.0, ";;;", "doubt: invisible"),
        ("oui", ";;;", "doubt: invisible"),
        (True, ";;;", "doubt: invisible"),
        (DAY, ";;;", "doubt: invisible"),
        (NINETY_MINUTES, "h:mm", "1:30"),
        (NINETY_MINUTES, "mm:ss", "30:00"),
        (NINETY_SECONDS, "mm:ss", "01:30"),
        (NINETY_SECONDS, "hh:mm:ss", "0:01:30"),
        (NINETY_SECONDS, 'm" min "ss" s"', "0:01:30"),
        (NINETY_MINUTES, 'h"h"mm', "1:30:00"),
        (NINETY_MINUTES, '[m]" min"', "1:30:00"),
        (NINETY_SECONDS, '[m]" min"', "0:01:30 as 0:01:00"),
        (NINETY_MINUTES, 'h" min "mm', "doubt: unclear"),
        (NINETY_MINUTES, "h:mm AM/PM", "doubt: unclear"),
        (NINETY_MINUTES, "[m]", "doubt: unclear"),
        (datetime.timedelta(hours=30), "[h]:mm:ss", "30:00:00"),
        (datetime.timedelta(hours=30), "h:mm:ss", "doubt: unclear"),
        (DAY, "mm/dd/yy", "2026-03-25"),
        (DAY, "[$-F800]dddd\\,\\ mmmm\\ dd\\,\\ yyyy", "2026-03-25"),
        (DAY, "d-mmm", "2026-03-25 as 25/03"),
        (DAY, "mmm-yy", "2026-03-25 as 03/2026"),
    ],
)
def test_a_format_of_excel(value, pattern, expected):
    assert outcome(formatted(value, pattern)) == expected


@pytest.mark.parametrize(
    ("value", "shown", "expected"),
    [
        (1250.5, "1\u202f250,5 s", "1250.5 s"),
        (1250.0, "1,250", "1250"),
        (1.25, "1,250", "1.25"),
        (7.0, "007", "007"),
        (0.9, "90,0\xa0%", "90 %"),
        (0.0096, "9,60E-03", "0.0096"),
        (0.0096, "0,01", "0.0096 as 0.01"),
        (5000.0, "5 s", "doubt: unclear"),
        (2.0, "", "doubt: invisible"),
        (NINETY_MINUTES, "01:30", "01:30"),
        (DAY, "25 mars 2026", "2026-03-25"),
        (DAY, "mercredi 25 mars", "2026-03-25 as mercredi 25 mars"),
    ],
)
def test_the_text_that_ods_stores(value, shown, expected):
    assert outcome(compared(value, shown)) == expected


@pytest.mark.parametrize(
    ("text", "expected"),
    [
        ("60+240*2", 540),
        ("A1/-2", -2),
        ("$A$1+A$1", 6),
        ('$B1="X"', True),
        ('AND($B1<>"",NOT($A1>=4.5))', True),
        ('$C1=""', True),
        ('NOT(ISERROR(SEARCH("x",$B1)))', True),
        ('ISNUMBER(SEARCH("y",$B1))', False),
        ("$B1>9", True),
        ("Other!A1", None),
        ("COUNTIF(A1:A9,1)>1", None),
        ("1/0", None),
        ("2^3", None),
        ('__import__("os")', None),
    ],
)
def test_formulas_count_their_references_from_their_first_cell(text, expected):
    assert formula_result(SheetFormula(text, (0, 0)), (1, 0), [[3.0, ""], [4.0, "x"]]) == expected
