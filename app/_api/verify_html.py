"""Compares an HTML report with a fresh print: every element, attribute, style and word."""

import re
from html.parser import HTMLParser
from itertools import islice
from typing import NamedTuple

from .verify_page import LISTED, PageFindings, numbered, quoted, stretches_that_differ
from .verify_reading import RECORD_IN_PAGE

_SPACE = re.compile(r"[ \t\n\r\f]+")
_NUMBER = re.compile(r"(-?\d+(?:\.\d+)?)")
_VOID = {"meta", "col", "br"}
# Space next to these does not show.
_BLOCK = re.compile(
    r"</?(?:html|head|meta|title|style|body|article|header|footer|section|nav|div|p|h[1-3]|d[ldt]|ul|li|figure"
    r"|table|colgroup|col|thead|tbody|t[rhd])[ >]|<!doctype"
)
_UTF_8 = '<meta content="text/html; charset=utf-8" http-equiv="content-type">'
_PLACES = {"d", "x", "y", "transform", "width", "height", "viewbox"}
_PLOT = "<svg>"


class _Token(NamedTuple):
    text: str
    is_markup: bool


class _Page(HTMLParser):
    """The page without what a browser or a mail program may write differently: quotes, entities, order and space."""

    def __init__(self, text: str) -> None:
        super().__init__()
        self.tokens: list[_Token] = []
        self.plots: list[list[_Token]] = []
        self.generator = ""
        self._into, self._foreign = self.tokens, 0
        # A comment is passed over only where the record is: within a style or a tag, either changes the page.
        self.feed(RECORD_IN_PAGE.sub("<!--record-->", text))
        self.close()
        self._markup(self.rawdata or "</html>")

    def _markup(self, text: str) -> None:
        if _BLOCK.match(text) and self._into and not self._into[-1].is_markup:
            words = self._into.pop().text.rstrip(" ")
            self._into += [_Token(words, False)] * bool(words)
        self._into.append(_Token(text, True))

    def handle_starttag(self, tag: str, attrs: list[tuple[str, str | None]]) -> None:
        if tag == "meta" and len(attrs) == 2 and ("name", "generator") in attrs and "content" in dict(attrs):
            self.generator = self.generator or dict(attrs)["content"] or ""
            return
        if tag == "svg" and self._into is self.tokens and self.tokens[-1:] == [_Token("<figure>", True)]:
            self._markup(_PLOT)
            self._into = []
            self.plots.append(self._into)
        self._foreign += tag in ("svg", "math")
        values = ((key, _SPACE.sub(" ", value or "").replace('"', "&quot;")) for key, value in attrs)
        written = "".join(f' {key}="{value}"' for key, value in sorted(values, key=lambda pair: pair[0]))
        text = f"<{tag}{written}>"
        self._markup('<meta charset="utf-8">' if text.lower() in (_UTF_8, '<meta charset="utf-8">') else text)

    def handle_startendtag(self, tag: str, attrs: list[tuple[str, str | None]]) -> None:
        self.handle_starttag(tag, attrs)
        if self._foreign:
            self.handle_endtag(tag)
        elif tag not in _VOID:  # Here a browser leaves the element open.
            self._markup("/>")

    def handle_endtag(self, tag: str) -> None:
        self._markup(f"</{tag}>")
        self._foreign -= tag in ("svg", "math")
        if tag == "svg":
            self._into = self.tokens

    def handle_data(self, data: str) -> None:
        before = self._into.pop().text if self._into and not self._into[-1].is_markup else ""
        words = _SPACE.sub(" ", before + data)
        if not self._into or _BLOCK.match(self._into[-1].text):
            words = words.lstrip(" ")
        self._into += [_Token(words, False)] * bool(words)

    def handle_comment(self, data: str) -> None:
        if "<" in data or ">" in data:  # A browser may end such a comment elsewhere.
            self._markup(f"<!--{data}-->")

    def handle_decl(self, decl: str) -> None:
        self._markup(f"<!{decl.lower()}>")

    def unknown_decl(self, data: str) -> None:
        self._markup(f"<![{data}]>")

    def handle_pi(self, data: str) -> None:
        self._markup(f"<?{data}>")


