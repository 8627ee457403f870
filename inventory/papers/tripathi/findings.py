"""What does not hold in Tripathi's paper."""

import pandas as pd

from inventory.audit import Finding, Paper
from inventory.papers._evidence import printed_and_exact, stray_cells


def effect_of_h(paper: Paper) -> pd.DataFrame:
    columns = {"Table 3": "beta=0.2", "Table 4": "k=410", "Table 5": "k=410"}
    tables = {
        source: printed_and_exact(
            paper, [paper.row(source, f"h={h}, {column}") for h in (30, 60)], "Q T TIC"
        )
        for source, column in columns.items()
    }
    return pd.concat(tables)


FINDINGS = [
    Finding(
        id="tripathi-effect-of-h",
        title="The text has the effect of the holding cost backwards",
        place="Section 5, (c)(ii), (d)(ii) and (e)(ii); Section 6",
        kind="claim",
        changes_conclusion=True,
        printed="""
            In Section 5 a higher $h$ is said to raise the order quantity and the cycle, and to
            lower the cost. Section 6 says first that it raises the cost, then that it lowers it.
            """,
        found="""
            It does the opposite, in the paper's own Tables 3 to 5, in Eqs 11 and 22 and in the
            exact model. Those tables list $h$ in falling order, so reading down a column gives the
            directions that the text reports. The remarks on Tables 1 and 2 have them right.
            """,
        evidence=effect_of_h,
    ),
    stray_cells(
        "tripathi",
        "Tables 1 to 4",
        "Some have one wrong digit, others several. In Table 4, T and TIC at h = 35, k = 430 "
        "repeat the cells to their right. A cycle that ends in 0 is right if that zero only pads. "
        "No order quantity is among them.",
    ),
]
