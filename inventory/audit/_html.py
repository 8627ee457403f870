"""Tables, in HTML that suits the book and Jupyter alike."""

import math
from collections import Counter
from collections.abc import Iterable, Sequence
from html import escape
from typing import TYPE_CHECKING, Any

import pandas as pd

from inventory.audit._verdicts import VERDICTS, Cell

if TYPE_CHECKING:
    from inventory.audit._paper import Paper

LONG = 12  # a table with more rows than this folds
MARKS = {
    "rounding": ("≈", "rounding"),
    "explained": ("†", "explained by a slip; in small type, what the paper's own equations give"),
    "misprint": ("✗", "misprint; in small type, what the reading of its neighbours gives"),
    "unexplained": ("?", "unexplained; in small type, what our nearest reading gives"),
    "unreadable": ("∅", "unreadable in our copy"),
}


class Html(str):
    """A string that a notebook shows as HTML."""

    def _repr_html_(self) -> str:
        return str(self)

    def _repr_pretty_(self, printer: Any, _: bool) -> None:
        printer.text("<HTML>")


def show(table: pd.DataFrame, figures: int = 6) -> Html:
    """A whole table, folded if it is long. Columns named for a regret or an error are per cent."""

    def text(name: object, value: Any) -> str:
        if pd.isna(value):
            return ""
        if name == "finding" and value:
            return f'<a href="#{escape(value)}">{escape(value)}</a>'
        if str(name).endswith(("regret", "error", "share")):
            return percent(value)
        return f"{value:.{figures}g}" if isinstance(value, float) else escape(str(value))

    if not isinstance(table.index, pd.RangeIndex):
        table = table.reset_index(
            names=[name or " " * (i + 1) for i, name in enumerate(table.index.names)]
        )
    wordy = [table[name].map(lambda v: isinstance(v, str) and len(v) > 24).any() for name in table]
    styles = [" class=words" * int(words) for words in wordy]
    head = "".join(
        f"<th{s}>{escape(str(n).strip())}</th>" for n, s in zip(table, styles, strict=True)
    )
    rows = [
        "".join(
            f"<td{style}>{text(name, value)}</td>"
            for name, value, style in zip(table, row, styles, strict=True)
        )
        for row in table.itertuples(index=False)
    ]
    return Html(_table(head, rows, f"Show all {len(rows)} rows", fold="claim" not in table))


def percent(share: float) -> str:
    """A fraction as per cent, to three figures or at most four decimals."""
    size = abs(100 * share)
    if size < 0.00005:
        return "0.0000%"
    return f"{100 * share:,.{min(4, max(0, 2 - math.floor(math.log10(size))))}f}%"


def _table(head: str, rows: list[str], summary: str, key: str = "", fold: bool = True) -> str:
    body = "\n".join(f"<tr>{row}</tr>" for row in rows)
    table = f"<table class=audit><thead><tr>{head}</tr></thead><tbody>\n{body}\n</tbody></table>"
    table = f"<div class=scroll tabindex=0>{table}</div>{key}"
    if fold and len(rows) > LONG:
        return f"<details><summary>{summary}</summary>{table}</details>"
    return table


def marked(rows: Sequence[Sequence[Cell]], linked: bool) -> Html:
    """A paper's table under its own numbers, with the marks `linked` to findings or not."""
    rows = [cells for cells in rows if cells]
    names = list(dict.fromkeys(cell.quantity for cells in rows for cell in cells))
    several = len({cells[0].row.source for cells in rows}) > 1
    lines, notes = [], []
    for cells in rows:
        row, by_name = cells[0].row, {cell.quantity: cell for cell in cells}
        label = escape(f"{row.source} {row.label}" if several else row.label or row.source)
        if row.note:
            notes.append(f"<li>{label}: {escape(row.note)}</li>")
        values = (
            _cell(by_name[name], linked) if name in by_name else "<td></td>" for name in names
        )
        lines.append(f"<th>{label}</th>{''.join(values)}")
    counts = Counter(cell.verdict for cells in rows for cell in cells)
    tally = ", ".join(f"{counts[verdict]} {verdict}" for verdict in VERDICTS if counts[verdict])
    head = "".join(f"<th>{escape(name)}</th>" for name in ("", *names))
    key = [
        f"<b>{mark}</b>&nbsp;{meaning}." for name, (mark, meaning) in MARKS.items() if counts[name]
    ]
    legend = f"<p class=key>Unmarked values match. {' '.join(key)}</p>"
    html = _table(head, lines, f"Show all {counts.total()} values: {tally}", legend)
    if notes:
        html += f"<details><summary>Notes on our copy</summary><ul>{''.join(notes)}</ul></details>"
    return Html(html)


def _cell(cell: Cell, linked: bool) -> str:
    text = escape(cell.printed.text)
    if cell.verdict == "match":
        return f"<td>{text}</td>"
    mark = MARKS[cell.verdict][0]
    if cell.finding and linked:
        mark = f'<a href="#{escape(cell.finding)}" title="{escape(cell.finding)}">{mark}</a>'
    ours = cell.as_printed if cell.verdict == "explained" else cell.recomputed
    if cell.verdict == "unreadable":
        return f"<td class=unreadable>{mark}<br><small>{ours:.6g}</small></td>"
    decimals = max(0, -round(math.log10(cell.printed.unit))) + (cell.verdict == "rounding")
    return f"<td class={cell.verdict}>{mark} {text}<br><small>{ours:.{decimals}f}</small></td>"


def scoreboard(papers: Iterable["Paper"]) -> pd.DataFrame:
    """The verdicts of each paper, and the share of its readable values that are not unexplained."""
    table = pd.DataFrame({paper.name or paper.key: paper.counts().sum() for paper in papers}).T
    if len(table) > 1:
        table.loc["All"] = table.sum()
    table.insert(0, "values", table.sum(axis=1))
    readable = table["values"] - table.unreadable
    return table.assign(**{"accounted share": 1 - table.unexplained / readable})
