// Nearly all the work of training is one operation: c += a · b.
#pragma once

#include <cstddef>

namespace tw {

/// A view of numbers that someone else owns. Transposing swaps its strides, and moves nothing.
struct Matrix {
  const float* values;
  int rows;
  int columns;
  int rowStride = columns;
  int columnStride = 1;

  const float& at(int row, int column) const {
    return values[static_cast<std::ptrdiff_t>(row) * rowStride + static_cast<std::ptrdiff_t>(column) * columnStride];
  }
  Matrix transposed() const { return {values, columns, rows, columnStride, rowStride}; }
};

/// a is m×k, b is k×n, and c is m×n, row by row. Each sum starts at c and adds its k terms in order.
void multiplyAddPlainly(Matrix a, Matrix b, float* c);
/// The same sums in the same order, so the same bits. It is fastest when `a` is the one with many zeros.
void multiplyAdd(Matrix a, Matrix b, float* c);

}  // namespace tw
