"""On PYTHONPATH, this treats a file as Windows treats one that is open in Word.

HELD_OPEN is the end of its name. It is open while the file named by HELD_WHILE exists.
"""

import os
import sys
from pathlib import Path


def _refuse(event, arguments):
    if event == "open" and arguments[2] & (os.O_WRONLY | os.O_RDWR):
        paths = arguments[:1]
    else:
        paths = {"os.remove": arguments[:1], "os.rename": arguments[:2]}.get(event, ())
    for path in (Path(each) for each in paths if isinstance(each, str | Path)):
        is_held = path.match(os.environ["HELD_OPEN"]) and Path(os.environ["HELD_WHILE"]).exists()
        if is_held and path.exists():
            raise PermissionError(13, "The file is being used by another process", str(path))


if "HELD_OPEN" in os.environ:
    sys.addaudithook(_refuse)
