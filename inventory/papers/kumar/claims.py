"""The paper's statements in prose."""

from inventory.audit import Claim, trend
from inventory.papers._claims import convex, ranking
from inventory.papers.kumar.equations import eq7
from inventory.papers.kumar.readings import model

COST = "kumar-holding-cost"
EXAMPLES = ("Example 1", "Example 2", "Example 3")
CLAIMS = [
    trend("8(1)", "Table 2", "h", rises="T Q ATC", finding=COST),
    trend("8(2)", "Table 2", "g", rises="ATC", falls="T Q"),
    trend("8(3)", "Table 2", "C2", rises="ATC", falls="T Q"),
    trend("8(4)", "Table 2", "C3", rises="T Q ATC"),
    trend("8(5)", "Table 2", "theta", rises="T Q", falls="ATC", finding=COST),
    trend("8(6)", "Table 2", "a", rises="T Q ATC", finding=COST),
    trend("8(7)", "Table 2", "b", falls="T Q ATC", finding=COST),
    trend("8(8)", "Table 2", "eta", rises="T Q", falls="ATC"),
    ranking("8", "theta moves ATC most", "Table 2", "ATC", lambda s: s.index[0] == "theta", COST),
    ranking("8, 9", "eta moves ATC least", "Table 2", "ATC", lambda s: s.index[-1] == "eta"),
    ranking(
        "9",
        "a, b and C3 move ATC most",
        "Table 2",
        "ATC",
        lambda s: set(s.index[:3]) == {"a", "b", "C3"},
        "kumar-most-significant",
    ),
    Claim(
        "5",
        "ATC is convex in T (checked for T up to 60)",
        lambda paper: all(convex(lambda T: eq7(T, paper.row(e)), 0.1, 60) for e in EXAMPLES),  # noqa: B023
        lambda paper: all(
            convex(lambda T: model(paper.row(e)).evaluate(T).cost_rate, 0.1, 60)  # noqa: B023
            for e in EXAMPLES
        ),
        "kumar-not-convex",
    ),
]
