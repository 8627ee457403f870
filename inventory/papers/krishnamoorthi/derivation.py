"""Each equation against the step before it. Eqs 1, 2, 5, 10 and 11 are definitions."""

import sympy as sp

from inventory.audit import Equation
from inventory.papers._symbolic import T, inputs, integral, stock, t
from inventory.papers.krishnamoorthi import equations as paper

p = inputs("a b D theta", C0="C_0", Ch="C_h", Cd="C_d", Cs="C_s")
a, b, D, theta, C0, Ch, Cd, Cs = vars(p).values()
T1 = sp.Symbol("T_1", positive=True)
H = Ch + theta * Cd
SERIES, TYPOS = "krishnamoorthi-series", "krishnamoorthi-typesetting"


def held(end: sp.Symbol) -> sp.Expr:
    """The integral of the stock as theta goes to 0, which is all that the paper keeps."""
    return integral(integral(a + b * t, t, t, end), t, 0, end)


def cubic(coefficients: list[sp.Expr]) -> sp.Expr:
    return sum(c * T**n for n, c in enumerate(reversed(coefficients)))


def flat(coefficients: list[sp.Expr]) -> sp.Expr:
    """The positive root of a cubic that has no term in T, once its term in T**3 is dropped."""
    return sp.sqrt(-coefficients[3] / coefficients[1])


standard = sp.sqrt(2 * C0 * (H + Cs) / (a * Cs * H))
TC, TC2 = paper.eq8(T, p), paper.eq20(T1, T, p)
backlog = a * (t - T1) + b / 2 * (t**2 - T1**2)
shortage = a / 2 * (T - T1) ** 2 + b / 6 * (T**3 - 3 * T1**2 * T + 2 * T1**3)
curvature = 2 * C0 / T**3 + H * a / 2  # printed alike for both models
by_T1 = H * (2 * a * T1 + 3 * b * T1**2) + Cs * (-2 * a * (T - T1) + 2 * b * (T1**2 - T * T1))
by_T = H * (a * T1**2 + b * T1**3) + Cs * (a * (T**2 - T1**2) + 2 * b / 3 * (T**3 - T1**3))
c2, c1, c0 = sp.Poly(by_T1, T1).all_coeffs()
best_T1 = -2 * c0 / (c1 + sp.sqrt(c1**2 - 4 * c2 * c0))
# Eq 22's coefficients are those that come from putting T1 = Cs T / (H + Cs) into the slope.
condition = sp.collect(sp.expand(2 * T**2 * TC2.diff(T)).subs(T1, Cs * T / (H + Cs)), T, sp.factor)

EQUATIONS = [
    Equation("3", "stock", paper.eq3(t, T, p), stock(a + b * t, theta, T)),
    Equation("4", "order quantity", paper.eq4(T, p), paper.eq3(0, T, p), None, "krishnamoorthi-q"),
    Equation("6", "holding cost for small θ", paper.eq6(T, p), Ch * held(T) / T, theta, SERIES),
    Equation("7", "deterioration cost"),
    Equation("8", "total cost", TC, C0 / T + paper.eq6(T, p) * H / Ch),
    Equation("before 9", "its slope", -C0 / T**2 + H * (a + 2 * b * T) / 2, TC.diff(T)),
    Equation("before 9", "its curvature", curvature, TC.diff(T, 2), finding=TYPOS),
    Equation("9", "the cubic", cubic(paper.eq9(p)), 2 * T**2 * TC.diff(T) / H),
    Equation("after 9", "the cycle at b = 0", sp.sqrt(2 * C0 / (a * H)), flat(paper.eq9(p))),
    Equation("12", "the time at which the stock is zero", T, T1, finding=TYPOS),
    Equation("13", "stock, given Eq 12", paper.eq3(t, T, p), stock(a + b * t, theta, T)),
    Equation("14", "the backlog, taken as positive", backlog, integral(a + b * t, t, T1, t)),
    Equation("15", "opening stock", paper.eq15(T1, p), stock(a + b * t, theta, T1).subs(t, 0)),
    Equation("16", "holding cost before the cut"),
    Equation(
        "17", "holding cost for small θ", paper.eq17(T1, T, p), Ch * held(T1) / T, theta, SERIES
    ),
    Equation("18", "deterioration cost", paper.eq18(T1, T, p), paper.eq17(T1, T, p) * (H / Ch - 1)),
    Equation("19", "shortage cost", paper.eq19(T1, T, p), Cs * integral(backlog, t, T1, T) / T),
    Equation("20", "total cost", (C0 + H * (a * T1**2 + b * T1**3) / 2 + Cs * shortage) / T, TC2),
    Equation("before 21", "its slope in T1", by_T1 / (2 * T), TC2.diff(T1)),
    Equation("21", "best stockout time", paper.eq21(T, p), best_T1, b),
    Equation(
        "before 22", "its slope in T", (by_T - 2 * C0) / (2 * T**2), TC2.diff(T), finding=TYPOS
    ),
    Equation(
        "before 22", "its curvature in T", curvature, sp.expand(TC2.diff(T, 2)), finding=TYPOS
    ),
    Equation(
        "22",
        "the cubic, for T1 = Cs T / S",
        cubic(paper.eq22(p)),
        condition,
        None,
        "krishnamoorthi-cubic-sign",
    ),
    Equation("after 22", "the cycle at b = 0", standard, flat(paper.eq22(p))),
]
