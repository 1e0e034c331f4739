"""YAML text to plain lists, dicts and strings, with the line of every key and list item.

The tree is built from the parser's events rather than by a YAML loader. That way no scalar is given a type,
no tag builds an object, and each limit is enforced before the work that it guards against is done.
"""

import re
from collections.abc import Iterator
from dataclasses import dataclass, field

import yaml

from huegray.catalogue import slips
from huegray.errors import quoted
from huegray.spec.values import MAX_COLORS

MAX_DEPTH = 10
_MAX_ITEMS = 4 * MAX_COLORS  # YAML splits rgba(1, 2, 3, 1) in four
_MAX_VALUES = 12 * MAX_COLORS  # a full table of {lab: [L, a, b]}, with a position and a gray for each
TEXT_KEYS = {"title", "description", "authors", "license", "source", "tags"}
_MAX_KEYS = 100
_MAX_CHARACTERS = 1_000_000
_TOO_DEEP = f"is nested past the limit of {MAX_DEPTH} levels. Flatten it"
_SPELLINGS = {"colours": "colors", "grey": "gray", "grey_model": "gray_model", "licence": "license"}
_HARMLESS_TAGS = {
    None,
    "!",
    *(f"tag:yaml.org,2002:{tag}" for tag in ("str", "int", "float", "bool", "seq", "map")),
}
_PARSER = getattr(yaml, "CBaseLoader", yaml.BaseLoader)


class Problem(Exception):
    """Something wrong at a line of a palette file, under a key if there is one."""

    def __init__(self, line: int, key: str, message: str) -> None:
        super().__init__(f"{key}: {message}" if key else message)
        self.line = line


@dataclass
class Document:
    keys: dict[str, object] = field(default_factory=dict)
    """The top-level keys, in their standard spelling."""
    lines: dict[tuple[str | int, ...], int] = field(default_factory=dict)
    """The line of each `(key,)` and `(key, list index)`."""


@dataclass
class _Node:
    value: object
    values: int = 1
    characters: int = 0
    depth: int = 0


def parse(text: str) -> Document:
    """Read one palette file, or raise the first `Problem` with its YAML."""
    builder = _Builder(text)
    try:
        builder.build()
    except yaml.YAMLError as error:
        # A colour read as a comment swallows the bracket that follows it, so look for that cause first.
        builder.refuse_commented_colors()
        line, message = slips.syntax_error(error, text)
        # The parser looks ahead, so its own limit on depth can come before ours.
        raise Problem(line, builder.key, _TOO_DEEP if "nesting depth" in message else message) from None
    builder.refuse_commented_colors()
    return builder.document


