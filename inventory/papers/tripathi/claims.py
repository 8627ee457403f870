"""The paper's statements in prose."""

from inventory.audit import Claim, trend
from inventory.papers._claims import convex
from inventory.papers.tripathi.equations import eq6, eq7, eq17, eq20
from inventory.papers.tripathi.readings import model

BACKWARDS = "tripathi-effect-of-h"
CLAIMS = [
    trend("5(a)", "Table 1", "h", rises="TIC", falls="Q T"),
    trend("5(b)", "Table 2", "h", rises="TIC", falls="Q T"),
    trend("5(c)(i), 6", "Table 3", "beta", rises="Q TIC", falls="T"),
    trend("5(c)(ii)", "Table 3", "h", rises="Q T", falls="TIC", finding=BACKWARDS),
    trend("5(d)(i), 6", "Table 4", "k", rises="Q T TIC"),
    trend("5(d)(ii)", "Table 4", "h", rises="Q T", falls="TIC", finding=BACKWARDS),
    trend("5(e)(i)", "Table 5", "k", rises="Q T TIC"),
    trend("5(e)(ii)", "Table 5", "h", rises="Q T", falls="TIC", finding=BACKWARDS),
    trend("6, on the examples", "Table 1", "h", rises="TIC"),
    trend("6, on sensitivity", "Table 4", "h", falls="TIC", finding=BACKWARDS),
    Claim(
        "Eq 10",
        "The cost of case 1 is convex in Q",
        lambda paper: convex(lambda Q: eq7(eq6(Q, p := paper.row("Table 1")), p), 10, 5000),
        lambda paper: convex(
            lambda Q: model(p := paper.row("Table 1")).evaluate(eq6(Q, p)).cost_rate, 10, 5000
        ),
    ),
    Claim(
        "Eq 21",
        "The cost of case 2 is convex in Q",
        lambda paper: convex(lambda Q: eq20(Q, paper.row("Table 2")), 10, 5000),
        lambda paper: convex(
            lambda Q: model(p := paper.row("Table 2")).evaluate(eq17(Q, p)).cost_rate, 10, 5000
        ),
    ),
]
