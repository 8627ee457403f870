"""The verdict rules, on made-up tables."""

import io

import pandas as pd
import pytest
import sympy as sp
from hypothesis import given, settings
from hypothesis import strategies as st

from inventory.audit import Equation, Finding, Paper, trend


def paper(text, equations, **options):
    printed = pd.read_csv(io.StringIO(text), dtype=str)
    return Paper(printed=printed, inputs={"x": 1}, equations=equations, **options)


def verdicts(text, equations, **options):
    return paper(text, equations, **options).audit().verdict.tolist()


@pytest.mark.parametrize(
    ("printed", "value", "figures", "verdict"),
    [
        ("1.23", 1.2349, None, "match"),
        ("1.23", 1.2399, None, "rounding"),
        ("-1.23", -1.2151, None, "rounding"),
        ("1.23", 1.2451, None, "unexplained"),
        ("1.2300", 1.2349, None, "unexplained"),
        ("18921.50", 18921.53, None, "unexplained"),
        ("18921.50", 18921.53, 6, "match"),
        ("18921.51", 18921.53, 6, "unexplained"),
        ("2000.000", 2000.1, 6, "unexplained"),
        ("?", 1, None, "unreadable"),
    ],
)
def test_a_printed_number_is_an_interval(printed, value, figures, verdict):
    assert verdicts(f"y\n{printed}", lambda p: {"y": value}, figures=figures) == [verdict]


@settings(max_examples=50, derandomize=True, deadline=None, database=None)
@given(st.floats(-1e5, 1e5), st.integers(0, 6))
def test_a_rounded_value_matches_and_one_three_units_off_does_not(value, decimals):
    text = f"y,z\n{value:.{decimals}f},{value + 3 * 10**-decimals:.{decimals}f}"
    assert verdicts(text, lambda p: {"y": value, "z": value}) == ["match", "unexplained"]


def test_carried_values_combine_into_one_interval():
    def equations(p):
        return {"a": 1.26, "b": 2.34, "y": p.carry(1.26, "a") - p.carry(2.34, "b")}

    for y, verdict in ("-1.000", "rounding"), ("-1.200", "rounding"), ("-0.990", "misprint"):
        assert verdicts(f"a,b,y\n1.3,2.3,{y}", equations)[2] == verdict


def multiples(p):
    return {"a": p.x, "b": 2 * p.x, "c": (5 if p.slip("five") else 3) * p.x + p.slip("idle") * 1e-9}


def grid(**changes):
    table = pd.DataFrame({"x": range(1, 7)})
    table = table.assign(a=table.x, b=2 * table.x, c=3 * table.x)
    for name, rows in changes.items():
        table.loc[rows, name] += 50
    return table.astype(float).to_csv(index=False)


def test_only_an_isolated_cell_is_a_misprint():
    assert verdicts(grid(b=[2]), multiples).count("misprint") == 1
    assert verdicts(grid(b=[2], c=[2]), multiples).count("misprint") == 2
    assert verdicts(grid(a=[2], b=[2], c=[2]), multiples).count("unexplained") == 3
    assert verdicts(grid(b=[0, 2, 3, 5]), multiples).count("unexplained") == 4
    thrice = "source,a,b,c\n" + "".join(f"Table {n},1.0,9.0,3.0\n" for n in (1, 2, 3))
    assert verdicts(thrice, multiples).count("unexplained") == 3


def test_an_explained_value_points_to_the_slip_that_it_needs():
    audited = paper("x,a,b,c\n1,1.0,2.0,5.0\n2,2.0,4.0,10.0\n3,3.0,6.0,51.0", multiples)
    column = audited.audit().query("quantity == 'c'")
    assert column.verdict.tolist() == ["explained", "explained", "misprint"]
    assert column.finding.tolist() == ["five", "five", ""]
    assert column.recomputed.tolist() == pytest.approx([5, 10, 15])
    assert audited.slips().loc["five"].tolist() == [2, 8, 6]
    assert "† 5.0<br><small>3.0" in audited.table()


def test_a_trend_ignores_misprints_but_not_the_table():
    claims = [trend("", "Table 1", "x", rises="a b"), trend("", "Table 1", "x", "a", falls="c")]
    audited = paper(grid(b=[2]), multiples)
    assert [claim.in_paper(audited) for claim in claims] == [[], ["c"]]


def test_equation_statuses():
    x, e = sp.symbols("x e", positive=True)
    cases = {
        "follows": Equation("", "", (x + 1) ** 2, x**2 + 2 * x + 1),
        "holds to order 1 in e": Equation("", "", 1 + e * x, sp.exp(e * x), e),
        "does not follow": Equation("", "", 0, (sp.exp(e * x) - 1 - e * x) / e**2, e),
        "unreadable in our copy": Equation("", ""),
    }
    assert [equation.status for equation in cases.values()] == list(cases)


def test_printed_values_in_a_european_file(tmp_path):
    path = tmp_path / "printed.csv"
    path.write_text("My table\n\nSource;x;b\nTable 9;0,5;1,00\nTable 9;600;1.200,0\n", "utf-16")
    table = Paper(printed=path, inputs={"x": 1}, equations=multiples).audit()
    assert table.printed.tolist() == ["1.00", "1200.0"] and set(table.verdict) == {"match"}


@pytest.mark.parametrize(
    ("text", "message"),
    [
        ("x,cost\n1,2", "'cost' is neither an input"),
        ("x,a\n1,one", "row 0, column a: 'one' is not a number"),
        ("x,a\n1,1\n1,2", "already has a row"),
        ("parameter,change,a\ny,10,1", "parameter must be one of x"),
        ("x\n1", "no printed values"),
    ],
)
def test_bad_printed_values(text, message):
    with pytest.raises(ValueError, match=message):
        verdicts(text, multiples)


def test_other_misuse():
    with pytest.raises(ValueError, match="dtype=str"):
        Paper(printed=pd.DataFrame({"a": [1.50]}), inputs={"x": 1}, equations=multiples).audit()
    with pytest.raises(ValueError, match="no finite a"):
        verdicts("a\n1", lambda p: {"a": float("nan")})
    with pytest.raises(ValueError, match="kind must be"):
        Finding(id="", title="", place="", kind="fraud", printed="", found="")
