"""eigsh_files.py K.mtx M.mtx COUNT RUNS is eigsh.py for Matrix Market files."""
import json
import statistics
import sys
import timeit

from pencil import factorise
from scipy.io import mmread
from scipy.sparse.linalg import LinearOperator, eigsh

k, m = (mmread(path).tocsc() for path in sys.argv[1:3])


def solve():
    return eigsh(k, int(sys.argv[3]), m, sigma=0, OPinv=LinearOperator(k.shape, factorise(k).solve, dtype=float), tol=1e-8)[0]


seconds = statistics.median(timeit.repeat(solve, number=1, repeat=int(sys.argv[4])))
print(json.dumps({"seconds": seconds, "eigenvalues": sorted(solve())}))
