// Modules with no weights, which turn each cell into a block of cells.
#pragma once

#include "backprop/module.hpp"
#include "nn/network.hpp"

namespace tw {

/// A reshape deals a cell's channels out over its block, and an upsample repeats them in each cell of it.
class Enlarge : public Module {
 public:
  Enlarge(Operation operation, Point block, int outputs);
  Batch forward(Batch input, Rng* chance) override;
  Batch backward(Batch gradient, Wanted wanted) override;
  std::string write(const std::string& name, SafeTensors& file) const override;

 private:
  template <class Visit>
  void forEachValue(Batch& small, Batch& large, Visit visit) const;

  bool isReshape_;
  Point block_;
  int outputs_;
};

}  // namespace tw
