"""The one place that reads a user's CSV or xlsx file."""

import codecs
import csv
import io
import re
import warnings
import zipfile
from collections.abc import Collection, Iterator
from contextlib import closing
from dataclasses import dataclass, field
from itertools import chain, islice
from pathlib import Path
from typing import Any

import pandas as pd
from tqdm import tqdm

MAX_BYTES = 250_000_000  # of a CSV file, or of an xlsx file once unpacked
MAX_ROWS = 1_048_576  # as many as a worksheet holds
TITLE_LINES = 50  # how far down the header may stand
Line = tuple[int, list[Any]]


@dataclass
class Sheet:
    """A table's cells, indexed by line. An empty cell is ""."""

    cells: pd.DataFrame
    delimiter: str | None = None
    problems: dict[int, str] = field(default_factory=dict)  # lines with more cells than columns


def simple(name: object) -> str:
    """A column's name without regard to case, spaces or punctuation."""
    return re.sub(r"[\W_]+", "", str(name).casefold())


def read(
    path: str | Path, names: Collection[str], encoding: str | None = None, sheet: str | None = None
) -> Sheet:
    """Read the table whose header is the line that holds most of `names`."""
    path, wanted = Path(path), {simple(name) for name in names}
    with path.open("rb") as file:
        _check_size(path, path.stat().st_size)
        data = file.read(MAX_BYTES + 1)
    _check_size(path, len(data))
    if data.startswith(b"\xd0\xcf\x11\xe0"):
        raise ValueError(
            f"{path} is an old .xls or a locked workbook: save it as plain xlsx or CSV"
        )
    if data.startswith(b"PK\x03\x04"):
        delimiter, lines = None, _workbook(path, data, wanted, sheet)
    else:
        text = _decode(path, data, encoding)
        _check_size(path, 0, max(text.count("\n"), text.count("\r")))
        start = text[:100_000].splitlines()[:TITLE_LINES]
        delimiter = max(",;\t|", key=lambda d: _best(wanted, csv.reader(start, delimiter=d))[0])
        lines = _records(path, text, delimiter)

    top = list(islice(lines, TITLE_LINES))
    found, at = _best(wanted, (cells for _, cells in top))
    if not found:
        raise ValueError(
            f"{path} has no header line with columns such as {', '.join([*names][:4])}"
        )
    header = [str(name).strip() for name in top[at][1]]
    rows, problems = {}, {}
    rest = chain(top[at + 1 :], lines)
    for line, cells in tqdm(rest, "reading", unit=" rows", delay=2, leave=False):
        _check_size(path, 0, line)
        cells = [cell.strip() if isinstance(cell, str) else cell for cell in cells]
        if cells.count("") == len(cells) or cells == header:
            continue
        if any(cell != "" for cell in cells[len(header) :]):
            problems[line] = f"{len(cells)} cells under {len(header)} columns: is a quote missing?"
        rows[line] = cells[: len(header)] + [""] * (len(header) - len(cells))
    frame = pd.DataFrame(list(rows.values()), list(rows), range(len(header)), dtype=object)
    used = [i for i, name in enumerate(header) if name or (frame[i] != "").any()]
    frame = frame[used].set_axis([header[i] or f"column {i + 1}" for i in used], axis=1)
    return Sheet(frame, delimiter, problems)


def _check_size(path: Path, size: int, rows: int = 0) -> None:
    if size > MAX_BYTES or rows > MAX_ROWS:
        limit = f"{MAX_BYTES // 10**6} MB or {MAX_ROWS:,} lines"
        raise ValueError(f"{path} is over the limit of {limit}: split it into smaller files")


def _best(wanted: set[str], rows: Iterator[list[Any]]) -> tuple[int, int]:
    """The most names that any row holds, and the first row that does."""
    counts = [len(wanted & {simple(cell) for cell in row}) for row in rows] or [0]
    return max(counts), counts.index(max(counts))


