// A search that needs no gradients. It draws points from a Gaussian, and moves the mean towards the better half. It
// also stretches the Gaussian along the steps that paid, and lengthens its steps while they keep one direction. The
// method is Hansen and Ostermeier's (2001), with the Cholesky factor of Krause, Arbonès and Igel 2016.
#pragma once

#include <memory>
#include <vector>

#include "base/random.hpp"

namespace tw {

/// The covariance matrix adaptation evolution strategy (Hansen and Ostermeier 2001). It minimises.
/// Its path may differ between platforms, so recipes hold a search's result, not its settings.
class Cmaes {
 public:
  using Points = std::vector<std::vector<double>>;

  Cmaes(const std::vector<double>& start, double stepSize, int population, Rng rng);
  ~Cmaes();

  Points ask();
  /// One cost for each point of the last `ask`.
  void tell(const std::vector<double>& costs);

 private:
  struct State;
  std::unique_ptr<State> state_;
};

}  // namespace tw
