"""Measures the time and peak memory of sparse solves beside SuperLU, and writes peers-sparse.md."""

import argparse
import ctypes
import multiprocessing
import os
import time
from collections.abc import Callable
from pathlib import Path

os.environ["OPENBLAS_NUM_THREADS"] = "1"

import numpy as np
import solvers
from compare import ROOT, processor
from scipy import sparse  # type: ignore[import-untyped,unused-ignore]
from scipy.sparse.linalg import splu  # type: ignore[import-untyped,unused-ignore]

CSC = 1
# The kind, and the points along each side.
CASES = (
    ("Poisson", 100), ("Poisson", 316), ("Poisson", 1000), ("Poisson in 3-D", 30), ("Plate", 100), ("Plate", 316),
    ("Drift", 100), ("Drift", 316), ("Helmholtz", 100), ("Helmholtz", 316), ("Helmholtz with drift", 316),
)


def matrix(kind: str, side: int) -> sparse.csc_array:
    drift = {"Drift": 30, "Helmholtz with drift": 1 / 16}.get(kind, 0)
    line = sparse.diags_array([-16.0 - drift, 32.0, -16.0 + drift], offsets=[-1, 0, 1], shape=(side, side))
    grid = sparse.kronsum(line, line)
    if kind == "Poisson in 3-D":
        grid = sparse.kronsum(grid, line)
    elif kind == "Plate":
        grid = grid @ grid
    elif kind.startswith("Helmholtz"):
        grid = grid - 3 * sparse.eye_array(side * side)
    return sparse.csc_array(grid)


def surebox(library: Path, a: sparse.csc_array, b: solvers.Array) -> Callable[[], object]:
    ours, size = solvers.Surebox(library), ctypes.c_size_t
    ours.call("context_set_time_limit", ctypes.c_double(np.inf))
    starts, rows, lo, hi = a.indptr.astype(np.int64), a.indices.astype(np.int64), np.zeros(len(b)), np.zeros(len(b))

    def work() -> None:
        handle, outcome, n = ctypes.c_void_p(), ctypes.c_int32(), size(len(b))
        ours.call("sparse_new", CSC, 0, n, n, size(a.nnz), starts.ctypes, rows.ctypes, a.data.ctypes, None, ctypes.byref(handle))
        ours.call("sparse_solve", handle, b.ctypes, None, lo.ctypes, hi.ctypes, ctypes.byref(outcome))
        ours.library.sbx_sparse_free(handle)
        if not (hi - lo).max() <= 1e-15 * abs(hi).max():
            raise RuntimeError("the bounds are more than a few ulps wide")

    return work


def resident_mebibytes(field: str) -> float:
    line = next(line for line in Path("/proc/self/status").read_text().splitlines() if line.startswith(field))
    return int(line.split()[1]) / 1024


def measure(library: Path | None, kind: str, side: int) -> tuple[int, float, float]:
    """The unknowns, the seconds, and the MiB by which the solve raises the memory of a fresh process."""
    a = matrix(kind, side)
    b = np.random.default_rng(1).uniform(-1, 1, a.shape[0])
    work = surebox(library, a, b) if library else lambda: splu(a).solve(b)
    Path("/proc/self/clear_refs").write_text("5")  # forgets the peak so far
    before, times, peak = resident_mebibytes("VmRSS"), list[float](), 0.0
    while sum(times) < 1:
        start = time.perf_counter()
        work()
        times.append(time.perf_counter() - start)
        peak = peak or resident_mebibytes("VmHWM") - before
    return len(b), min(times), peak


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--library", type=Path, default=ROOT / "target/release/libsurebox.so")
    parser.add_argument("--out", type=Path, default=ROOT / "docs")
    options = parser.parse_args()
    lines = [
        "# Sparse solves beside SuperLU\n",
        f"Written by `make bench-peers` on one thread of: {processor()}.",
        "Surebox proves bounds a few ulps wide, and its time includes copying the matrix. SuperLU is SciPy's `splu` with its",
        "defaults, and proves nothing. Memory is the peak that one solve adds to a fresh process. The matrices are five-point",
        "stencils, the square of one for the plate, and a seven-point stencil in 3-D.\n",
        "| Matrix | Unknowns | Surebox | SuperLU | Ratio of times | Surebox, MiB | SuperLU, MiB |",
        "|---|--:|--:|--:|--:|--:|--:|",
    ]
    with multiprocessing.get_context("spawn").Pool(1, maxtasksperchild=1) as pool:
        for kind, side in CASES:
            (n, ours, our_peak), (_, theirs, their_peak) = (pool.apply(measure, (who, kind, side)) for who in (options.library, None))
            lines.append(f"| {kind} | {n:,} | {ours:.3f} s | {theirs:.3f} s | {ours / theirs:.2f} | {our_peak:,.0f} | {their_peak:,.0f} |")
            print(lines[-1], flush=True)
    (options.out / "peers-sparse.md").write_text("\n".join(lines) + "\n", encoding="utf-8")


if __name__ == "__main__":
    main()
