// The lowest modes of K x = λ M x by Spectra's shift-invert Lanczos on a CHOLMOD factor.
// spectra FILE COUNT RUNS prints the median seconds of a solve, and the eigenvalues.
#include <Eigen/CholmodSupport>
#include <Eigen/Sparse>
#include <Spectra/MatOp/SparseSymMatProd.h>
#include <Spectra/SymGEigsShiftSolver.h>
#include <algorithm>
#include <chrono>
#include <cstdio>
#include <fstream>
#include <vector>

using Sparse = Eigen::SparseMatrix<double>;

// As harness/peers.ts writes it: the lower triangle in compressed columns.
Sparse read(std::ifstream& file) {
  int head[2];
  file.read(reinterpret_cast<char*>(head), sizeof head);
  Sparse a(head[0], head[0]);
  a.resizeNonZeros(head[1]);
  file.read(reinterpret_cast<char*>(a.outerIndexPtr()), 4L * (head[0] + 1));
  file.read(reinterpret_cast<char*>(a.innerIndexPtr()), 4L * head[1]);
  file.read(reinterpret_cast<char*>(a.valuePtr()), 8L * head[1]);
  return a;
}

struct Inverse {
  using Scalar = double;
  const Sparse& k;
  Eigen::CholmodDecomposition<Sparse, Eigen::Lower> factor;
  explicit Inverse(const Sparse& stiffness) : k(stiffness) {}
  Eigen::Index rows() const { return k.rows(); }
  Eigen::Index cols() const { return k.cols(); }
  void set_shift(double) { factor.compute(k); }
  void perform_op(const double* x, double* y) const {
    Eigen::Map<Eigen::VectorXd>(y, rows()) = factor.solve(Eigen::Map<const Eigen::VectorXd>(x, rows()));
  }
};

int main(int, char** argv) {
  std::ifstream file(argv[1], std::ios::binary);
  const Sparse k = read(file), m = read(file);
  const int count = std::atoi(argv[2]), runs = std::atoi(argv[3]);
  std::vector<double> seconds;
  Eigen::VectorXd values;
  for (int run = 0; run < runs; run++) {
    const auto start = std::chrono::steady_clock::now();
    Inverse inverse(k);
    Spectra::SparseSymMatProd<double> mass(m);
    Spectra::SymGEigsShiftSolver<Inverse, decltype(mass), Spectra::GEigsMode::ShiftInvert> solver(inverse, mass, count, std::max(2 * count + 1, 20), 0.0);
    solver.init();
    solver.compute(Spectra::SortRule::LargestMagn, 1000, 1e-8, Spectra::SortRule::SmallestAlge);
    if (solver.info() != Spectra::CompInfo::Successful) return 1;
    values = solver.eigenvalues();
    seconds.push_back(std::chrono::duration<double>(std::chrono::steady_clock::now() - start).count());
  }
  std::sort(seconds.begin(), seconds.end());
  std::printf("{\"seconds\": %g, \"eigenvalues\": [", seconds[runs / 2]);
  for (int i = 0; i < values.size(); i++) std::printf("%s%.17g", i ? ", " : "", values[i]);
  std::printf("]}\n");
}
