"""Downloads, from a server on this machine's loopback address."""

import hashlib
import http.server
import shutil
import ssl
import subprocess
import threading

import pytest

import stocks
from projects import SHORT
from stockdoc.config.downloads import Download
from stockdoc.errors import UserError
from stockdoc.inputs.download import CERTIFICATES, MIRROR, fetch

CONTENT = stocks.brood_table()[1]["broods"].to_csv(index=False).upper().encode()
SHA256 = hashlib.sha256(CONTENT).hexdigest()
REQUEST = (
    "openssl req -x509 -newkey rsa:2048 -nodes -days 2 -keyout key.pem -out certificate.pem "
    "-subj /CN=test -addext subjectAltName=IP:127.0.0.1"
)


class Server(http.server.HTTPServer):
    context = None  # set it to speak TLS

    def get_request(self):
        client, address = super().get_request()
        if self.context:
            client = self.context.wrap_socket(client, server_side=True)
        return client, address


class Handler(http.server.BaseHTTPRequestHandler):
    def do_GET(self):
        self.server.requests.append(self.path)
        body = {"/good": CONTENT, "/changed": CONTENT[::-1], "/cut": CONTENT[:100]}.get(self.path)
        self.send_response(200 if body else 404)
        self.send_header("Content-Length", str(len(CONTENT) if body else 0))
        self.end_headers()
        self.wfile.write(body or b"")

    def log_message(self, *arguments):
        pass


@pytest.fixture
def server(monkeypatch):
    monkeypatch.delenv(MIRROR, raising=False)
    monkeypatch.setenv("no_proxy", "127.0.0.1")
    with Server(("127.0.0.1", 0), Handler) as server:
        server.requests, server.url = [], f"http://127.0.0.1:{server.server_port}"
        threading.Thread(target=server.serve_forever, args=[0.01], daemon=True).start()
        yield server
        server.shutdown()


def get(server, folder, path):
    fetch(Download(url=server.url + path, sha256=SHA256), folder / "out/raw.csv", folder / "own")
    return (folder / "out/raw.csv").read_bytes()


def test_a_good_download(server, tmp_path):
    assert get(server, tmp_path, "/good") == CONTENT


@pytest.mark.parametrize(
    ("path", "message"),
    [
        ("/changed", "does not have the SHA-256 in sources.yaml"),
        ("/cut", "the connection was cut. Get it from http://127.0.0.1:.*/cut and put it in .*own"),
        ("/gone", "answered with error 404"),
    ],
)
def test_a_bad_download_leaves_no_file(server, tmp_path, path, message):
    with pytest.raises(UserError, match=rf"raw\.csv: .*{message}"):
        get(server, tmp_path, path)
    assert not [file for file in tmp_path.rglob("*") if file.is_file()]


@pytest.mark.skipif(not shutil.which("openssl"), reason="makes a certificate")
def test_a_bad_certificate_is_named_and_the_advice_works(server, tmp_path, monkeypatch):
    subprocess.run(REQUEST.split(), cwd=tmp_path, check=True, capture_output=True)
    server.context = ssl.SSLContext(ssl.PROTOCOL_TLS_SERVER)
    server.context.load_cert_chain(tmp_path / "certificate.pem", tmp_path / "key.pem")
    server.url = server.url.replace("http", "https")
    untrusted = rf"certificate is not trusted \(self.signed certificate\).*{CERTIFICATES}"
    with pytest.raises(UserError, match=untrusted):
        get(server, tmp_path, "/good")
    monkeypatch.setenv(CERTIFICATES, str(tmp_path / "misspelt.pem"))
    with pytest.raises(UserError, match=f"that {CERTIFICATES} names does not exist"):
        get(server, tmp_path, "/good")
    assert not server.requests
    monkeypatch.setenv(CERTIFICATES, str(tmp_path / "certificate.pem"))
    assert get(server, tmp_path, "/good") == CONTENT


def test_with_no_network_it_says_what_to_get_and_where_to_put_it(server, tmp_path):
    server.shutdown()
    server.server_close()
    with pytest.raises(
        UserError, match=rf"raw\.csv: .*no connection.*{server.url}/good.*own.*{MIRROR}"
    ):
        get(server, tmp_path, "/good")
    assert not [*tmp_path.rglob("*")]
    (tmp_path / "own").mkdir()
    (tmp_path / "own/any name.csv").write_bytes(CONTENT)
    assert get(server, tmp_path, "/good") == CONTENT


def test_the_mirror_is_searched_by_checksum_not_by_name(server, tmp_path, monkeypatch):
    (tmp_path / "mirror/deep").mkdir(parents=True)
    (tmp_path / "mirror/good").write_bytes(b"the right name, the wrong file")
    (tmp_path / "mirror/deep/other").write_bytes(CONTENT)
    monkeypatch.setenv(MIRROR, str(tmp_path / "mirror"))
    assert get(server, tmp_path, "/good") == CONTENT
    assert server.requests == []


@pytest.mark.slow
def test_from_download_to_fit(server, project):
    script = "import pandas as pd\n\ndef prepare(raw):\n"
    script += "    return {'tidy.csv': pd.read_csv(raw['raw.csv'])}\n"
    analysis = {
        "method": "brood_table_ricker",
        "inputs": {"brood_table": "tidy.csv"},
        "sampler": SHORT,
    }
    project.configure(analysis, prepared=["tidy.csv"]).write("scripts/prepare/stock.py", script)
    download = f"{{url: '{server.url}/good', sha256: '{SHA256}'}}"
    project.write(
        "resources/stock/sources.yaml",
        f"credit: Its makers\nterms: Ask first\ndownloads: {{raw.csv: {download}}}\n",
    )
    target = "results/stock/summary.csv"
    assert "Credit: Its makers\n  Terms: Ask first" in project.snakemake(target)
    assert project.summary().query("quantity == 'recruits'")["year"].tolist() == [
        *range(2001, 2031)
    ]
    assert project.pending(target) == set()
    (project.results / "prepared/tidy.csv").unlink()
    assert "prepare" in project.pending(target)

    project.write("scripts/prepare/stock.py", script.replace("'])}", "']).assign(SPAWNERS=0)}"))
    output = project.snakemake(target, succeeds=False)
    assert "prepared/tidy.csv, row 2, column 'spawners': cannot be 0" in output
    assert "rule fit" not in output
    assert not (project.results / "prepared").exists()

    project.write("scripts/prepare/stock.py", script.replace("raw.csv", "row.csv"))
    assert "stock.py, line 4: stopped with KeyError('row.csv')" in project.snakemake(
        target, succeeds=False
    )
    assert server.requests == ["/good"]
