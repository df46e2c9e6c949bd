"""newmark.py PENCIL LOADING DT A0 A1 UNKNOWN: average acceleration on one sparse factor, with C = a0 M + a1 K.

LOADING holds the load for a unit ground acceleration and then the record, as doubles. Prints the seconds from the
matrices to the peak displacement of one unknown, and that peak.
"""
import json
import sys
import time

import numpy as np
from pencil import factorise, read_pencil

k, m = read_pencil(sys.argv[1])
load, record = np.split(np.fromfile(sys.argv[2]), [k.shape[0]])
dt, a0, a1 = map(float, sys.argv[3:6])
watched = int(sys.argv[6])

start = time.perf_counter()
c = (a0 * m + a1 * k).tocsr()
solve = factorise((m + dt / 2 * c + dt**2 / 4 * k).tocsc()).solve
k = k.tocsr()
x, v, a = np.zeros((3, k.shape[0]))
peak = 0.0
for ground in record[1:]:
    x += dt * v + dt**2 / 4 * a
    v += dt / 2 * a
    a = solve(ground * load - c @ v - k @ x)
    x += dt**2 / 4 * a
    v += dt / 2 * a
    peak = max(peak, abs(x[watched]))
print(json.dumps({"seconds": time.perf_counter() - start, "peak": peak}))
