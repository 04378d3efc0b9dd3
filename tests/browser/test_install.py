"""Installed copies run from anywhere. They borrow this environment's libraries."""

import os
import shutil
import subprocess
import sys

from playwright.sync_api import expect

from tests.support.live import python_is, require_packages
from tests.support.server import ROOT, Server

_PIP = (sys.executable, "-m", "pip", "--quiet", "--disable-pip-version-check")
_OFFLINE = ("--no-deps", "--no-build-isolation", "--no-index")


def run(*command, **options):
    return subprocess.run(command, check=True, stdout=subprocess.PIPE, text=True, **options).stdout


def copy_of_the_project(folder):
    for name in ("ftgs", "explorer", "sample_graphs"):
        shutil.copytree(ROOT / name, folder / name, ignore=shutil.ignore_patterns("__pycache__"))
    for name in ("pyproject.toml", "README.md", "LICENSE", ".gitignore"):
        shutil.copy(ROOT / name, folder)
    return folder


def wheel(project):
    run(*_PIP, "wheel", *_OFFLINE, "--wheel-dir", project.parent, project)
    return next(project.parent.glob("*.whl"))


def git_url(project):
    identity = ("-c", "user.name=test", "-c", "user.email=test@example.org")
    for command in (("init", "--quiet"), ("add", "."), (*identity, "commit", "--quiet", "--message=Test")):
        run("git", *command, cwd=project)
    return f"git+{project.as_uri()}"


def installed(package, target):
    """The content of each file that an installation brings, without pip's own records."""
    run(*_PIP, "install", *_OFFLINE, "--no-compile", "--target", target, package)
    files = (path for path in target.rglob("*") if path.is_file() and ".dist-info" not in str(path))
    return {path.relative_to(target): path.read_bytes() for path in files}


def test_a_wheel_and_a_git_url_install_the_same_app_which_runs_from_another_folder(page, tmp_path):
    project, target = copy_of_the_project(tmp_path / "project"), tmp_path / "installed"
    assert installed(git_url(project), tmp_path / "from-git") == installed(wheel(project), target)
    shutil.rmtree(project)
    elsewhere = {"cwd": tmp_path, "env": {**os.environ, "PYTHONPATH": str(target)}}
    home = run(sys.executable, "-c", "from explorer.samples import FOLDER; print(FOLDER)", **elsewhere)
    assert home.startswith(str(target))
    with Server(command=[target / "bin" / "ftgs"], **elsewhere) as server:
        page.goto(server.url)
        expect(page.locator("[data-player]")).to_contain_text("EC-FTGS-2 · primal-dual")

    require_packages()
    run(target / "bin" / "ftgs", "publish", "--out", "live.html", **elsewhere)
    page.goto((tmp_path / "live.html").as_uri())
    python_is(page)
    expect(page.get_by_label("Sample").locator("option")).to_contain_text(["Nested sets"])
