#include "backprop/matrix.hpp"

#include <algorithm>
#include <array>
#include <cstring>
#include <utility>
#include <vector>

namespace tw {

void multiplyAddPlainly(Matrix a, Matrix b, float* c) {
  for (int row = 0; row < a.rows; ++row) {
    for (int column = 0; column < b.columns; ++column) {
      for (int k = 0; k < a.columns; ++k) c[row * b.columns + column] += a.at(row, k) * b.at(k, column);
    }
  }
}

// The tuned twin differs in three ways.
// 1. One-hot tiles and ReLUs make most of `a` zero, so it lists the rest, and skips the zeros.
// 2. It copies `b` a panel at a time, kDepth rows of up to kMostVectors vectors, which stays in the nearest cache.
// 3. It keeps a panel's width of sums in SIMD registers. The lanes are different sums, so none is reordered.
namespace {

constexpr int kLanes = 4;
using Lanes = float __attribute__((vector_size(kLanes * sizeof(float))));
constexpr int kMostVectors = 8;
constexpr int kDepth = 256;
/// Rows of `a` that are listed at once.
constexpr int kBand = 256;

/// A term of a sum: a value of `a`, and the row of the panel that it scales.
struct Term {
  int panelRow;
  float value;
};

struct Scratch {
  /// A row has a spare term, which also keeps the rows from sharing one set of the cache.
  std::array<std::array<Term, kDepth + 1>, kBand> terms;
  std::array<int, kBand> counts;
  std::array<std::array<Lanes, kMostVectors>, kDepth> panel;
};

/// Four rows at a time and with no branch: a zero is written too, but the next term overwrites it.
template <int... R>
void listRows(Matrix a, int first, Scratch& scratch, std::integer_sequence<int, R...> /*rows*/) {
  std::array<Term*, sizeof...(R)> ends{scratch.terms[first + R].data()...};
  const float* column = &a.at(first, 0);
  for (int k = 0; k < a.columns; ++k, column += a.columnStride) {
    const auto list = [k](Term*& end, float value) {
      *end = {k, value};
      end += static_cast<int>(value != 0);
    };
    (list(std::get<R>(ends), column[R * a.rowStride]), ...);
  }
  ((scratch.counts[first + R] = static_cast<int>(std::get<R>(ends) - scratch.terms[first + R].data())), ...);
}

void listTerms(Matrix a, Scratch& scratch) {
  int row = 0;
  for (; row + 4 <= a.rows; row += 4) listRows(a, row, scratch, std::make_integer_sequence<int, 4>());
  for (; row < a.rows; ++row) listRows(a, row, scratch, std::make_integer_sequence<int, 1>());
}

Lanes load(const float* values) {
  Lanes lanes;
  std::memcpy(&lanes, values, sizeof lanes);
  return lanes;
}

void copyPanel(Matrix b, Scratch& scratch) {
  const int whole = b.columns / kLanes;
  const std::ptrdiff_t step = b.columnStride;
  for (int k = 0; k < b.rows; ++k) {
    auto& row = scratch.panel[k];
    const float* source = &b.at(k, 0);
    for (int v = 0; v < whole; ++v, source += kLanes * step)
      row[v] = step == 1 ? load(source) : Lanes{source[0], source[step], source[2 * step], source[3 * step]};
    if (whole * kLanes == b.columns) continue;
    Lanes rest{};
    for (int lane = 0; lane < b.columns % kLanes; ++lane) rest[lane] = source[lane * step];
    row[whole] = rest;
  }
}

/// Where a panel's sums go: `rows` × `columns` of c.
struct Target {
  float* values;
  int rows;
  int columns;
  int rowStride;
};

template <int... V>
void addPanel(const Scratch& scratch, Target c, std::integer_sequence<int, V...> /*vectors*/) {
  std::array<float, sizeof...(V) * kLanes> padded{};
  const bool isWhole = c.columns == static_cast<int>(padded.size());
  for (int row = 0; row < c.rows; ++row, c.values += c.rowStride) {
    if (!isWhole) std::copy_n(c.values, c.columns, padded.data());
    float* out = isWhole ? c.values : padded.data();
    std::array<Lanes, sizeof...(V)> sums{load(out + V * kLanes)...};
    const Term* end = scratch.terms[row].data() + scratch.counts[row];
    for (const Term* term = scratch.terms[row].data(); term != end; ++term) {
      const auto& scaled = scratch.panel[term->panelRow];
      const float value = term->value;
      ((std::get<V>(sums) += std::get<V>(scaled) * value), ...);
    }
    (std::memcpy(out + V * kLanes, &std::get<V>(sums), sizeof(Lanes)), ...);
    if (!isWhole) std::copy_n(padded.data(), c.columns, c.values);
  }
}

template <int Vectors = kMostVectors>
void addPanelOfAnyWidth(const Scratch& scratch, Target c) {
  if (c.columns > (Vectors - 1) * kLanes) return addPanel(scratch, c, std::make_integer_sequence<int, Vectors>());
  if constexpr (Vectors > 1) addPanelOfAnyWidth<Vectors - 1>(scratch, c);
}

Matrix part(Matrix whole, int row, int rows, int column, int columns) {
  return {&whole.at(row, column), std::min(rows, whole.rows - row), std::min(columns, whole.columns - column),
          whole.rowStride, whole.columnStride};
}

}  // namespace

void multiplyAdd(Matrix a, Matrix b, float* c) {
  static thread_local std::vector<Scratch> memory(1);
  Scratch& scratch = memory.front();
  const int vectors = (b.columns + kLanes - 1) / kLanes;
  const int panels = (vectors + kMostVectors - 1) / kMostVectors;
  const int width = (vectors + panels - 1) / panels * kLanes;
  for (int row = 0; row < a.rows; row += kBand) {
    for (int k = 0; k < a.columns; k += kDepth) {
      const Matrix band = part(a, row, kBand, k, kDepth);
      listTerms(band, scratch);
      for (int column = 0; column < b.columns; column += width) {
        const Matrix panel = part(b, k, kDepth, column, width);
        copyPanel(panel, scratch);
        addPanelOfAnyWidth(
            scratch, {c + static_cast<std::ptrdiff_t>(row) * b.columns + column, band.rows, panel.columns, b.columns});
      }
    }
  }
}

}  // namespace tw
