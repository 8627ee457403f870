# ---
# jupyter:
#   jupytext:
#     formats: ipynb,py:percent
#   kernelspec:
#     display_name: Python 3
#     language: python
#     name: python3
# ---

# %% [markdown]
# # Audit another paper
#
# You can give verdicts on any paper from a notebook of your own, with no edit to the package. You need its printed values, its inputs, and one function for its equations.
#
# **The paper on this page is made up**, and so are its mistakes. It claims that the best cycle is $T = \sqrt{2K/((h + c\theta)D)}$, with $Q = DT$ and a cost of $2K/T$.

# %% [markdown]
# ## 1. Type in the table
#
# Keep every value as text, exactly as printed, since a final zero shows its precision. A column named after an input sets that input for its row. Write `?` for a value that you cannot read.

# %%
import io

import numpy as np
import pandas as pd

from inventory import Model
from inventory.audit import Paper, show

made_up = """source,theta,T,Q,cost
Table 1,0.01,2.041,244.9,134.16
Table 1,0.02,1.768,212.1,146.97
Table 1,0.03,1.581,198.7,158.75
Table 1,0.04,1.443,173.2,169.71
Table 1,0.05,1.336,?,180.00
Table 1,0.06,1.250,150.0,189.74
"""
printed = pd.read_csv(io.StringIO(made_up), dtype=str)

# %% [markdown]
# The path of a CSV file does as well as a DataFrame.

# %% [markdown]
# ## 2. Write the equations
#
# The function gets one row, with its inputs as attributes, and returns the paper's results under the names of the columns.


# %%
def equations(p):
    T = np.sqrt(2 * p.K / ((p.h + p.c * p.theta) * p.D))
    return {"T": T, "Q": p.D * T, "cost": 2 * p.K / T}


inputs = {"K": 150, "D": 120, "h": 0.4, "c": 20, "theta": 0.04}
Paper(printed=printed, inputs=inputs, equations=equations).table()

# %% [markdown]
# One $Q$ fails among values that hold, so it is a misprint. The whole cost column fails, so it is unexplained: something systematic is going on.

# %% [markdown]
# ## 3. Try a slip
#
# Could the costs have $c\theta/2$ in place of $c\theta$? `p.slip` is false in the as-printed reading and true in the reconstructed one. While we are here, `p.carry` says that $Q$ may come from the rounded $T$.


# %%
def with_slip(p):
    T = equations(p)["T"]
    priced = p.replace(c=p.c / 2) if p.slip("half-spoilage") else p
    return {"T": T, "Q": p.D * p.carry(T, "T"), "cost": equations(priced)["cost"]}


def model(p):
    return Model(demand=p.D, order_cost=p.K, holding_cost=p.h, unit_cost=p.c, deterioration=p.theta)


paper = Paper(printed=printed, inputs=inputs, equations=with_slip, model=model)
paper.table()

# %% [markdown]
# One slip regenerates the whole column. `paper.audit()` gives the verdicts as a DataFrame.

# %% [markdown]
# ## 4. Ask what it costs
#
# We gave the paper a `model`, so the library can price its printed cycles.

# %%
show(paper.consequences())

# %% [markdown]
# ## The printed-value format
#
# One line of the file is one row of a table, or one example. An empty cell is skipped. The names of inputs and values are symbols, so their case matters.
#
# | column | holds |
# |---|---|
# | `source` | where it is printed, such as `Table 2`; the default is `Table 1` |
# | `row` | a label, unique in its source; the default lists the row's own inputs |
# | the name of an input | that input's value in this row |
# | `parameter`, `change` | inputs, separated by spaces, and the per cent by which this row changes them |
# | `note` | anything that a reader should know about your copy |
# | any other name | a printed value, which the equations must return |

# %% [markdown]
# ## Contribute a chapter
#
# 1. Copy a folder of `inventory/papers/`, such as `kumar`, and set its `key` to the folder's name and its `POSITION`. Put the tables in `printed/`, one function for each numbered equation in `equations.py`, and the readings, derivation, claims and findings in the files of those names.
# 2. Write `book/NAME.py` in the shape of the other chapters, and add one line to `_toc.yml`. The scoreboard, the errata, the command line and the assignments find the paper by themselves.
# 3. Run `make refresh`, then `make test`. The tests insist that every flagged value, failed equation and failed claim points to a finding.
#
# Say what is printed, what you get and what regenerates it, never what the authors did or meant. A slip should account for several values. What resists stays unexplained.
