"""Times symmetric eigenvalues and least squares beside LAPACK and Arb, and writes peers-spectra.md."""

import argparse
import ctypes
import os
import time
from collections.abc import Callable
from pathlib import Path

os.environ["OPENBLAS_NUM_THREADS"] = "1"

import flint  # type: ignore[import-untyped,unused-ignore]
import numpy as np
import solvers
from compare import ROOT, processor
from scipy.linalg import lapack  # type: ignore[import-untyped,unused-ignore]

ORDERS = (10, 50, 200, 1000)
SHAPES = ((100, 10), (1000, 50), (100_000, 10), (4000, 400))
# Beyond these Arb takes minutes.
ARB_ORDER, ARB_MULTIPLICATIONS = 50, 10**7

Work = Callable[[], float]
"""Does the work and returns the widest bound."""


def seconds(work: Callable[[], object]) -> float:
    times: list[float] = []
    while sum(times) < 1 and len(times) < 1000:
        start = time.perf_counter()
        work()
        times.append(time.perf_counter() - start)
    return min(times)


def row(name: str, ours: Work, plain: Callable[[], object], arb: Work | None) -> str:
    our_time, plain_time = seconds(ours), seconds(plain)
    theirs = f"{1e3 * seconds(arb):,.3f} | {arb():.0e}" if arb else "not run | "
    line = f"| {name} | {1e3 * our_time:,.3f} | {ours():.0e} | {1e3 * plain_time:,.3f} | {our_time / plain_time:.1f} | {theirs} |"
    print(line, flush=True)
    return line


def eigenvalues(library: solvers.Surebox, n: int) -> str:
    half = np.random.default_rng(1).uniform(-1, 1, (n, n))
    a, size, lo, hi = np.asfortranarray(half + half.T), ctypes.c_size_t(n), np.zeros(n), np.zeros(n)
    balls = flint.acb_mat(a.tolist()) if n <= ARB_ORDER else None

    def ours() -> float:
        library.call("symmetric_eigenvalues", solvers.COL_MAJOR, size, a.ctypes, None, size, lo.ctypes, hi.ctypes)
        return float((hi - lo).max())

    def arb() -> float:
        assert balls is not None
        return max(2 * float(value.real.rad()) for value in balls.eig(nonstop=True))

    return row(f"Eigenvalues, {n}", ours, lambda: lapack.dsyevd(a), None if balls is None else arb)


def least_squares(library: solvers.Surebox, m: int, n: int) -> str:
    rng, rows, cols = np.random.default_rng(1), ctypes.c_size_t(m), ctypes.c_size_t(n)
    a, b, lo, hi = np.asfortranarray(rng.uniform(-1, 1, (m, n))), rng.uniform(-1, 1, (m, 1)), np.zeros(n), np.zeros(n)
    balls = [flint.arb_mat(data.tolist()) for data in (a, b) if m * n * n <= ARB_MULTIPLICATIONS]
    room = int(lapack.dgels_lwork(m, n, 1)[0])

    def ours() -> float:
        data = (a.ctypes, None, rows, b.ctypes, None)
        library.call("least_squares", solvers.COL_MAJOR, rows, cols, *data, lo.ctypes, hi.ctypes, ctypes.byref(ctypes.c_int32()))
        return float((hi - lo).max())

    def arb() -> float:
        transposed = balls[0].transpose()
        x = (transposed * balls[0]).solve(transposed * balls[1], nonstop=True, algorithm="precond")
        return max(2 * float(entry.rad()) for entry in x.entries())

    return row(f"Least squares, {m:,} by {n}", ours, lambda: lapack.dgels(a, b, lwork=room), arb if balls else None)


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--library", type=Path, default=ROOT / "target/release/libsurebox.so")
    parser.add_argument("--out", type=Path, default=ROOT / "docs")
    parser.add_argument("--sizes", type=int, default=len(ORDERS), help="how many sizes of each problem to run")
    options = parser.parse_args()
    library = solvers.Surebox(options.library)
    library.call("context_set_time_limit", ctypes.c_double(np.inf))
    lines = [
        "# Eigenvalues and least squares beside LAPACK and Arb\n",
        f"Written by `make bench-peers` on one thread of: {processor()}.",
        "The matrices are random points, and symmetric for eigenvalues. LAPACK is `dsyevd` with vectors, or `dgels`, and proves",
        "nothing. Arb works at 53 bits, with its general eigenvalue solver or on the normal equations. A width is the widest bound.\n",
        "| Problem | Surebox, ms | Width | LAPACK, ms | Ratio of times | Arb, ms | Width |",
        "|---|--:|--:|--:|--:|--:|--:|",
        *(eigenvalues(library, n) for n in ORDERS[: options.sizes]),
        *(least_squares(library, m, n) for m, n in SHAPES[: options.sizes]),
    ]
    (options.out / "peers-spectra.md").write_text("\n".join(lines) + "\n", encoding="utf-8")


if __name__ == "__main__":
    main()
