"""The server behind `warm_start`. It lasts as long as the run that starts it."""

import gc
import json
import os
import runpy
import select
import shutil
import signal
import socket
import subprocess
import sys
import tempfile
import traceback
from collections.abc import Iterable
from contextlib import suppress
from importlib import import_module
from pathlib import Path

from stockdoc.files import PACKAGE
from stockdoc.pipeline.job import prepare_process
from stockdoc.pipeline.warm_start import ADDRESS, STARTED, TERMINAL

_running: list[subprocess.Popen[bytes]] = []  # the server stops when its pipe from here closes


def start(modules: Iterable[str]) -> None:
    """Jobs that this process starts from now on find the server, in a folder of this user's."""
    if sys.platform != "linux":
        return
    with suppress(OSError), socket.socket(socket.AF_UNIX) as listener:
        address = Path(tempfile.mkdtemp(prefix="stockdoc-"), "jobs")
        try:
            listener.bind(str(address))
        except OSError:  # the path may be too long for a socket
            return address.parent.rmdir()
        listener.listen(socket.SOMAXCONN)
        code = f"import sys; sys.path.insert(0, sys.argv[1]); import {__name__} as s; s.serve()"
        command = [sys.executable, "-P", "-c", code, str(PACKAGE.parent), str(listener.fileno())]
        _running.append(
            subprocess.Popen(
                [*command, *modules], stdin=subprocess.PIPE, pass_fds=[listener.fileno()]
            )
        )
        os.environ[ADDRESS] = str(address)


def stop() -> None:
    os.environ.pop(ADDRESS, None)
    while _running:
        _running.pop().communicate()


def _run_script() -> int:
    """The exit status, with any message printed as Python would."""
    try:
        runpy.run_path(sys.argv[0], run_name="__main__")
    except SystemExit as leaving:
        if isinstance(leaving.code, int | None):
            return leaving.code or 0
        print(leaving.code, file=sys.stderr)
        return 1
    except KeyboardInterrupt:
        return 1
    return 0


def _do_job(client: socket.socket) -> None:
    """In a forked copy, which takes the place of the process at the other end."""
    import fcntl

    _, terminal, _, _ = socket.recv_fds(client, len(STARTED), len(TERMINAL))
    with client.makefile("rb") as stream:
        request = json.loads(stream.readline())
    for theirs, own in zip(terminal, TERMINAL, strict=True):
        os.dup2(theirs, own)
        os.close(theirs)
    os.chdir(request["folder"])
    os.environ.clear()
    os.environ.update(request["variables"])
    sys.argv, tempfile.tempdir = request["arguments"], None
    signal.signal(signal.SIGCHLD, signal.SIG_DFL)
    signal.signal(signal.SIGINT, signal.default_int_handler)
    # If that process is killed, the socket closes, and the SIGIO that follows kills this one.
    fcntl.fcntl(client, fcntl.F_SETOWN, os.getpid())
    fcntl.fcntl(client, fcntl.F_SETFL, os.O_ASYNC)
    os.register_at_fork(after_in_child=client.close)
    client.sendall(STARTED)
    status = _run_script()
    sys.stdout.flush()
    sys.stderr.flush()
    client.sendall(bytes([status]))


def serve() -> None:
    descriptor, *modules = sys.argv[2:]
    signal.signal(signal.SIGINT, signal.SIG_IGN)
    signal.signal(signal.SIGCHLD, signal.SIG_IGN)  # so that finished copies are cleared away
    listener = socket.socket(fileno=int(descriptor))
    try:
        prepare_process()
        for module in modules:
            with suppress(Exception):  # the job that needs it will report why
                import_module(module)
        gc.freeze()
        while sys.stdin not in select.select([listener, sys.stdin], [], [])[0]:
            with listener.accept()[0] as client:
                if os.fork():
                    continue
                try:
                    listener.close()
                    _do_job(client)
                except Exception:
                    traceback.print_exc()
                finally:
                    os._exit(0)
    finally:
        shutil.rmtree(Path(listener.getsockname()).parent, ignore_errors=True)
    os._exit(0)  # there is nothing to save, and unloading the libraries takes time
