"""What must hold of every audited paper, and the symbolic proofs that the chapters leave out."""

import io

import pandas as pd
import pytest
import sympy as sp

from inventory.__main__ import main
from inventory.papers import all_papers
from inventory.papers._symbolic import integral

PAPERS = all_papers()
each_paper = pytest.mark.parametrize("paper", PAPERS.values(), ids=PAPERS)
AGREEING = {
    f"{key} {equation.number}, {equation.about}": equation
    for key, paper in PAPERS.items()
    for equation in paper.derivation()
    if equation.printed is not None and equation.order >= 0
}


@each_paper
def test_every_flag_points_to_a_finding(paper):
    ids, table = [finding.id for finding in paper.findings], paper.audit()
    assert len(set(ids)) == len(ids) and all(name.startswith(paper.key) for name in ids)
    fine = table.verdict.isin(["match", "rounding"])
    assert table.finding[~fine].isin(ids).all() and (table.finding[fine] == "").all()
    assert paper.slips().index.isin(ids).all()

    claims = paper.check_claims()
    fails = (claims["in the paper"] + claims["in the exact model"]).str.contains("fails")
    assert claims.finding[fails].isin(ids).all() and (claims.finding[~fails] == "").all()

    for equation in paper.derivation():
        if equation.status == "does not follow":
            assert equation.finding in ids
        elif equation.printed is not None:
            assert not equation.finding


@each_paper
def test_every_finding_has_evidence(paper):
    assert not [f.id for f in paper.findings if paper.evidence(f.id).empty]


def is_zero(expression):
    flat = sp.powsimp(sp.expand(expression))
    return flat == 0 or sp.simplify(sp.powsimp(sp.expand_power_base(expression))) == 0


@pytest.mark.parametrize("equation", AGREEING.values(), ids=AGREEING)
def test_agreement_is_proved_symbolically(equation):
    if equation.status == "follows":
        assert is_zero(equation.difference)
    else:
        for n in range(equation.order + 1):
            assert is_zero(equation.difference.diff(equation.small, n).subs(equation.small, 0))


def test_our_integration_by_parts_against_sympy():
    x, r, n, end = sp.symbols("x r n end", positive=True)
    f = (3 + x**2) * sp.exp(r * (end - x)) + x**n + 2
    assert is_zero(integral(f, x, 0, end) - sp.integrate(f, (x, 0, end)))


def test_the_command_line_gives_the_same_data(capsys):
    assert main(["audit", "kumar", "--csv"]) == 0
    table = pd.read_csv(io.StringIO(capsys.readouterr().out), dtype={"printed": str})
    assert ",".join(table) == "paper,source,row,quantity,printed,recomputed,exact,verdict,finding"
    assert table.verdict.tolist() == PAPERS["kumar"].audit().verdict.tolist()
    assert "18921.50" in set(table.printed)

    assert main(["audit"]) == 0
    assert "singh-missing-c" in capsys.readouterr().out
    assert main(["audit", "nobody"]) == 2
    assert "there are tripathi, krishnamoorthi" in capsys.readouterr().err
