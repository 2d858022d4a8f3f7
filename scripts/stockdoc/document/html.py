"""One self-contained web page."""

from pathlib import Path

from stockdoc.document import pandoc
from stockdoc.document.compose import Format
from stockdoc.document.outline import Label
from stockdoc.document.pandoc import Node, attributes, node
from stockdoc.exhibits.marks import NO_BREAK
from stockdoc.files import TEMPLATES


class Html(Format):
    def exhibit(self, label: Label, caption: list[Node], body: list[Node]) -> list[Node]:
        caption = pandoc.text(f"{self.caption_word(label)}{NO_BREAK}{label.number}. ") + caption
        content = [attributes(label.anchor, [label.kind]), [None, [node("Plain", caption)]], body]
        return [node("Figure", content)]

    def landmark(self, name: str, content: list[Node]) -> list[Node] | None:
        if name != "contents":
            return None
        entries = [
            pandoc.styled(f"toc {level}", [pandoc.link(anchor, self.resolved(title))])
            for level, anchor, title in self.outline.contents
        ]
        return [node("Div", [attributes("", [name], role="navigation"), [*content, *entries]])]

    def write(self, tree: Node, path: Path) -> None:
        options: list[str | Path] = ["--template", TEMPLATES / "document.html", "--mathml"]
        options += ["--resource-path", self.resources, "--embed-resources"]
        path.write_bytes(pandoc.run(tree, "-f", "json", "-t", "html", *options))
