"""Each equation against the step before it. Eqs 1, 4, 12, 14, 18 and 20 are definitions."""

import sympy as sp

from inventory.audit import Equation
from inventory.papers._symbolic import T, inputs, integral, stock, t
from inventory.papers.singh import equations as paper

p = inputs("a b c theta chi", C1="C_1", C2="C_2", C3="C_3", Ic="I_c", Ie="I_e", tp="t_p")
a, b, c, theta, chi, C1, C2, C3, Ic, Ie, tp = vars(p).values()
R, I, B = paper.R(t, p), paper.eq2(t, T, p), paper.bracket(T, p)
A_cost, B_cost = paper.eq13(T, p), paper.eq19(T, p)

# Eqs 3, 13 and 19 as they are written out. The code builds them from their parts.
eq3 = B / theta * sp.exp(theta * T) - a / theta + b / theta**2 - 2 * c / theta**3
sold = a * T + b * T**2 / 2 + c * T**3 / 3
held = (
    B * (sp.exp(theta * T) - 1) / theta - sold + (b * T + c * T**2) / theta - 2 * c * T / theta**2
)
shared = C3 / T + C1 / (theta * T) * held + (C2 - chi) / T * (eq3 - sold)
eq13 = shared + paper.eq10(T, p) / T - C2 * Ie * T * (a / 2 + b * T / 3 + c * T**2 / 4)
eq19 = shared - C2 * Ie * (sold / T * tp - a * T / 2 - b * T**2 / 6 - c * T**3 / 12)
eq11 = sp.Symbol("p", positive=True) * Ic * T**2 * (a / 2 + b * T / 3 + c * T**2 / 4)

lost, weighted = I.subs(t, 0) - integral(R, t, 0, T), integral(t * R, t, 0, T)
cost = sp.Symbol("TVC_B", positive=True)
marginal = paper.eq21(T, p) + B_cost
eq22 = paper.eq22(T, cost, p)

EQUATIONS = [
    Equation("2", "stock", I, stock(R, theta, T)),
    Equation("3", "order quantity", eq3, I.subs(t, 0)),
    Equation("5", "demand in a cycle", paper.eq5(T, p), integral(R, t, 0, T)),
    Equation("6, 7, 8", "units lost, their cost and salvage", paper.eq6(T, p), lost),
    Equation("9", "holding cost", paper.eq9(T, p), C1 * integral(I, t, 0, T)),
    Equation("10", "interest payable", paper.eq10(T, p), C2 * Ic * integral(I, t, tp, T)),
    Equation("11", "interest earned, case A", eq11, C2 * Ie * weighted, finding="singh-eq-11"),
    Equation("13", "cost, case A", eq13, A_cost),
    Equation("15", "T times its slope", paper.eq15(T, A_cost, p), T * A_cost.diff(T)),
    Equation("16", "its curvature", paper.eq16(T, A_cost, p), A_cost.diff(T).diff(T)),
    Equation(
        "17",
        "interest earned, case B",
        paper.eq17(T, p),
        C2 * Ie * (weighted + (tp - T) * integral(R, t, 0, T)),
    ),
    Equation("19", "cost, case B", eq19, B_cost),
    Equation("21", "T times its slope", paper.eq21(T, p), T * B_cost.diff(T)),
    Equation(
        "22",
        "its curvature",
        eq22,
        marginal.diff(T) / T - 2 * (marginal - cost) / T**2,  # the slope of Eq 21 over T
        finding="singh-eq-22",
    ),
    Equation("Case C", "both costs agree at T = tp", A_cost.subs(T, tp), B_cost.subs(T, tp)),
]
