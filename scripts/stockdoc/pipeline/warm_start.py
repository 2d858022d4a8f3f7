"""Spare each job the second or two of importing its libraries, which is most of a small job.

A server imports them once. A job's own process hands it the command, working folder, environment
and terminal, and waits while a forked copy of the server does the work. If there is no server, or
it has gone, the job does the work itself. Only Linux forks safely once NumPy is loaded.
"""

import json
import os
import socket
import sys
from contextlib import suppress

ADDRESS = "STOCKDOC_WARM_START"  # the environment variable that names the server's socket
STARTED = b"s"
TERMINAL = (0, 1, 2)
INTERRUPTED = "Interrupted."  # in the log of a job that the user stopped
KILLED = "{} was killed, perhaps for lack of memory. Run again, with fewer --cores if so."


def hand_over() -> int | str | None:
    """This job's exit status if a server has done it, in the form that `sys.exit` takes."""
    if not (address := os.environ.pop(ADDRESS, None)):
        return None
    request = {"arguments": sys.argv, "folder": os.getcwd(), "variables": dict(os.environ)}  # noqa: PTH109
    with socket.socket(socket.AF_UNIX) as server:
        try:
            server.connect(address)
            socket.send_fds(server, [STARTED], TERMINAL)
            server.sendall(json.dumps(request).encode() + b"\n")
            if server.recv(1) != STARTED:
                return None
        except OSError:
            return None
        try:
            with suppress(OSError):
                if status := server.recv(1):
                    return status[0]
        except KeyboardInterrupt:  # the copy ends with this process, perhaps before it can say so
            with suppress(OSError), open(sys.argv[1], "a", encoding="utf-8") as log:  # noqa: PTH123
                print(INTERRUPTED, file=log)
            return 1
    return KILLED.format(f"The job that writes {sys.argv[1]}")
