#include "search/cmaes.hpp"

#include <Eigen/Cholesky>
#include <Eigen/Core>
#include <algorithm>
#include <cmath>
#include <numeric>

namespace tw {

using Vector = Eigen::VectorXd;
using Matrix = Eigen::MatrixXd;

// The covariance's square root is its Cholesky factor (Krause, Arbonès and Igel 2016). That works as well as an
// eigendecomposition, and is a fraction of the code to download.
struct Cmaes::State {
  Rng rng;
  Vector mean;
  double stepSize;
  Vector weights;
  Matrix covariance;
  Vector stepPath;
  Vector covariancePath;
  /// A column for each point: as drawn, and as shaped by the covariance.
  Matrix drawn;
  Matrix shaped;
};

Cmaes::Cmaes(const std::vector<double>& start, double stepSize, int population, Rng rng) {
  const auto n = static_cast<Eigen::Index>(start.size());
  Vector weights(population / 2);
  for (int i = 0; i < weights.size(); ++i) weights[i] = std::log((population + 1) / 2.0 / (i + 1));
  state_ = std::make_unique<State>(State{rng, Vector::Map(start.data(), n), stepSize, weights / weights.sum(),
                                         Matrix::Identity(n, n), Vector::Zero(n), Vector::Zero(n),
                                         Matrix(n, population), Matrix(n, population)});
}

Cmaes::~Cmaes() = default;

Cmaes::Points Cmaes::ask() {
  State& s = *state_;
  for (Eigen::Index i = 0; i < s.drawn.size(); ++i) s.drawn(i) = s.rng.normal();
  const Matrix root = s.covariance.llt().matrixL();
  s.shaped = root.lazyProduct(s.drawn);
  Points points;
  for (Eigen::Index k = 0; k < s.shaped.cols(); ++k) {
    const Vector point = s.mean + s.stepSize * s.shaped.col(k);
    points.emplace_back(point.data(), point.data() + point.size());
  }
  return points;
}

void Cmaes::tell(const std::vector<double>& costs) {
  State& s = *state_;
  const auto n = static_cast<double>(s.mean.size());
  const double parents = 1 / s.weights.squaredNorm();
  const double stepRate = (parents + 2) / (n + parents + 5);
  const double damping = 1 + stepRate + 2 * std::max(0.0, std::sqrt((parents - 1) / (n + 1)) - 1);
  const double pathRate = (4 + parents / n) / (n + 4 + 2 * parents / n);
  const double rankOneRate = 2 / ((n + 1.3) * (n + 1.3) + parents);
  const double rankManyRate =
      std::min(1 - rankOneRate, 2 * (parents - 2 + 1 / parents) / ((n + 2) * (n + 2) + parents));
  const double usualLength = std::sqrt(n) * (1 - 1 / (4 * n) + 1 / (21 * n * n));

  std::vector<int> ranked(costs.size());
  std::iota(ranked.begin(), ranked.end(), 0);
  std::stable_sort(ranked.begin(), ranked.end(), [&](int a, int b) { return costs[a] < costs[b]; });
  Vector drawnStep = Vector::Zero(s.mean.size());
  Vector step = drawnStep;
  s.covariance *= 1 - rankOneRate - rankManyRate;
  const auto stretch = [&](const Vector& direction, double rate) {
    s.covariance += rate * direction.lazyProduct(direction.transpose());
  };
  for (int i = 0; i < s.weights.size(); ++i) {
    drawnStep += s.weights[i] * s.drawn.col(ranked[i]);
    step += s.weights[i] * s.shaped.col(ranked[i]);
    stretch(s.shaped.col(ranked[i]), rankManyRate * s.weights[i]);
  }
  s.mean += s.stepSize * step;
  s.stepPath = (1 - stepRate) * s.stepPath + std::sqrt(stepRate * (2 - stepRate) * parents) * drawnStep;
  const bool isSteady = s.stepPath.norm() < (1.4 + 2 / (n + 1)) * usualLength;
  s.covariancePath =
      (1 - pathRate) * s.covariancePath + (isSteady ? std::sqrt(pathRate * (2 - pathRate) * parents) : 0) * step;
  stretch(s.covariancePath, rankOneRate);
  s.stepSize *= std::exp(stepRate / damping * (s.stepPath.norm() / usualLength - 1));
}

}  // namespace tw
