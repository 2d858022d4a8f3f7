"""Get a raw file from a local copy or from its address, and verify it."""

import logging
import os
import re
import shutil
import tempfile
from collections.abc import Iterable, Iterator
from itertools import chain
from pathlib import Path
from urllib.parse import unquote

import pooch

from stockdoc.config.downloads import Download
from stockdoc.errors import UserError
from stockdoc.files import atomic, is_hidden

MIRROR = "STOCKDOC_DATA_MIRROR"
CERTIFICATES = "REQUESTS_CA_BUNDLE"  # the variable that pooch's HTTP library reads
SECONDS_TO_WAIT = 30


def _local_files(file: Download, own_folder: Path) -> Iterator[Path]:
    """Files with the name that the address ends in come first, to save hashing the rest."""
    folders = [own_folder]
    if mirror := os.environ.get(MIRROR):
        if not Path(mirror).is_dir():
            raise UserError(f"{MIRROR} names {mirror}, which is not a folder. Correct or unset it.")
        folders.append(Path(mirror))
    name = unquote(file.url.rpartition("/")[2])
    for folder in folders:
        files = (p for p in folder.rglob("*") if p.is_file() and not is_hidden(p))
        yield from sorted(files, key=lambda p: p.name != name)


def _download(file: Download, target: Path, own_folder: Path, folder: str) -> Path:
    pooch.get_logger().setLevel(logging.ERROR)
    advice = (
        f"Get it from {file.url} and put it in {own_folder}{os.sep}, or in a folder named by "
        f"{MIRROR}."
    )
    try:
        downloader = pooch.HTTPDownloader(timeout=SECONDS_TO_WAIT)
        return Path(pooch.retrieve(file.url, file.sha256, path=folder, downloader=downloader))
    except OSError as error:
        status = getattr(getattr(error, "response", None), "status_code", None)
        reason = "there is no connection to its server"
        if status:
            reason = f"its server answered with error {status}"
        elif "IncompleteRead" in str(error):
            reason = "the connection was cut"
        elif "CERTIFICATE_VERIFY_FAILED" in str(error):
            detail = re.search(r"certificate verify failed: (.+?)\.? \(_ssl", str(error))
            reason = "its server's certificate is not trusted"
            if detail:
                reason += " ({})".format(detail[1].replace("\\", ""))
            advice = (
                "Check the address and this computer's date. If your network inspects secure "
                f"connections, ask for its certificate file and name it in {CERTIFICATES}. "
                f"Otherwise, g{advice[1:]}"
            )
        elif "TLS CA certificate bundle" in str(error):
            reason = f"the certificate file that {CERTIFICATES} names does not exist"
        elif "SSLError" in str(error):
            reason = "a secure connection to its server could not be agreed"
        raise UserError(f"{target.name}: could not be downloaded, as {reason}. {advice}") from None
    except ValueError:
        raise UserError(
            f"{target.name}: the file at {file.url} does not have the SHA-256 in sources.yaml, "
            f"{file.sha256}, and was discarded. Try again. If its makers have changed it, look at "
            "the change before you update the checksum."
        ) from None


def fetch(file: Download, target: Path, own_folder: Path, earlier: Iterable[Path] = ()) -> str:
    """Returns where it came from. A local or earlier copy counts only if its checksum is right."""
    candidates = chain(earlier, _local_files(file, own_folder))
    copies = (p for p in candidates if pooch.file_hash(str(p)) == file.sha256)
    local = next(copies, None)
    with tempfile.TemporaryDirectory() as folder:
        source = local or _download(file, target, own_folder, folder)
        with atomic(target) as partial:
            shutil.copyfile(source, partial)
    return str(local or file.url)
