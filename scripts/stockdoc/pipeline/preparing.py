"""Run an assessment's own script, which turns raw files into tidy tables."""

import runpy
import traceback

from stockdoc.config.downloads import raw_files, read_sources
from stockdoc.config.load import Assessment, prepared_folder
from stockdoc.errors import UserError
from stockdoc.files import write_text
from stockdoc.pipeline import layout


def prepare(assessment: Assessment) -> None:
    """The script's `prepare` takes paths by file name, and returns tables by file name."""
    script, downloads = assessment.prepare_script, read_sources(assessment.resources).downloads
    raw = raw_files(assessment.resources) | {
        f: layout.download(assessment.name, f) for f in downloads
    }
    try:
        tables = runpy.run_path(str(script))["prepare"](raw)
    except UserError:
        raise
    except Exception as error:
        print(traceback.format_exc())
        frames = traceback.extract_tb(error.__traceback__)
        lines = [f", line {frame.lineno}" for frame in frames if frame.filename == str(script)]
        raise UserError(
            f"{script}{lines[-1] if lines else ''}: stopped with {error!r}. It needs a function "
            f"`prepare(raw)`, where raw has these files: {', '.join(raw) or 'none'}."
        ) from None
    if sorted(tables) != sorted(assessment.prepared):
        raise UserError(
            f"{assessment.file.at(('prepared',))}: must list the tables that {script} returns, "
            f"which are {', '.join(tables)}."
        )
    for name, table in tables.items():
        text = table.to_csv(index=False, lineterminator="\n")
        write_text(prepared_folder(assessment.name) / name, text)
