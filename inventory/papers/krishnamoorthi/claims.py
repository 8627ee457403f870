"""The paper's statements in prose."""

from inventory.audit import Claim, trend
from inventory.papers._claims import convex
from inventory.papers.krishnamoorthi.equations import eq8, eq20
from inventory.papers.krishnamoorthi.readings import model

CLAIMS = [
    trend("Table 1", "Table 1", "theta", "setup deterioration total", "T Q holding"),
    trend("Table 2 (1)", "Table 2", "theta", "setup deterioration total", "T Q holding"),
    trend("Table 2 (2)", "Table 2", "C0", "Q T setup holding deterioration total"),
    trend("Table 2 (3)", "Table 2", "Ch", "setup holding total", "T Q deterioration"),
    trend("Table 3", "Table 3", "theta", "setup deterioration total", "T T1 Q1 Q holding"),
    trend(
        "Table 4 (1)", "Table 4", "theta", "setup deterioration shortage total", "T Q1 Q holding"
    ),
    trend("Table 4 (2)", "Table 4", "C0", "Q T T1 Q1 setup holding deterioration shortage total"),
    trend(
        "Table 4 (3)", "Table 4", "Ch", "setup shortage total", "T Q T1 Q1 deterioration holding"
    ),
    trend("Table 4 (4)", "Table 4", "Cs", "setup holding deterioration total", "T Q shortage"),
    Claim(
        "after Eq 8",
        "The cost of model 1 is convex in T",
        lambda paper: convex(lambda T: eq8(T, paper.row("Example 1")), 0.001, 5),
        lambda paper: convex(
            lambda T: model(paper.row("Example 1")).evaluate(T).cost_rate, 0.001, 5
        ),
    ),
    Claim(
        "after Eq 20",
        "The cost of model 2 is convex in T, for a given T1",
        lambda paper: convex(lambda T: eq20(0.02, T, paper.row("Example 2")), 0.02, 5),
        lambda paper: convex(
            lambda T: model(paper.row("Example 2")).evaluate(T, 0.02).cost_rate, 0.02, 5
        ),
    ),
    Claim(
        "before Eq 21",
        "The cost of model 2 is convex in T1, for a given T",
        lambda paper: convex(lambda T1: eq20(T1, 0.06, paper.row("Example 2")), 0, 0.06),
        lambda paper: convex(
            lambda T1: model(paper.row("Example 2")).evaluate(0.06, T1).cost_rate, 0, 0.06
        ),
    ),
]
