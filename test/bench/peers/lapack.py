"""lapack.py FILE ORDER RUNS prints the median seconds for every eigenpair of a dense matrix, and of its symmetric part."""
import json
import statistics
import sys
import timeit

import numpy as np
from scipy import linalg

order = int(sys.argv[2])
general = np.fromfile(sys.argv[1]).reshape((order, order), order="F")
symmetric = (general + general.T) / 2
solvers = {"symmetric": lambda: linalg.eigh(symmetric), "general": lambda: linalg.eig(general)}
print(json.dumps({
    name: {"seconds": statistics.median(timeit.repeat(solve, number=1, repeat=int(sys.argv[3]))), "largest": max(abs(solve()[0]))}
    for name, solve in solvers.items()
}))
