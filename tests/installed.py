"""The package as a reader gets it, outside the checkout. Run by `make wheel-test`."""

import shutil
import subprocess
import sys
from pathlib import Path

import pytest

ROOT = Path(__file__).resolve().parents[1]


@pytest.mark.parametrize("route", ["wheel", "git"])
def test_a_fresh_install_works(route, tmp_path):
    def run(*command):
        done = subprocess.run(command, cwd=tmp_path, capture_output=True, text=True)
        assert done.returncode == 0, done.stdout + done.stderr
        return done.stdout

    package = f"git+{ROOT.as_uri()}"
    if route == "wheel":
        run(sys.executable, "-m", "build", "--outdir", tmp_path, ROOT)
        (package,) = tmp_path.glob("*.whl")
    run(sys.executable, "-m", "venv", "env")
    python = tmp_path / "env/bin/python"
    run(python, "-m", "pip", "install", package)
    installed = run(python, "-m", "pip", "list", "--format=freeze").lower()
    assert not [tool for tool in ("sphinx", "pytest", "jupyter", "plotly") if tool in installed]

    audit = "-m", "inventory", "audit"
    assert run(python, *audit) == run(sys.executable, *audit)
    shutil.copy(ROOT / "book/items.csv", tmp_path)
    assert "0017" in run(python, "-m", "inventory", "solve", "items.csv")

    run(python, "-m", "pip", "install", "nbclient", "ipykernel")
    chapters = ROOT.glob("book/*.ipynb" if route == "wheel" else "book/kumar.ipynb")
    run(python.with_name("jupyter-execute"), *(shutil.copy(path, tmp_path) for path in chapters))
