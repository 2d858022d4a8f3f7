"""On PYTHONPATH, this halts a job as it is about to give a file its name, for a test to kill it.

TRIPWIRE is the end of that name. The job then makes the file `tripped` in the working folder.
"""

import os
import sys
import time
from pathlib import Path


def _halt(event, arguments):
    if event == "os.rename" and Path(arguments[1]).match(os.environ["TRIPWIRE"]):
        Path("tripped").touch()
        time.sleep(600)


if "TRIPWIRE" in os.environ:
    sys.addaudithook(_halt)