def _decode(path: Path, data: bytes, encoding: str | None) -> str:
    guess = "utf-8"
    if data.startswith((codecs.BOM_UTF32_LE, codecs.BOM_UTF32_BE)):
        guess = "utf-32"
    elif data.startswith((codecs.BOM_UTF16_LE, codecs.BOM_UTF16_BE)):
        guess = "utf-16"
    elif data[:400].count(0) > len(data[:400]) / 4:
        guess = "utf-16-le" if data[1:400:2].count(0) > data[0:400:2].count(0) else "utf-16-be"
    for attempt in [encoding] if encoding else [guess, "cp1252"]:
        try:
            text = data.decode(attempt)
        except LookupError:
            raise ValueError(f"unknown encoding {encoding!r}") from None
        except UnicodeDecodeError as error:
            if attempt == "utf-8" and _mostly_utf8(data):
                line = data.count(b"\n", 0, error.start) + 1
                raise ValueError(
                    f"{path}, line {line}: a damaged character, or give its --encoding"
                ) from None
            continue
        if "\0" in text.rstrip("\0"):
            break
        if attempt == "cp1252" and not encoding:
            warnings.warn(
                f"{path} is not UTF-8 and was read as Windows-1252: "
                "if names look wrong, give its encoding (such as --encoding cp1251)",
                stacklevel=2,
            )
        return text.lstrip("\ufeff").rstrip("\0\x1a")
    raise ValueError(
        f"{path} is not {encoding or 'Unicode'} text, or holds NUL bytes: give its --encoding"
    )


def _mostly_utf8(data: bytes) -> bool:
    """Whether most characters beyond ASCII decode, so that a code page would garble them."""
    text = data.decode(errors="replace")
    return len(re.findall("[^\0-\x7f]", text)) > 2 * text.count("\ufffd")


def _records(path: Path, text: str, delimiter: str) -> Iterator[Line]:
    text = re.sub(f'" +(?=[{delimiter}\r\n]|$)', '"', text)  # padding after a closing quote
    source, line = io.StringIO(text, newline=""), 1
    reader = csv.reader(source, delimiter=delimiter, skipinitialspace=True, strict=True)
    try:
        for cells in reader:
            yield line, cells
            line = reader.line_num + 1
    except csv.Error as error:  # a lenient reader would swallow the rows that follow
        raise ValueError(f"{path}, line {line}: a quote may be out of place ({error})") from None


def _workbook(path: Path, data: bytes, wanted: set[str], name: str | None) -> Iterator[Line]:
    from openpyxl import load_workbook

    try:
        _check_size(
            path, sum(part.file_size for part in zipfile.ZipFile(io.BytesIO(data)).filelist)
        )
        values, formulas = (
            load_workbook(io.BytesIO(data), read_only=True, data_only=only)
            for only in (True, False)
        )
        with closing(values), closing(formulas):
            scores = {}
            for page in (*values.worksheets, *formulas.worksheets):
                page.reset_dimensions()  # some programs record them wrongly
                scores[page.title] = _best(wanted, islice(page.values, TITLE_LINES))[0]
            most = max(scores.values())
            tables = [title for title, score in scores.items() if score >= min(most, 3)]
            if name not in scores and (name is not None or (most and len(tables) > 1)):
                raise ValueError(f"{path}: choose a worksheet with --sheet: {', '.join(scores)}")
            rows = zip(
                values[name or tables[0]].rows, formulas[name or tables[0]].values, strict=True
            )
            for line, (cells, typed) in enumerate(rows, 1):
                yield line, [_value(*pair) for pair in zip(cells, typed, strict=True)]
    except (zipfile.BadZipFile, KeyError, SyntaxError, OSError) as error:
        raise ValueError(f"{path} is not a readable xlsx workbook ({error})") from None


def _value(cell: Any, typed: Any) -> Any:
    if cell.value is None:  # a formula that was never calculated must not pass for an empty cell
        return "" if typed is None or cell.data_type == "str" else str(typed)
    if isinstance(cell.value, int) and re.fullmatch("00+", cell.number_format):
        return str(cell.value).zfill(len(cell.number_format))
    return cell.value
