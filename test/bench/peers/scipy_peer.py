"""SciPy's assignment solvers on an instance file (see instance-file.js), timed as in timing.js."""
import json
import os
import sys
import time

import numpy as np
from scipy.optimize import linear_sum_assignment
from scipy.sparse import csr_matrix
from scipy.sparse.csgraph import min_weight_full_bipartite_matching

path, job = sys.argv[1:3]
with open(path, "rb") as file:
    rows, columns, size, listed = map(int, np.fromfile(file, np.float64, 4))
    c, d = (np.fromfile(file, np.float64, size) for _ in range(2))
    sources, targets = (np.fromfile(file, np.int32, size) for _ in range(2))


def peak():
    if not os.path.exists("/proc/self/status"):
        return 0
    with open("/proc/self/status") as status:
        return next(1024 * int(line.split()[1]) for line in status if line.startswith("VmHWM"))


def dense(weights):
    row, column = linear_sum_assignment(weights.reshape(rows, columns))
    return row * columns + column


def sparse_solver():
    """Parallel edges share a cell. Under "partial", each row gets a dear column of its own."""
    cell_of = sources.astype(np.int64) * columns + targets
    order = np.argsort(cell_of, kind="stable")
    cells, starts, counts = np.unique(cell_of[order], return_index=True, return_counts=True)
    spare = np.arange(rows if job == "partial" else 0)
    at = (np.append(cells // columns, spare), np.append(cells % columns, columns + spare))
    matrix = csr_matrix((np.arange(1.0, len(at[0]) + 1), at), shape=(rows, columns + len(spare)))
    place = matrix.data.astype(np.int64) - 1

    def solve(weights):
        ordered = weights[order]
        least = np.minimum.reduceat(ordered, starts)
        # A stored zero would count as no edge.
        shifted = least - least.min() + 1
        matrix.data = np.append(shifted, np.full(len(spare), 200 * shifted.max()))[place]
        row, column = min_weight_full_bipartite_matching(matrix)
        real = column < columns
        chosen = np.searchsorted(cells, row[real].astype(np.int64) * columns + column[real])
        edges = starts[chosen]
        for i in np.flatnonzero(counts[chosen] > 1):
            edges[i] += ordered[edges[i] : edges[i] + counts[chosen[i]]].argmin()
        return order[edges]

    return solve


def work():
    if job == "plain":
        return c[solve(c)].sum(), 1
    best, steps = np.inf, 0
    while True:
        edges = solve(c - best * d if steps else c)
        steps += 1
        ratio = c[edges].sum() / d[edges].sum()
        if ratio >= best:
            return best, steps
        best = ratio


before = peak()
solve = sparse_solver() if listed else dense
now = time.process_time if os.environ.get("BENCH_CLOCK") == "cpu" else time.perf_counter
times = []
while sum(times) < 1 and (len(times) < 5 or sum(times) < 0.25):
    start = now()
    value, steps = work()
    times.append(now() - start)
seconds = sorted(times)[(len(times) - 1) // 2]
print(json.dumps({"seconds": seconds, "value": value, "subproblems": steps, "bytes": peak() - before}))
