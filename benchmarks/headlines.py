"""Write the README's figures from the manual's tables, so that the two cannot disagree."""

from __future__ import annotations

import re
from collections.abc import Iterable
from pathlib import Path

from .study.page import filled

ROOT = Path(__file__).resolve().parents[1]
# A table's cells, by the first cell of their row and by their heading.
Table = dict[str, dict[str, str]]


def _table(page: str, mark: str) -> Table:
    """Read the first table after a comment of that name."""
    text = (ROOT / "docs" / page).read_text(encoding="utf-8").partition(f"{mark} -->")[2]
    lines = re.findall(r"(?m)(?:^\|.*\n)+", text)[0].splitlines()
    headings, _, *rows = ([cell.strip(" `") for cell in line.split("|")[1:-1]] for line in lines)
    return {row[0]: dict(zip(headings, row)) for row in rows}


def _range(cells: Iterable[str], form: str = "{:g}%") -> str:
    """Give the least and the greatest of the figures that some cells begin with."""
    figures = sorted(float(cell.split()[0]) for cell in cells)
    return " to ".join(dict.fromkeys(map(form.format, (figures[0], figures[-1]))))


def _study(name: str) -> Table:
    return _table("accuracy.md", f"study: {name}")


def _column(table: Table, heading: str) -> list[str]:
    return [row[heading] for row in table.values()]


def _power() -> str:
    power = _study("terms-power")
    late = power["season three weeks later"]
    every = _column(power, "Ohio") + _column(power, "Texas")
    return (
        f"SigTerms {_range([late['Ohio'], late['Texas']])} for a season three weeks late, and "
        f"{_range(every)} over {len(power)} kinds of cluster"
    )


def _paper() -> str:
    ours = [
        row["SigTerms"]
        for cell, row in _study("terms-curves").items()
        if re.fullmatch(r"Δ\d, one variable", cell)
    ]
    means = {method: row["Power"] for method, row in _study("averages-one").items()}
    auto = means.pop("SigFSS auto")
    del means["Omnibus"]
    best = max(means.values(), key=lambda cell: float(cell.split()[0]))
    return (
        f"SigTerms {_range(ours)}, SigFSS with automatic K {_range([auto])}, the paper's best "
        f"setting {_range([best])}"
    )


def _overlap() -> str:
    bent = {shape: row for shape, row in _study("outlines").items() if "disc" not in shape}
    strong, strong_circle, weak, weak_circle = (
        _range(_column(bent, f"{height}, {outline}"), "{:.2f}")
        for height in (2.5, 1.5)
        for outline in ("refined", "circle")
    )
    return (
        f"Strong clusters: {strong} for refined outlines, {strong_circle} for circles. Weak ones: "
        f"{weak}, and {weak_circle}."
    )


def _outbreaks() -> str:
    false, power, real = map(_study, ("alarms-false", "alarms-power", "alarms-real"))
    early, late = (
        f"{row['With a new signal']} of {row['Mornings']}"
        for name, row in real.items()
        if name.startswith("Influenza")
    )
    found = _column(power, "A town") + _column(power, "A district")
    return (
        f"{_range(_column(false, 'At the 5% level'))} false alarms on {len(false)} kinds of map, "
        f"and {_range(found)} of sharp outbreaks found. Real influenza has a new signal in {late} "
        f"weeks, but in {early} while the history is short."
    )


def _speed() -> str:
    time = {job: row["Time"] for job, row in _table("speed.md", "make bench: begin").items()}
    return (
        f"SigTerms on 3,108 US counties {time['counties-recommended']}, or "
        f"{time['counties-no-cluster']} without a cluster; on 85,000 areas "
        f"{time['recommended-85000']}. The Poisson scan of 314 Swiss weeks over any period "
        f"{time['swiss-any-period']}."
    )


def readme() -> str:
    """Give the README with today's figures."""
    alarms, page = _study("terms-false-alarms"), "docs/accuracy.md"
    rows = {
        f"[False alarms]({page}#sigterms) on real populations, at the 5% level": (
            f"SigTerms {_range(_column(alarms, 'False alarms'))} on {len(alarms)} kinds of map"
        ),
        f"[Power]({page}#sigterms) on real populations": _power(),
        f"[Power]({page}#power) on the paper's simulations, one variable": _paper(),
        f"[Overlap]({page}#outlines-and-the-best-set) with long and bent shapes": _overlap(),
        f"[Outbreaks]({page}#the-outbreak-scan), at the 5% level": _outbreaks(),
        "[Speed](docs/speed.md#measurements) on two cores, NumPy and SciPy only": _speed(),
    }
    table = "\n".join(
        f"| {a} | {b} |" for a, b in [("Measured", "Result"), ("---",) * 2, *rows.items()]
    )
    return filled((ROOT / "README.md").read_text(encoding="utf-8"), {"headlines": table})


def renew() -> None:
    """Rewrite the README."""
    (ROOT / "README.md").write_text(readme(), encoding="utf-8")


if __name__ == "__main__":
    renew()
