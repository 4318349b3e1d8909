// The block of numbers that passes between layers in training: values going forwards, and gradients going back.
#pragma once

#include <vector>

#include "backprop/matrix.hpp"
#include "base/geometry.hpp"

namespace tw {

/// Several images of channel vectors, in the order [image][row][column][channel].
struct Batch {
  int count = 0;
  Point size;
  int channels = 0;
  std::vector<float> values;

  Batch() = default;
  /// All zeros.
  Batch(int images, Point cells, int depth)
      : count(images), size(cells), channels(depth), values(static_cast<std::size_t>(this->cells()) * depth) {}

  int area() const { return size.x * size.y; }
  int cells() const { return count * area(); }
  int length() const { return static_cast<int>(values.size()); }
  float* cell(int index) { return values.data() + static_cast<std::ptrdiff_t>(index) * channels; }
  const float* cell(int index) const { return values.data() + static_cast<std::ptrdiff_t>(index) * channels; }
  /// A row for each cell.
  Matrix asMatrix() const { return {values.data(), cells(), channels}; }
  Batch zerosLike() const { return {count, size, channels}; }

  /// Some of the images.
  Batch part(int first, int images) const;
  /// Puts the other's images after these.
  void append(const Batch& other);
  void add(const Batch& other, float scale = 1);
};

}  // namespace tw
