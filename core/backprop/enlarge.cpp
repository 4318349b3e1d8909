#include "backprop/enlarge.hpp"

#include "base/text.hpp"

namespace tw {

Enlarge::Enlarge(Operation operation, Point block, int outputs)
    : isReshape_(operation == Operation::Reshape), block_(block), outputs_(outputs) {}

/// Calls `visit(source, copy)` for each number of the large batch.
template <class Visit>
void Enlarge::forEachValue(Batch& small, Batch& large, Visit visit) const {
  const int step = isReshape_ ? block_.x * block_.y : 1;
  for (int i = 0; i < small.cells(); ++i) {
    const Point corner{i % small.size.x * block_.x, i / small.size.x * block_.y};
    for (int y = 0; y < block_.y; ++y) {
      for (int x = 0; x < block_.x; ++x) {
        float* source = small.cell(i) + (isReshape_ ? y * block_.x + x : 0);
        float* copy = large.cell((corner.y + y) * large.size.x + corner.x + x);
        for (int c = 0; c < outputs_; ++c) visit(source[c * step], copy[c]);
      }
    }
  }
}

Batch Enlarge::forward(Batch input, Rng* /*chance*/) {
  Batch output(input.count, {input.size.x * block_.x, input.size.y * block_.y}, outputs_);
  forEachValue(input, output, [](float source, float& copy) { copy = source; });
  return output;
}

Batch Enlarge::backward(Batch gradient, Wanted /*wanted*/) {
  Batch byInput(gradient.count, {gradient.size.x / block_.x, gradient.size.y / block_.y},
                outputs_ * (isReshape_ ? block_.x * block_.y : 1));
  forEachValue(byInput, gradient, [](float& source, float copy) { source += copy; });
  return byInput;
}

std::string Enlarge::write(const std::string& /*name*/, SafeTensors& /*file*/) const {
  if (isReshape_) return cat(R"({"type":"reshape","shape":[)", outputs_, ',', block_.y, ',', block_.x, "]}");
  return cat(R"({"type":"upsample","stride":[)", block_.y, ',', block_.x, "]}");
}

}  // namespace tw
