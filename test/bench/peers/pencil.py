"""Reads K and M as harness/peers.ts writes them, and factorises as SciPy does best for a symmetric matrix."""
import numpy as np
from scipy import sparse
from scipy.sparse.linalg import splu


def read_pencil(path):
    with open(path, "rb") as file:
        matrices = []
        for _ in range(2):
            size, entries = np.fromfile(file, np.int32, 2)
            start, row = np.fromfile(file, np.int32, size + 1), np.fromfile(file, np.int32, entries)
            lower = sparse.csc_matrix((np.fromfile(file, np.float64, entries), row, start), (size, size))
            matrices.append((lower + sparse.tril(lower, -1).T).tocsc())
        return matrices


def factorise(a):
    return splu(a, permc_spec="MMD_AT_PLUS_A", diag_pivot_thresh=0, options={"SymmetricMode": True})
