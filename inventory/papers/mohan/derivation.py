"""Each equation against the step before it. Eqs 1, 2 and 6 are definitions."""

import sympy as sp

from inventory.audit import Equation
from inventory.papers._symbolic import T, inputs, integral, t, t1, u
from inventory.papers.mohan.equations import eq4, eq5, eq7, eq9, eq10

p = inputs("A a b c C alpha beta h r pi gamma")
alpha, beta, FACTOR = p.alpha, p.beta, "mohan-holding-factor"
demand = p.a * u**2 + p.b * u + p.c

# The stock to second order in alpha, which is enough to judge formulas of the first order.
x = alpha * (u**beta - t**beta)
stock = integral(demand * (1 + x + x**2 / 2), u, t, t1)
eq3 = (eq4(t1, p) - eq4(t, p)) * (1 - alpha * t**beta)
lost = stock.subs(t, 0) - integral(demand, u, 0, t1)
flat, rising = (sp.expand(integral(weight * stock, t, 0, t1)) for weight in (1, t))
rising_at_0 = eq9(t1, p).diff(p.r).subs(alpha, 0)

EQUATIONS = [
    Equation("3", "stock, reading our copy's αβt as α t^β", eq3, stock, alpha),
    Equation("4", "opening stock", eq4(t1, p), stock.subs(t, 0), alpha),
    Equation("5", "the backlog", eq5(t, t1, p), -integral(demand, u, t1, t)),
    Equation("7", "deterioration cost", eq7(t1, p), p.C * lost, alpha),
    Equation("8", "salvage", p.gamma * eq7(t1, p), p.gamma * p.C * lost, alpha),
    Equation("9", "holding cost", finding=FACTOR),
    Equation("9, h part", "as we read it", eq9(t1, p).diff(p.h), flat, alpha),
    Equation("9, r part", "without its α term", rising_at_0, rising.subs(alpha, 0)),
    Equation("10", "shortage cost"),
    Equation("10", "as we read it", eq10(t1, T, p), -p.pi * integral(eq5(t, t1, p), t, t1, T)),
    Equation("11", "total cost", finding=FACTOR),
]
