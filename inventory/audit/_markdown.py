"""Findings and derivations, in Markdown that suits the book and Jupyter alike."""

import inspect
import re
import textwrap
from collections.abc import Callable, Iterable, Sequence
from html import escape
from typing import TYPE_CHECKING, Any

import pandas as pd

from inventory.audit._equations import Equation
from inventory.audit._findings import Finding, gravity
from inventory.audit._html import show

if TYPE_CHECKING:
    from inventory.audit._paper import Paper


class Text(str):
    """A string that a notebook shows as Markdown, so that code can write prose."""

    def _repr_markdown_(self) -> str:
        return inspect.cleandoc(self)

    def _repr_pretty_(self, printer: Any, _: bool) -> None:
        printer.text("<Markdown>")


def listing(*functions: Callable[..., Any]) -> Text:
    """The source of some functions, to show beside the equations that they implement."""
    code = "\n\n".join(textwrap.dedent(inspect.getsource(function)) for function in functions)
    return Text(f"```python\n{code}```")


def _facts(finding: Finding, values: int) -> str:
    effect = "changes a conclusion" if finding.changes_conclusion else "changes no conclusion"
    facts = [finding.place, finding.kind, effect]
    return " · ".join(facts + [f"{values} printed value{'s' * (values > 1)}"] * bool(values))


def card(finding: Finding, evidence: pd.DataFrame, values: int) -> str:
    """One finding, as Markdown."""
    rerun = f'Rerun it with `paper.evidence("{finding.id}")`.'
    if finding.evidence:
        rerun = f"<details><summary>The code for this table</summary>\n\n{rerun}\n\n"
        rerun += f"{listing(finding.evidence)}\n\n</details>"
    parts = [
        f'<div class="finding{" grave" * finding.changes_conclusion}" id="{finding.id}">',
        f"**{finding.title}**",
        f"*{_facts(finding, values)}* · `{finding.id}`",
        f"**Printed.** {inspect.cleandoc(finding.printed)}",
        f"**We get.** {inspect.cleandoc(finding.found)}",
        show(evidence, figures=7),
        rerun,
        "</div>",
    ]
    return "\n\n".join(parts)


def errata(papers: Iterable["Paper"]) -> Text:
    """All findings, gravest first, each linked to its evidence in the chapter of its paper."""
    found = sorted(((f, p) for p in papers for f in p.findings), key=lambda x: gravity(x[0]))
    return Text(
        "\n".join(
            f'{i}. <a href="{paper.key}.html#{f.id}">{escape(f.title)}</a><br>'
            f"{paper.name}: *{_facts(f, paper._values_of(f.id))}* · `{f.id}`\n"
            for i, (f, paper) in enumerate(found, 1)
        )
    )


def derivation(equations: Sequence[Equation]) -> Text:
    """The table of a paper's equations, then the correct form of each that does not follow."""
    import sympy

    lines = ["| Eq | gives | status |", "|---|---|---|"]
    forms: list[str] = []
    for equation in equations:
        status = equation.status
        if status == "does not follow":
            status = f"**{status}**" + ("" if forms else " (the first such step)")
            gap = sympy.factor(sympy.expand(equation.difference))
            label = re.sub(r"(?=\d)", "Eq ", equation.number, count=1)
            forms.append(
                f"**{label[0].upper()}{label[1:]}**, {equation.about}, should be\n\n"
                f"$$\n{sympy.latex(equation.derived)}\n$$\n\n"
                f"The printed form exceeds this by\n\n$$\n{sympy.latex(gap)}\n$$"
            )
        if equation.finding:
            status += f': <a href="#{equation.finding}">{equation.finding}</a>'
        lines.append(f"| {equation.number} | {equation.about} | {status} |")
    if forms:
        summary = "<details><summary>The correct forms, and the differences</summary>"
        lines.append("\n" + "\n\n".join([summary, *forms, "</details>"]))
    return Text("\n".join(lines))
