"""Fetching, with a stand-in for npm that copies a file."""

import base64
import hashlib
import io
import sys
import tarfile

import pytest

from explorer.cli import main
from explorer.live import packages
from ftgs import InputError


@pytest.fixture
def package(tmp_path, monkeypatch):
    monkeypatch.setattr(packages, "user_cache_path", lambda *_, **__: tmp_path / "cache")
    monkeypatch.setenv("PATH", str(tmp_path))
    with tarfile.open(tmp_path / "one-1.tgz", "w:gz") as archive:
        entry = tarfile.TarInfo("package/a.js")
        entry.size = 2
        archive.addfile(entry, io.BytesIO(b"hi"))
    digest = hashlib.sha512((tmp_path / "one-1.tgz").read_bytes()).digest()
    return packages.Package("one", "1", base64.b64encode(digest).decode(), ("a.js",))


def install_npm(folder, code):
    (folder / "npm").write_text(f"#!{sys.executable}\n{code}")
    (folder / "npm").chmod(0o755)


def test_a_package_is_fetched_once_and_again_if_the_cache_is_damaged(package, tmp_path):
    install_npm(tmp_path, f"import shutil; shutil.copy({str(tmp_path / 'one-1.tgz')!r}, '.')")
    assert package.read() == {"a.js": b"hi"}
    package.archive.write_bytes(b"damaged")
    assert package.read() == {"a.js": b"hi"}
    (tmp_path / "npm").unlink()
    assert package.read() == {"a.js": b"hi"}


@pytest.mark.parametrize(
    ("npm", "said"),
    [
        (None, "Install Node.js"),
        ("raise SystemExit(1)", "Connect to the network"),
        ("open('one-1.tgz', 'w').write('other')", "another hash"),
    ],
)
def test_what_goes_wrong_is_said_with_a_way_round_and_nothing_is_kept(package, tmp_path, npm, said):
    if npm:
        install_npm(tmp_path, npm)
    with pytest.raises(InputError, match=f"{said}.*npm pack pyodide@.*put the files in"):
        package.read()
    assert not package.archive.exists()


def test_publish_refuses_a_graph_above_the_limit_before_it_fetches(package, tmp_path, capsys):
    (tmp_path / "path.txt").write_text("".join(f"v{n} v{n + 1} 1\n" for n in range(500)))
    assert main(["publish", str(tmp_path / "path.txt"), "--out", str(tmp_path / "live.html")]) == 2
    assert "full app" in capsys.readouterr().err
