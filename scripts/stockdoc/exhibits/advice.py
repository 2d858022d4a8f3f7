"""The four panels that open a science advisory summary."""

from collections.abc import Callable, Mapping

from matplotlib.axes import Axes

from stockdoc.exhibits import theme
from stockdoc.exhibits.canvas import Canvas
from stockdoc.exhibits.model import PANELS, Advice, Figure, Role
from stockdoc.exhibits.words import Phrase, Wording

Panel = tuple[Wording, Callable[[Canvas, Axes], None]]  # its title, and how to draw it by year


def four_panels(panels: Mapping[Role, Panel], alt: Wording) -> Advice:
    """A panel that the method lacks keeps its place, and says so."""
    titles = [panels[role][0] if role in panels else Phrase(f"advice.{role}") for role in PANELS]

    def draw(canvas: Canvas) -> None:
        for axes, role in zip(canvas.panels(titles, 2), PANELS, strict=True):
            if role in panels:
                panels[role][1](canvas, axes)
                canvas.by_year(axes, "")
                canvas.ticks(axes.xaxis, "year", 5)
            else:
                text = canvas.say(Phrase("advice.not_estimated"), 2)
                axes.text(0.5, 0.5, text, ha="center", va="center", color=theme.GREY)
                axes.set_axis_off()

    figure = Figure("four_panels", draw, 5, values={"status": alt})
    return {role: [figure] for role in panels}
