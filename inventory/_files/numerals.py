"""Numbers as people type them: decimal commas, thousands separators, currency and per cent."""

import re
from collections import Counter
from collections.abc import Iterable

_FORMS = {
    mark: re.compile(
        rf"[+-]?(?=[{mark}]?\d)"
        rf"(\d*|[1-9]\d{{0,2}}([{group} '’]\d{{3}})+|[1-9]\d?([{group}]\d\d)+[{group}]\d{{3}})"
        rf"([{mark}]\d*)?([eE][+-]?\d+)?"
    )
    for mark, group in (".,", ",.")
}
_PLAIN = str.maketrans(
    {"−": "-", "\xa0": " ", "\u202f": " ", "\u2009": " "} | dict.fromkeys("$€£¥₹")
)


def _readings(text: str) -> dict[str, str]:
    """What `text` means under each decimal mark that it allows, with its digits kept."""
    text = text.translate(_PLAIN).strip()
    percent = "e-2" if text.endswith("%") and "e" not in text.lower() else ""
    text = text[:-1].strip() if percent else text
    return {
        mark: re.sub(r"[^\d.eE+-]", "", text.replace(other, "").replace(mark, ".")) + percent
        for mark, other in (".,", ",.")
        if _FORMS[mark].fullmatch(text)
    }


def decimal_mark(cells: Iterable[object], delimiter: str | None) -> str | None:
    """The decimal mark of a table, from the cells that allow only one; None if they do not tell."""
    texts = {cell for cell in cells if isinstance(cell, str)}
    if not any("," in text for text in texts) and delimiter in (",", None):
        return "."
    readings = (_readings(text) for text in texts if "," in text or "." in text)
    votes = Counter(mark for marks in readings if len(marks) == 1 for mark in marks)
    return None if votes["."] == votes[","] else votes.most_common(1)[0][0]


def numeral(text: str, mark: str | None) -> str:
    """`text` as Python would write the number."""
    readings = _readings(text)
    if mark in readings:
        return readings[mark]
    if not readings:
        raise ValueError(f"{text!r} is not a number")
    if mark is not None:
        raise ValueError(f"{text!r} is not a number with {mark!r} as the decimal mark")
    if len(set(readings.values())) > 1:
        raise ValueError(
            f"{text!r} could be {' or '.join(readings.values())}: say which with --decimal"
        )
    return readings.popitem()[1]
