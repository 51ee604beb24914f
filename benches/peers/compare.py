"""Times Surebox beside OpenBLAS, Arb, HiGHS and intvalpy, and writes peers.md and peers.svg."""

import argparse
import math
import os
import platform
import time
from pathlib import Path

os.environ["OPENBLAS_NUM_THREADS"] = "1"

import numpy as np
import solvers
from matplotlib.figure import Figure

ROOT = Path(__file__).resolve().parents[2]
DENSE_SIZES = (2, 5, 10, 30, 100, 300, 1000, 2000)
HULL_SIZES = (2, 3, 5, 8, 10, 12, 15, 20)
# A solver drops out when its next run is expected to take longer than this.
LONGEST_SECONDS = 8.0

Results = dict[str, dict[int, tuple[float, float]]]
"""The seconds and the mean width, by solver and size."""


def random_system(n: int, contraction: float) -> solvers.System:
    """A system whose radius makes the spectral radius of |inv(mid A)| rad A equal to `contraction`."""
    rng = np.random.default_rng(n)
    a = np.asfortranarray(rng.uniform(-1, 1, (n, n)))
    return solvers.System(a, rng.uniform(-1, 1, n), contraction / float(np.abs(np.linalg.inv(a)).sum()))


def measure(work: solvers.Work) -> tuple[float, float]:
    best, deadline = math.inf, time.perf_counter() + 0.5
    while True:
        start = time.perf_counter()
        widths = work()
        best = min(best, time.perf_counter() - start)
        if time.perf_counter() > deadline:
            return best, float(widths.mean())


def compare(contenders: dict[str, solvers.Solver], sizes: list[int], contraction: float) -> Results:
    results: Results = {name: {} for name in contenders}
    systems = {n: random_system(n, contraction) for n in sizes}
    for name, solver in contenders.items():
        for n, following in zip(sizes, [*sizes[1:], 0], strict=True):
            try:
                results[name][n] = seconds, _ = measure(solver(systems[n]))
            except TimeoutError:
                break
            print(f"{name}, n = {n}: {seconds:.3g} s", flush=True)
            if seconds * (following / n) ** 2.5 > LONGEST_SECONDS:
                break
    return results


def table(results: Results) -> str:
    def cell(figures: tuple[float, float] | None) -> str:
        if figures is None:
            return "not run"
        seconds, width = figures
        return f"{1e3 * seconds:,.3f} ms" + ("" if math.isnan(width) else f", width {width:.4g}")

    sizes = sorted({n for runs in results.values() for n in runs})
    rows = [["n", *results], ["---"] * (len(results) + 1)]
    rows += [[str(n), *(cell(runs.get(n)) for runs in results.values())] for n in sizes]
    return "".join(f"| {' | '.join(row)} |\n" for row in rows)


def plot(sections: dict[str, Results], path: Path) -> None:
    figure = Figure(figsize=(13, 7), layout="constrained")
    for column, (title, results) in enumerate(sections.items()):
        for row, label in enumerate(("seconds", "mean width")):
            axes = figure.add_subplot(2, len(sections), row * len(sections) + column + 1)
            for name, runs in results.items():
                axes.loglog(list(runs), [figures[row] for figures in runs.values()], "o-", label=name)
            axes.set(title=title, xlabel="n", ylabel=label)
            axes.legend()
    for panel in figure.axes:
        panel.tick_params(axis="x", which="minor", labelbottom=False)
    figure.savefig(path, metadata={"Date": None})


def processor() -> str:
    info = Path("/proc/cpuinfo")
    lines = info.read_text().splitlines() if info.exists() else []
    return next((line.split(": ")[1] for line in lines if line.startswith("model name")), platform.machine())


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--library", type=Path, default=ROOT / "target/release/libsurebox.so")
    parser.add_argument("--out", type=Path, default=ROOT / "docs")
    parser.add_argument("--largest", type=int, default=max(DENSE_SIZES), help="the largest n")
    options = parser.parse_args()
    ours = solvers.Surebox(options.library)
    dense, hulls = ([n for n in sizes if n <= options.largest] for sizes in (DENSE_SIZES, HULL_SIZES))
    point = {"Surebox AUTO": ours.solver(solvers.AUTO), "OpenBLAS (no proof)": solvers.openblas, "Arb": solvers.arb}
    interval = {"Surebox HBR": ours.solver(solvers.HBR), "Arb": solvers.arb, "intvalpy HBR": solvers.intvalpy_hbr}
    sections = {
        "Point systems": compare(point, dense, 0),
        "Interval enclosures": compare(interval, dense, 0.1),
        "Exact hulls": compare({"Surebox": ours.solver(None), "HiGHS (no proof)": solvers.highs}, hulls, 0.5),
    }
    plot(sections, options.out / "peers.svg")
    introduction = (
        f"# Linear solvers compared\n\nWritten by `make bench-peers` on one thread of: {processor()}.\n"
        "Midpoints are uniform in [-1, 1]. All radii are equal, with ρ(|mid A⁻¹| rad A) = 0.1 for enclosures and\n"
        "0.5 for hulls. Widths are means over the unknowns. Times include the call from Python. A solver drops out\n"
        f"when its next run would take over {LONGEST_SECONDS:.0f} s.\n\n![Times and widths](peers.svg)\n"
    )
    tables = "".join(f"\n## {title}\n\n{table(results)}" for title, results in sections.items())
    (options.out / "peers.md").write_text(introduction + tables, encoding="utf-8")


if __name__ == "__main__":
    main()
