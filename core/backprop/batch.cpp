#include "backprop/batch.hpp"

namespace tw {

Batch Batch::part(int first, int images) const {
  Batch some(0, size, channels);
  some.count = images;
  some.values.assign(cell(first * area()), cell((first + images) * area()));
  return some;
}

void Batch::append(const Batch& other) {
  count += other.count;
  values.insert(values.end(), other.values.begin(), other.values.end());
}

void Batch::add(const Batch& other, float scale) {
  for (std::size_t i = 0; i < values.size(); ++i) values[i] += scale * other.values[i];
}

}  // namespace tw
