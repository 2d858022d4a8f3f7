"""The user's own figures, such as a map: `reports/NAME/figures.yaml` and the files it names."""

from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path
from typing import Annotated, Any

from PIL import Image, ImageOps
from pydantic import Field

from stockdoc.config.base import LANGUAGES, Model, Name, Text
from stockdoc.config.validate import validate
from stockdoc.config.yaml_file import read_yaml
from stockdoc.errors import Problems, UserError, suggest
from stockdoc.exhibits import marks, theme
from stockdoc.exhibits.words import Words

FILE_NAME = "figures.yaml"
FIGURES = "figures"  # their name in prose, where an analysis's would be
FORMATS = ("PNG", "JPEG", "TIFF", "GIF", "BMP", "WEBP")
MOST_PIXELS = 80_000_000
LONGEST_SIDE = 2400  # pixels kept: 300 to the inch at the greatest height


class OwnFigure(Model):
    file: Text
    caption: Text
    alt: Text
    width: Annotated[float, Field(ge=0.5, le=theme.WIDTH)] = theme.WIDTH  # inches


class _File(Model):
    figures: dict[Name, OwnFigure]


def read_figures(folder: Path) -> dict[str, OwnFigure]:
    if not (folder / FILE_NAME).exists():
        return {}
    file = read_yaml(folder / FILE_NAME)
    return validate(_File, {"figures": file.content}, lambda place: file.at(place[1:])).figures


def located(folder: Path, name: str) -> Path:
    return folder / name.replace("\\", "/")


@contextmanager
def _opened(path: Path, where: str) -> Iterator[Image.Image]:
    if not path.is_file():
        beside = [p.name for p in path.parent.glob("*.*") if p.suffix not in (".md", ".yaml")]
        advice = suggest(path.name, sorted(beside)) if beside else "Put it there."
        raise UserError(f"{where}: there is no file {path}. {advice}")
    too_large = f"{where}: {path} has over {MOST_PIXELS:,} pixels. Save it at a lower resolution."
    try:
        with Image.open(path, formats=FORMATS) as picture:
            if picture.width * picture.height > MOST_PIXELS:
                raise UserError(too_large)
            picture.load()
            yield picture
    except Image.DecompressionBombError:
        raise UserError(too_large) from None
    except (OSError, SyntaxError, ValueError):
        raise UserError(
            f"{where}: {path} is damaged, or is not a PNG, JPEG or TIFF picture. Export it as PNG."
        ) from None


def check_picture(path: Path, where: str) -> None:
    with _opened(path, where):
        pass


def check_figures(folder: Path) -> None:
    problems, figures = Problems(), read_figures(folder)
    for name, figure in figures.items():
        at = read_yaml(folder / FILE_NAME).at
        for file in dict.fromkeys(map(figure.file.in_, LANGUAGES)):
            with problems.gather():
                check_picture(located(folder, file), at((name, "file")))
        for key, text in (("caption", figure.caption), ("alt", figure.alt)):
            if not all(marks.one_line(text.in_(language)) for language in LANGUAGES):
                problems.add(f"{at((name, key))}: is blank. Give text in each language.")
    problems.raise_any()


def as_exhibits(folder: Path, words: Words) -> list[dict[str, Any]]:
    """As in a manifest, but with a `picture` that is yet to be copied."""
    return [
        {
            "id": f"{FIGURES}.{name}",
            "kind": "figure",
            "caption": words.say(figure.caption),
            "alt": words.say(figure.alt),
            "picture": located(folder, figure.file.in_(words.language)),
            "width": figure.width,
        }
        for name, figure in read_figures(folder).items()
    ]


def copied(path: Path, work: Path, width: float | None = None) -> tuple[str, float]:
    """The name of a copy in `work` that every format takes, and its width in inches, which leaves
    room on the page for a caption. The copy is upright, and has no metadata: that may hold paths.
    """
    with _opened(path, str(path.parent)) as opened:
        is_photograph, dpi = opened.format in ("JPEG", "MPO"), opened.info.get("dpi", (0,))[0]
        picture = ImageOps.exif_transpose(opened)
        if picture.mode.startswith("I"):  # 16 bits of grey, which a conversion would clip
            picture = picture.point(lambda level: level / 257)
        picture = picture.convert("RGBA" if picture.has_transparency_data else "RGB")
    own = picture.width / (float(dpi) if dpi > 1 else 96)
    inches = min(width or own, theme.WIDTH, theme.TALLEST * picture.width / picture.height)
    picture.thumbnail((LONGEST_SIDE, LONGEST_SIDE))
    picture.info = {}
    name = f"picture-{len([*work.glob('picture-*')]) + 1}.{'jpg' if is_photograph else 'png'}"
    picture.save(work / name, quality=92, compress_level=3)
    return name, inches
