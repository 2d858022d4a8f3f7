"""One self-contained web page."""

import html
from collections.abc import Mapping
from pathlib import Path
from typing import Any

import jinja2

from stockdoc.document import pandoc
from stockdoc.document.compose import Format
from stockdoc.document.outline import Label
from stockdoc.document.pandoc import Node, attributes, node
from stockdoc.document.tracing import Origin, anchor
from stockdoc.exhibits import marks
from stockdoc.exhibits.marks import NO_BREAK
from stockdoc.files import TEMPLATES

MOST_SOURCES_LINKED = 6  # beyond this, a caption has them in a list that opens
SOURCES = "<!-- sources -->"


class Html(Format):
    def exhibit(self, label: Label, caption: list[Node], body: list[Node]) -> list[Node]:
        caption = pandoc.text(f"{self.caption_word(label)}{NO_BREAK}{label.number}. ") + caption
        content = [attributes(label.anchor, [label.kind]), [None, [node("Plain", caption)]], body]
        return [node("Figure", content)]

    def sourced(self, origin: Origin, inlines: list[Node]) -> list[Node]:
        target = [
            f"#{anchor(origin.source)}",
            ", ".join(filter(None, (self._source_name(origin.source), origin.detail))),
        ]
        if any(pandoc.find(inlines, "Link")):
            return [*inlines, node("Link", [attributes("", ["source"]), pandoc.text("°"), target])]
        return [node("Link", [attributes("", ["source"]), inlines, target])]

    def _source_name(self, name: str) -> str:
        """A name that no analysis could have is an entry of the words."""
        return self.say(f"reproducibility.{name[1:]}") if name[0] == "_" else name

    def credit(self, exhibit: Mapping[str, Any]) -> list[Node]:
        names = exhibit.get("sources", ())
        links = ", ".join(
            f'<a href="#{anchor(name)}">{html.escape(self._source_name(name))}</a>'
            for name in names
        )
        label = html.escape(self.say("reproducibility.source"))
        markup = f'<span class="credit">{label} {links}</span>'
        if len(names) > MOST_SOURCES_LINKED:
            markup = (
                f'<details class="credit"><summary>{label} {len(names)}</summary>{links}</details>'
            )
        return [node("Space"), node("RawInline", ["html", markup])] if names else []

    def _sources(self) -> str:
        jinja = jinja2.Environment(
            loader=jinja2.FileSystemLoader(TEMPLATES),
            autoescape=True,
            undefined=jinja2.StrictUndefined,
            trim_blocks=True,
        )
        manifest = self.sources.manifest
        return jinja.get_template("sources.html").render(
            manifest["appendices"]["reproducibility"]["record"],
            analyses=manifest["analyses"],
            anchor=anchor,
            plain=marks.plain,
            say=lambda key: self.say(f"reproducibility.{key}"),
        )

    def landmark(self, name: str, content: list[Node]) -> list[Node] | None:
        if name == "sources":
            return [*content, node("RawBlock", ["html", SOURCES])]
        if name != "contents":
            return None
        entries = [
            pandoc.styled(
                f"toc {level}", [pandoc.link(target, pandoc.unlinked(self.resolved(title)))]
            )
            for level, target, title in self.outline.contents
        ]
        return [node("Div", [attributes("", [name], role="navigation"), [*content, *entries]])]

    def write(self, tree: Node, path: Path) -> None:
        options: list[str | Path] = ["--template", TEMPLATES / "document.html", "--mathml"]
        options += ["--resource-path", self.resources, "--embed-resources", "--wrap=none"]
        page = pandoc.run(tree, "-f", "json", "-t", "html", *options)
        path.write_bytes(page.replace(SOURCES.encode(), self._sources().encode(), 1))
