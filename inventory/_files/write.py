"""Writing tables so that text stays text and a failed run damages nothing."""

import os
import re
import shutil
import tempfile
from pathlib import Path
from typing import Any

import pandas as pd
from tqdm import tqdm


def check_target(path: Path) -> None:
    """Refuse, before any work is done, a path that `write` could not use."""
    if path.suffix.lower() not in (".csv", ".xlsx"):
        raise ValueError(f"{path}: the output must be named .csv or .xlsx")
    if not path.parent.is_dir():
        raise ValueError(f"{path}: there is no folder {path.parent}")


def write(table: pd.DataFrame, path: Path) -> None:
    """Write CSV or xlsx beside `path`, then move it into place."""
    check_target(path)
    save, path = _xlsx if path.suffix.lower() == ".xlsx" else _csv, path.resolve()
    with tempfile.TemporaryDirectory(dir=path.parent) as folder:
        draft = Path(folder) / path.name
        save(table, draft)
        if path.exists():
            shutil.copymode(path, draft)
        os.replace(draft, path)


def _csv(table: pd.DataFrame, path: Path) -> None:
    def inert(cell: Any) -> Any:
        formula = isinstance(cell, str) and re.match(r"[=@\t\r]|[+-](?![\d.,]*$)", cell)
        return f"'{cell}" if formula else cell

    table = table.apply(lambda column: column if column.dtype == float else column.map(inert))
    text = table.rename(columns=inert).to_csv(index=False, lineterminator="\n")
    # Excel reads UTF-8 only after a byte-order mark; plain ASCII is better off without one.
    path.write_text(text, "ascii" if text.isascii() else "utf-8-sig", newline="")


def _xlsx(table: pd.DataFrame, path: Path) -> None:
    from openpyxl import Workbook
    from openpyxl.cell.cell import ILLEGAL_CHARACTERS_RE, WriteOnlyCell

    book = Workbook(write_only=True)
    sheet = book.create_sheet()

    def cell(value: Any) -> Any:
        if pd.isna(value) or value == "":
            return None
        if not isinstance(value, str):
            return value
        text = WriteOnlyCell(sheet, ILLEGAL_CHARACTERS_RE.sub("\ufffd", value))
        text.data_type = "s"  # never a formula
        return text

    sheet.append([cell(name) for name in table.columns])
    rows = table.astype(object).itertuples(index=False)
    for row in tqdm(rows, "writing", len(table), unit=" rows", delay=2, leave=False):
        sheet.append([cell(value) for value in row])
    book.save(path)