class _Builder:
    def __init__(self, text: str) -> None:
        self.document = Document()
        self.key = ""
        self._lines = slips.yaml_lines(text)
        self._events: Iterator[yaml.Event] = yaml.parse(text, Loader=_PARSER)
        self._anchors: dict[str, _Node] = {}
        self._values = self._characters = 0

    def build(self) -> None:
        starts = (yaml.StreamStartEvent, yaml.DocumentStartEvent)
        top = next(event for event in self._events if not isinstance(event, starts))
        if isinstance(top, yaml.StreamEndEvent) or (isinstance(top, yaml.ScalarEvent) and not top.value):
            raise Problem(1, "", "the file is empty. Start one with: huegray new NAME")
        if not isinstance(top, yaml.MappingStartEvent):
            found = "a list" if isinstance(top, yaml.SequenceStartEvent) else "plain text"
            raise self._problem(top, f"the file holds {found}. Write keys, such as kind: sequential, one a line")
        self._refuse_tag(top)
        for event in self._until(yaml.MappingEndEvent):
            self._read_entry(event)
        self.key = ""
        for event in self._events:
            if isinstance(event, yaml.CollectionStartEvent) or (isinstance(event, yaml.ScalarEvent) and event.value):
                raise self._problem(event, "a second YAML document starts here. Give each palette its own file")

    def refuse_commented_colors(self) -> None:
        starts = {path[0]: line for path, line in self.document.lines.items() if len(path) == 1}
        if first := starts.get("colors"):
            end = min((line for line in starts.values() if line > first), default=len(self._lines))
            for number in range(first, end):
                if message := slips.commented_color(self._lines[number - 1]):
                    raise Problem(number, "colors", message)

    def _read_entry(self, event: yaml.Event) -> None:
        self.key = ""
        written = self._key_text(event, depth=1)
        key = re.sub(r"[\s-]+", "_", written.strip().lower())
        key = _SPELLINGS.get(key, key)
        self.key = key if re.fullmatch(r"\w{1,40}", key) else quoted(written)
        if (key,) in self.document.lines:
            raise self._problem(event, f"is repeated, after line {self.document.lines[key,]}. Keep one")
        self.document.lines[key,] = _line(event)
        if len(self.document.keys) == _MAX_KEYS:
            raise self._problem(event, f"is past the limit of {_MAX_KEYS} keys. Is this a palette file?")
        first = next(self._events)
        value = self._node(first, depth=1).value
        could_be_cut = key in TEXT_KEYS or (value is None and key != "colors")
        if could_be_cut and (message := slips.commented_text(first, self._lines)):
            raise self._problem(event, message)
        self.document.keys[key] = value

    def _node(self, event: yaml.Event, depth: int) -> _Node:
        if isinstance(event, yaml.AliasEvent):
            if event.anchor not in self._anchors:
                raise self._problem(event, "YAML reads * as an alias, and this one has no anchor. Put text in quotes")
            return self._count(self._anchors[event.anchor], event, depth)
        self._refuse_tag(event)
        if isinstance(event, yaml.ScalarEvent):
            absent = not event.style and event.value in {"", "~", "null"}
            node = self._count(_Node(None if absent else event.value, characters=len(event.value)), event, depth)
        else:
            self._count(_Node(None, depth=1), event, depth)
            values, characters = self._values - 1, self._characters
            read = self._sequence if isinstance(event, yaml.SequenceStartEvent) else self._mapping
            value, children = read(depth + 1)
            deepest = max((child.depth for child in children), default=0)
            node = _Node(value, self._values - values, self._characters - characters, deepest + 1)
        if anchor := getattr(event, "anchor", None):
            self._anchors[anchor] = node
        return node

    def _sequence(self, depth: int) -> tuple[object, list[_Node]]:
        events, items = [], list[_Node]()
        for event in self._until(yaml.SequenceEndEvent):
            if len(items) == _MAX_ITEMS:
                raise self._problem(event, f"the list is over the limit of {MAX_COLORS:,} items. Use fewer")
            if depth == 2:
                self.document.lines[self.key, len(items)] = _line(event)
            events.append(event)
            items.append(self._node(event, depth))
        if message := slips.decimal_comma(events):
            raise self._problem(events[0], message)
        return [item.value for item in items], items

    def _mapping(self, depth: int) -> tuple[object, list[_Node]]:
        entries: dict[str, _Node] = {}
        for event in self._until(yaml.MappingEndEvent):
            key = self._key_text(event, depth)
            if key in entries:
                raise self._problem(event, f"{quoted(key)} is repeated. Keep one; decimals take a point, not a comma")
            entries[key] = self._node(next(self._events), depth)
        return {key: node.value for key, node in entries.items()}, list(entries.values())

    def _key_text(self, event: yaml.Event, depth: int) -> str:
        key = self._node(event, depth).value
        if not isinstance(key, str):
            raise self._problem(event, "a key must be one word or number. Put text with braces or colons in quotes")
        return key

    def _count(self, node: _Node, event: yaml.Event, depth: int) -> _Node:
        """Charge a value against the limits. An alias costs as much as what it stands for."""
        self._values += node.values
        self._characters += node.characters
        if depth + node.depth > MAX_DEPTH:
            raise self._problem(event, _TOO_DEEP)
        if self._values > _MAX_VALUES or self._characters > _MAX_CHARACTERS:
            limits = f"{MAX_COLORS:,} colours or 1 MB"
            raise self._problem(
                event, f"the file, with its aliases expanded, is over the limit of {limits}. Shorten it"
            )
        return node

    def _refuse_tag(self, event: yaml.Event) -> None:
        if getattr(event, "tag", None) not in _HARMLESS_TAGS:
            raise self._problem(event, "YAML tags are not allowed. Remove the tag, or put text with ! in quotes")

    def _until(self, end: type[yaml.Event]) -> Iterator[yaml.Event]:
        while not isinstance(event := next(self._events), end):
            yield event

    def _problem(self, event: yaml.Event, message: str) -> Problem:
        return Problem(_line(event), self.key, message)


def _line(event: yaml.Event) -> int:
    return event.start_mark.line + 1 if event.start_mark else 1
