"""The links of a diagram that is drawn for paper."""


class NoLinks:
    """Links that lead nowhere."""

    def page(self, record: str, /) -> str:
        return ""

    def trace(self, record: str, anchor: str, /) -> str:
        return ""