def _same_place(one: str, other: str) -> bool:
    """Another machine may round a coordinate the other way."""
    first, second = _NUMBER.split(one), _NUMBER.split(other)
    numbers = zip(first[1::2], second[1::2], strict=False)
    return first[::2] == second[::2] and all(abs(float(a) - float(b)) < 0.011 for a, b in numbers)


def _same_in_plot(one: _Token, other: _Token) -> bool:
    if one == other:
        return True
    first, second = one.text.split('"'), other.text.split('"')
    if not (one.is_markup and other.is_markup) or first[::2] != second[::2]:
        return False
    values = zip(first[::2], first[1::2], second[1::2], strict=False)
    return all(a == b or (key.split()[-1][:-1] in _PLACES and _same_place(a, b)) for key, a, b in values)


def _only_draws(plot: list[_Token]) -> bool:
    """True of what any version of matplotlib writes for us."""
    tags = {token.text[1:-1].split()[0].lstrip("/") for token in plot if token.is_markup and len(token.text) > 2}
    drawing = {"svg", "defs", "g", "path", "use", "text", "tspan", "clippath", "rect", "pattern"}
    return tags <= drawing and " style=" not in plot[0].text


def _difference(shown: list[_Token], fresh: list[_Token], here: slice, there: slice) -> str:
    one, other = ("".join(token.text for token in tokens) for tokens in (shown[here], fresh[there]))
    before = [token.text for token in fresh[max(0, there.start - 60) : there.start] if not token.is_markup]
    near = " ".join(" ".join(before).split()[-6:])
    in_styles = fresh[there.start - 1].text == "<style>"
    where = " in its styles" if in_styles else f" after {quoted(near)}" if near and "}" not in near else ""
    if not (one and other):
        return f"has an addition{where}: {quoted(one)}" if one else f"lacks {quoted(other)}{where}"
    start = next((at for at, (a, b) in enumerate(zip(one, other, strict=False)) if a != b), min(len(one), len(other)))
    cut = one.rfind(" ", 0, start - 20) + 1 if start > 40 else 0
    verb = "has" if any(token.is_markup for token in shown[here]) else "reads"
    return f"{verb} {quoted(one[cut:])} for {quoted(other[cut:])}{where}"


def html_findings(text: str, fresh_text: str) -> PageFindings:
    found = PageFindings()
    if text == fresh_text:
        return found
    if len(text) > 10 * len(fresh_text) + 2**20:
        return PageFindings(["holds far more than its record prints"])
    try:
        shown, fresh = _Page(text), _Page(fresh_text)
    except AssertionError as error:  # How the parser refuses a malformed declaration.
        return PageFindings([f"holds markup that fireclause does not write: {quoted(error)}"])
    for here, there in islice(stretches_that_differ(shown.tokens, fresh.tokens), LISTED):
        found.changes.append(_difference(shown.tokens, fresh.tokens, here, there))
    redrawn = {
        number: one
        for number, (one, other) in enumerate(zip(shown.plots, fresh.plots, strict=False), 1)
        if len(one) != len(other) or not all(map(_same_in_plot, one, other))
    }
    plots = numbered("plot", list(redrawn))
    is_other = shown.generator.startswith("matplotlib") and shown.generator != fresh.generator
    if redrawn and is_other and all(map(_only_draws, redrawn.values())):
        found.compared = False
        found.not_checked.append(
            f"The drawing of {plots}, which differs from a fresh one. The file names {quoted(shown.generator)} and "
            f"this machine has {quoted(fresh.generator)}, which may be the only cause."
        )
    elif redrawn:
        found.changes.append(f"does not draw {plots} as its record gives {'them' if len(redrawn) > 1 else 'it'}")
    elif not found.changes:
        found.remarks.append("The file was written out again, which changed nothing on the page.")
    return found
