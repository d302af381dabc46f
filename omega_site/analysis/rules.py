"""The rules that the analyses' traces cite. Each key is an anchor of the knowledge base's page on them."""

from enum import Enum

from omega_site.method.rules import OP, annex, ruling
from omega_site.records.messages import Joined, Message, joined, say

_OWN = say("Omega Site's analysis")


class Analysis(Enum):
    LOSS = "loss", _OWN
    NO_GAIN = "no-gain", ruling(13)
    BEST_BARRIER = "best-barrier", _OWN
    MISSING = "missing-decades", _OWN
    CHANGE = "single-change", _OWN
    SIMULATION = "simulation", annex(OP, 5)

    def __init__(self, key: str, source: Message) -> None:
        self.key = key
        self.source: Joined = joined(", ", (source,))
