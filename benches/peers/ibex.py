"""Runs the command on IBEX's benchmark files, and rewrites docs/ibex.md and its plot.

Usage: ibex.py FOLDER, where FOLDER holds roots/ and minima/, each with its files and a results.tsv.
"""

import csv
import json
import os
import statistics
import subprocess
import sys
import time
from dataclasses import dataclass
from pathlib import Path
from typing import Any

import matplotlib.pyplot as plt

ROOT = Path(__file__).resolve().parents[2]
LIMIT = 10.0
# Below this, IBEX's time is mostly that of starting a process.
SHORTEST_COMPARED = 0.05
JOBS = {
    "roots": ["solve", "--abs-tol", "1e-6", "--rel-tol", "0"],
    "minima": ["minimize", "--abs-tol", "1e-7", "--rel-tol", "1e-3", "--equality-slack", "1e-8"],
}


@dataclass
class Run:
    report: dict[str, Any]
    seconds: float
    megabytes: float

    @property
    def is_complete(self) -> bool:
        return bool(self.report["complete"])


@dataclass
class Row:
    ibex: dict[str, str]
    ours: Run
    scaling: float | None

    @property
    def ibex_finished(self) -> bool:
        return self.ibex["ibex"] == "done"

    @property
    def speedup(self) -> float:
        return float(self.ibex["seconds"]) / (self.ours.seconds if self.ours.is_complete else LIMIT)


def run(job: str, path: Path, threads: int) -> Run:
    options = ["--json", "--threads", str(threads), "--time-limit", str(LIMIT)]
    command = [str(ROOT / "target/release/surebox"), *JOBS[job], str(path), *options]
    start = time.perf_counter()
    timed = subprocess.run(["/usr/bin/time", "-f", "%M", *command], capture_output=True, text=True, check=True)
    return Run(json.loads(timed.stdout), time.perf_counter() - start, int(timed.stderr) / 1000)


def scaling(job: str, path: Path) -> float:
    """One thread's time over two threads', each the best of three."""
    turns = [(run(job, path, 1).seconds, run(job, path, 2).seconds) for _ in range(3)]
    return min(one for one, _ in turns) / min(two for _, two in turns)


def measure(job: str, folder: Path) -> list[Row]:
    rows = []
    with (folder / job / "results.tsv").open() as table:
        for ibex in csv.DictReader(table, delimiter="\t"):
            path = folder / job / ibex["name"]
            ours = run(job, path, 1)
            is_long = ours.is_complete and ours.seconds > 1 and (os.cpu_count() or 1) > 1
            rows.append(Row(ibex, ours, scaling(job, path) if is_long else None))
            print(f"{ibex['name']}: {ours.seconds:.3f} s", flush=True)
    return rows


def answers(job: str, row: Row) -> tuple[str, str]:
    """IBEX's answer and ours."""
    report = row.ours.report
    if job == "minima":
        ends = [(row.ibex["minimum_lo"], row.ibex["minimum_hi"]), (report["minimum"]["lo"], report["minimum"]["hi"])]
        theirs, ours = ("infeasible" if lo == "inf" else f"{float(lo):.6g} to {float(hi):.6g}" for lo, hi in ends)
        return theirs, ours
    verdicts = [box["verdict"] for box in report["boxes"]]
    proved = verdicts.count("unique") + verdicts.count("exists")
    theirs = f"{row.ibex['roots']} + {row.ibex['unproved']}" if row.ibex_finished else ""
    return theirs, f"{proved} + {verdicts.count('unknown')}" if row.ours.is_complete else ""


def summary(rows: list[Row]) -> list[str]:
    easy, hard = [row for row in rows if row.ibex_finished], [row for row in rows if not row.ibex_finished]
    compared = [row.speedup for row in easy if float(row.ibex["seconds"]) >= SHORTEST_COMPARED]
    gains = [row.scaling for row in rows if row.scaling]
    return [
        f"{sum(row.ours.is_complete for row in easy)} of {len(easy)}",
        f"{sum(row.ours.is_complete for row in hard)} of {len(hard)}",
        f"{statistics.geometric_mean(compared):.0f}",
        f"{min(compared):.1f}",
        f"{min(gains):.2f} to {max(gains):.2f} ({len(gains)} files)" if gains else "no such file",
        f"{max(row.ours.megabytes for row in rows):.0f} MB",
    ]


def table(job: str, rows: list[Row]) -> list[str]:
    answer = "proved + unproved" if job == "roots" else "minimum"
    lines = [
        f"| File | IBEX, s | Surebox, s | IBEX, boxes | Surebox, boxes | IBEX, {answer} | Surebox, {answer} |",
        "|---|--:|--:|--:|--:|--:|--:|",
    ]
    for row in rows:
        cells = [
            row.ibex["name"].removesuffix(".bch"),
            row.ibex["seconds"] if row.ibex_finished else "stopped",
            f"{row.ours.seconds:.3f}" if row.ours.is_complete else "stopped",
            row.ibex["boxes"],
            str(row.ours.report["boxes_examined"]),
            *answers(job, row),
        ]
        lines.append(f"| {' | '.join(cells)} |")
    return lines


def plot(results: dict[str, list[Row]]) -> None:
    plt.rcParams.update({"svg.fonttype": "none", "svg.hashsalt": "surebox"})
    figure, panels = plt.subplots(1, len(results), figsize=(9, 4.4), sharey=True, layout="constrained")
    for panel, (job, rows) in zip(panels, results.items(), strict=True):
        for factor in (1, 10, 100):
            panel.plot([1e-3, 20], [1e-3 / factor, 20 / factor], color="0.75", linewidth=0.8, zorder=0)
            panel.annotate(f"{factor}×", (12, 12 / factor), color="0.4")
        for is_finished, marker, label in ((True, "o", "IBEX finished"), (False, ">", "IBEX stopped at 10 s")):
            chosen = [row for row in rows if row.ibex_finished == is_finished]
            theirs = [float(row.ibex["seconds"]) for row in chosen]
            panel.scatter(theirs, [row.ours.seconds for row in chosen], marker=marker, s=18, label=label)
        panel.set(xscale="log", yscale="log", xlim=(2e-3, 30), ylim=(1e-3, 20), title=job, xlabel="IBEX, seconds")
    panels[0].set_ylabel("Surebox, seconds")
    panels[0].legend(loc="upper left")
    figure.savefig(ROOT / "docs/ibex.svg", metadata={"Date": None, "Creator": None})


def main() -> None:
    results = {job: measure(job, Path(sys.argv[1])) for job in JOBS}
    labels = [
        "Finished, of those that IBEX finishes",
        "Finished, of those that it does not",
        f"Times as fast, geometric mean over the files that take IBEX {SHORTEST_COMPARED} s or more",
        "Times as fast, at worst among those",
        "Two threads against one, on searches of over a second, best of three",
        "Most memory",
    ]
    lines = ["| | Roots | Minima |", "|---|--:|--:|"]
    lines += [f"| {' | '.join(cells)} |" for cells in zip(labels, *map(summary, results.values()), strict=True)]
    lines += ["", "![Seconds per file, Surebox against IBEX](ibex.svg)"]
    for job, rows in results.items():
        lines += ["", f"## {job.capitalize()}", "", *table(job, rows)]
    page, heading = ROOT / "docs/ibex.md", "## Summary\n\n"
    page.write_text(page.read_text().split(heading)[0] + heading + "\n".join(lines) + "\n")
    plot(results)


if __name__ == "__main__":
    main()
