"""Rewrite notebooks from their .py twins and run them: all, or the chapters named."""

import sys
from concurrent.futures import ProcessPoolExecutor
from pathlib import Path

import jupytext
import nbformat
from nbclient import NotebookClient

BOOK = Path(__file__).parents[1] / "book"


def refresh(script: Path) -> str:
    notebook = jupytext.read(script)
    metadata = dict(notebook.metadata)
    for i, cell in enumerate(notebook.cells):
        cell.id = f"cell-{i}"  # no random ids or timestamps, so an unchanged chapter has no diff
        cell.metadata = {key: value for key, value in cell.metadata.items() if key == "tags"}
    NotebookClient(
        notebook, record_timing=False, coalesce_streams=True, resources={"metadata": {"path": BOOK}}
    ).execute()
    notebook.metadata = {
        "jupytext": {"formats": "ipynb,py:percent"},
        "kernelspec": metadata["kernelspec"],
        "language_info": {"name": "python", "pygments_lexer": "ipython3", "file_extension": ".py"},
    }
    nbformat.write(notebook, script.with_suffix(".ipynb"))
    return script.stem


if __name__ == "__main__":
    scripts = [BOOK / f"{name}.py" for name in sys.argv[1:]] or sorted(BOOK.glob("*.py"))
    with ProcessPoolExecutor() as pool:
        for name in pool.map(refresh, scripts):
            print("refreshed", name)
