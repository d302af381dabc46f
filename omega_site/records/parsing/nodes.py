"""Front matter as read: texts, lists and mappings that know their line and the key they stand under."""

from collections.abc import Iterable
from dataclasses import dataclass, field

from omega_site.core.findings import Place

# How YAML, and so every editor of front matter, writes “no value”.
NULLS = frozenset({"~", "null", "Null", "NULL"})


@dataclass(slots=True)
class Scalar:
    """A text in front matter. `comment` is a comment on the same line that looks more like the rest of the text.

    `null` says that the text is one of `NULLS`, without quotes.
    """

    place: Place
    key: str
    text: str
    comment: str = ""
    null: bool = False


@dataclass(slots=True)
class Sequence:
    """A list in front matter."""

    place: Place
    key: str
    items: list["Node"] = field(default_factory=list)


@dataclass(slots=True)
class Mapping:
    """A set of keys with their values in front matter.

    `why` is a reason given for the mapping as a whole. Values in it that have none of their own take it.
    """

    place: Place
    key: str
    items: dict[str, "Node"] = field(default_factory=dict)
    why: str | None = None

    def given(self, key: str) -> "Node | None":
        """The value under `key`. A key left blank or null is not given."""
        node = self.items.get(key)
        return None if node is None or is_blank(node) else node

    def text(self, key: str) -> str | None:
        node = self.given(key)
        return node.text if isinstance(node, Scalar) else None

    def without(self, keys: Iterable[str]) -> "Mapping":
        dropped = set(keys)
        return Mapping(self.place, self.key, {key: node for key, node in self.items.items() if key not in dropped})


Node = Scalar | Sequence | Mapping
Plain = str | list["Plain"] | dict[str, "Plain"]


def is_blank(node: Node) -> bool:
    return isinstance(node, Scalar) and (node.null or not node.text)


def entries(node: Node | None) -> list[Node]:
    """The entries of a list. One value alone counts as a list of one."""
    if node is None:
        return []
    return node.items if isinstance(node, Sequence) else [node]


def plain(node: Node) -> Plain:
    if isinstance(node, Scalar):
        return node.text
    if isinstance(node, Sequence):
        return [plain(item) for item in node.items]
    return {key: plain(item) for key, item in node.items.items()}
