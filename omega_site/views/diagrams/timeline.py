"""A response time against the time available, to scale."""

from omega_site.core.messages import say
from omega_site.core.units import Duration
from omega_site.i18n import Language
from omega_site.method.barrier.response_time import Response
from omega_site.views.diagrams.figure import Box, Figure
from omega_site.views.diagrams.text import Line

LENGTH, THICKNESS, ROW = 520, 14, 40


def timeline(response: Response, available: Duration, language: Language) -> Figure | None:
    longest = max(response.total, available).seconds if response.total else 0
    if not longest:
        return None
    rows = [
        (say("Response: {time}", time=response.total), "time", [delay.time for delay in response.delays]),
        (say("Available: {time}", time=available), "available", [available]),
    ]
    boxes = []
    for position, (label, role, times) in enumerate(rows):
        line, y, x = Line(language.text(label), bold=True), position * ROW, 0.0
        boxes.append(Box("caption", (line,), 0, y, line.width, line.height))
        for time in times:
            length = float(time.seconds / longest) * LENGTH
            boxes.append(
                Box(role, (), x, y + line.height + 2, max(length, 0.5), THICKNESS, tooltip=language.text(time))
            )
            x += length
    return Figure(LENGTH, 0, 2 * ROW - 8, tuple(boxes))
