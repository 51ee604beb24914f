"""Surebox and its peers behind one interface. A solver does its conversions first and returns the work to time."""

import ctypes
from collections.abc import Callable
from dataclasses import dataclass
from pathlib import Path

import flint  # type: ignore[import-untyped,unused-ignore]
import intvalpy  # type: ignore[import-untyped,unused-ignore]
import numpy as np
from numpy.typing import NDArray
from scipy.linalg.lapack import dgesv  # type: ignore[import-untyped,unused-ignore]
from scipy.optimize import Bounds, LinearConstraint, milp  # type: ignore[import-untyped,unused-ignore]

Array = NDArray[np.float64]
Work = Callable[[], Array]
"""Solves the system and returns the width of each unknown."""

COL_MAJOR, AUTO, HBR, EXACT = 102, 0, 1, 1
HULL_SECONDS = 10.0


@dataclass(frozen=True)
class System:
    """Every entry of `a` and `b` is uncertain by `radius`."""

    a: Array
    b: Array
    radius: float


Solver = Callable[[System], Work]


class Surebox:
    """The shared library, on one thread."""

    def __init__(self, path: Path) -> None:
        self.library = ctypes.CDLL(str(path))
        self.call("context_set_threads", ctypes.c_size_t(1))
        self.call("context_set_time_limit", ctypes.c_double(HULL_SECONDS))

    def call(self, name: str, *arguments: object) -> None:
        if getattr(self.library, f"sbx_{name}")(None, *arguments) != 0:
            raise RuntimeError(f"sbx_{name} failed")

    def solver(self, method: int | None) -> Solver:
        """An enclosure method, or the exact hull for `None`. The time includes copying the system."""

        def prepare(system: System) -> Work:
            n, handle, hull, outcome = len(system.b), ctypes.c_void_p(), ctypes.c_void_p(), ctypes.c_int32()
            size, lo, hi = ctypes.c_size_t(n), np.zeros(n), np.zeros(n)
            ends = [m + sign * system.radius for m in (system.a, system.b) for sign in (-1, 1)]
            a_lo, a_hi, b_lo, b_hi, x_lo, x_hi = (m.ctypes.data_as(ctypes.c_void_p) for m in (*ends, lo, hi))
            data = (a_lo, a_hi, size, b_lo, b_hi) if system.radius else (a_lo, None, size, b_lo, None)

            def work() -> Array:
                self.call("linear_new", COL_MAJOR, size, size, *data, ctypes.byref(handle))
                if method is None:
                    self.call("linear_hull", handle, AUTO, ctypes.byref(hull))
                    self.call("hull_bounds", hull, x_lo, x_hi, None, None, ctypes.byref(outcome))
                    self.library.sbx_hull_result_free(hull)
                else:
                    self.call("linear_enclose", handle, method, x_lo, x_hi, ctypes.byref(outcome))
                self.library.sbx_linear_free(handle)
                if method is None and outcome.value != EXACT:
                    raise TimeoutError
                return hi - lo

            return work

        return prepare


def openblas(system: System) -> Work:
    unproved = np.full(1, np.nan)

    def work() -> Array:
        dgesv(system.a, system.b)
        return unproved

    return work


def arb(system: System) -> Work:
    def balls(m: Array) -> flint.arb_mat:
        return flint.arb_mat([[flint.arb(entry, system.radius) for entry in row] for row in m.tolist()])

    a, b = balls(system.a), balls(system.b[:, None])

    def work() -> Array:
        x = a.solve(b, nonstop=True, algorithm="precond")
        return np.array([2 * float(entry.rad()) for entry in x.entries()])

    return work


def intvalpy_hbr(system: System) -> Work:
    a, b = (intvalpy.Interval(m - system.radius, m + system.radius) for m in (system.a, system.b))
    return lambda: np.array(intvalpy.linear.HBR(a, b).wid, dtype=float)


def highs(system: System) -> Work:
    """The Oettli-Prager inequality as 2n mixed-integer programs in x = plus - minus and one sign per unknown."""
    a, b, radius, n = system.a, system.b, system.radius, len(system.b)
    inverse = np.linalg.inv(a)
    spread = radius * np.abs(inverse).sum(axis=1)
    big = np.diag(1.01 * np.linalg.solve(np.eye(n) - spread[:, None], np.abs(inverse @ b) + spread))
    zero, unit = np.zeros((n, n)), np.eye(n)
    rows = [[a - radius, -a - radius, zero], [-a - radius, a - radius, zero], [unit, zero, -big], [zero, unit, big]]
    limits = np.concatenate([b + radius, radius - b, np.zeros(n), big.diagonal()])
    is_sign = np.arange(3 * n) >= 2 * n
    constraints, bounds = LinearConstraint(np.block(rows), ub=limits), Bounds(0, np.where(is_sign, 1, np.inf))

    def least(direction: Array) -> float:
        cost = np.concatenate([direction, -direction, np.zeros(n)])
        result = milp(cost, constraints=constraints, bounds=bounds, integrality=is_sign, options={"mip_rel_gap": 1e-8})
        return float(result.fun)

    return lambda: np.array([-least(-direction) - least(direction) for direction in unit])
