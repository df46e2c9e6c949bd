"""eigsh.py FILE COUNT RUNS prints the median seconds of a shift-invert solve by ARPACK, and the eigenvalues."""
import json
import statistics
import sys
import time

from pencil import factorise, read_pencil
from scipy.sparse.linalg import LinearOperator, eigsh

k, m = read_pencil(sys.argv[1])
seconds = []
for _ in range(int(sys.argv[3])):
    start = time.perf_counter()
    inverse = LinearOperator(k.shape, factorise(k).solve, dtype=float)
    values = eigsh(k, int(sys.argv[2]), m, sigma=0, OPinv=inverse, tol=1e-8, return_eigenvectors=False)
    seconds.append(time.perf_counter() - start)
print(json.dumps({"seconds": statistics.median(seconds), "eigenvalues": sorted(values)}))
