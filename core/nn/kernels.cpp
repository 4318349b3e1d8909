#include "nn/kernels.hpp"

#include <cstring>
#include <utility>

namespace tw {
namespace {

// WebAssembly SIMD, SSE or NEON, as the compiler's target has it.
using Lanes = float __attribute__((vector_size(16)));
constexpr int kLanes = 4;
/// Outputs summed at once. Eight vectors stay in registers, and their weights fill two cache lines.
constexpr int kMostVectors = 8;

int vectorsFor(int outputs) { return (outputs + kLanes - 1) / kLanes; }

/// Splits the outputs into blocks of nearly one size.
int vectorsPerBlock(int outputs) {
  const int blocks = (vectorsFor(outputs) + kMostVectors - 1) / kMostVectors;
  return (vectorsFor(outputs) + blocks - 1) / blocks;
}

Lanes load(const float* values) {
  Lanes lanes;
  std::memcpy(&lanes, values, sizeof lanes);
  return lanes;
}

/// After a ReLU most inputs are zero, so the kernel reads a list of the others.
struct SparseInput {
  struct Entry {
    int offset;  // of this input's weights, within a tap
    float value;
  };
  std::vector<Entry> entries;
  std::vector<int> starts{0};

  SparseInput(const Tensor& input, int blockWidth) : entries(input.values.size() + 1) {
    int count = 0;
    const float* value = input.values.data();
    for (int cell = 0; cell < input.width * input.height; ++cell) {
      for (int c = 0; c < input.channels; ++c, ++value) {
        entries[count] = {c * blockWidth, *value};
        count += static_cast<int>(*value != 0);
      }
      starts.push_back(count);
    }
  }
};

/// Along one axis: the kernel positions that reach each output position, and the inputs under them.
struct Taps {
  struct Tap {
    int kernel;
    int input;
  };
  std::vector<Tap> taps;
  std::vector<int> starts{0};

  Taps(bool transposed, int outputs, int inputs, int kernel, int stride, int padding) {
    for (int out = 0; out < outputs; ++out) {
      for (int k = transposed ? (out + padding) % stride : 0; k < kernel; k += transposed ? stride : 1) {
        const int in = transposed ? (out + padding - k) / stride : out * stride - padding + k;
        if (in >= 0 && in < inputs) taps.push_back({k, in});
      }
      starts.push_back(static_cast<int>(taps.size()));
    }
  }
};

struct Work {
  const Layer& layer;
  const SparseInput& sparse;
  const Taps& rows;
  const Taps& columns;
  int inputWidth;
  Tensor& output;
};

template <int... V>
void convolveBlock(const Work& work, const float* block, int firstOutput,
                   std::integer_sequence<int, V...> /*vectors*/) {
  constexpr int kWidth = sizeof...(V) * kLanes;
  const int count = std::min(kWidth, work.layer.outputs - firstOutput);
  const std::ptrdiff_t tapSize = static_cast<std::ptrdiff_t>(work.layer.inputs) * kWidth;
  const SparseInput::Entry* entries = work.sparse.entries.data();
  for (int y = 0; y < work.output.height; ++y) {
    for (int x = 0; x < work.output.width; ++x) {
      std::array<Lanes, sizeof...(V)> sums{load(block + V * kLanes)...};
      for (int r = work.rows.starts[y]; r < work.rows.starts[y + 1]; ++r) {
        for (int c = work.columns.starts[x]; c < work.columns.starts[x + 1]; ++c) {
          const auto [ky, inY] = work.rows.taps[r];
          const auto [kx, inX] = work.columns.taps[c];
          const float* tap = block + kWidth + (ky * work.layer.kernel.x + kx) * tapSize;
          const int cell = inY * work.inputWidth + inX;
          const SparseInput::Entry* end = entries + work.sparse.starts[cell + 1];
          for (const SparseInput::Entry* entry = entries + work.sparse.starts[cell]; entry != end; ++entry) {
            const float* weights = tap + entry->offset;
            const float value = entry->value;
            ((std::get<V>(sums) += load(weights + V * kLanes) * value), ...);
          }
        }
      }
      float* out = work.output.at(x, y) + firstOutput;
      if (count == kWidth) {
        (std::memcpy(out + V * kLanes, &std::get<V>(sums), sizeof(Lanes)), ...);
      } else {
        const auto finished = sums;  // a copy, so that the sums themselves can stay in registers
        for (int i = 0; i < count; ++i) out[i] = finished[i / kLanes][i % kLanes];
      }
    }
  }
}

template <int Vectors = kMostVectors>
void convolveBlockOf(int vectors, const Work& work, const float* block, int firstOutput) {
  if (vectors == Vectors) return convolveBlock(work, block, firstOutput, std::make_integer_sequence<int, Vectors>());
  if constexpr (Vectors > 1) convolveBlockOf<Vectors - 1>(vectors, work, block, firstOutput);
}

}  // namespace

// For each block of outputs: its biases, then its weights for each tap and input.
std::vector<Layer::CacheLine> packWeights(const Layer& layer) {
  const int width = vectorsPerBlock(layer.outputs) * kLanes;
  std::vector<float> packed;
  for (int first = 0; first < layer.outputs; first += width) {
    const int count = std::min(width, layer.outputs - first);
    const auto append = [&](const float* values) {
      packed.insert(packed.end(), values + first, values + first + count);
      packed.resize(packed.size() + width - count);
    };
    append(layer.bias.data());
    for (std::size_t row = 0; row < layer.weights.size(); row += layer.outputs) append(layer.weights.data() + row);
  }
  std::vector<Layer::CacheLine> lines(packed.size() / 16 + 1);
  std::memcpy(lines.data(), packed.data(), packed.size() * sizeof(float));
  return lines;
}

void convolve(const Layer& layer, const Tensor& input, Tensor& output) {
  const int vectors = vectorsPerBlock(layer.outputs);
  const int width = vectors * kLanes;
  const bool transposed = layer.operation == Operation::ConvTranspose;
  const SparseInput sparse(input, width);
  const Taps rows(transposed, output.height, input.height, layer.kernel.y, layer.stride.y, layer.padding.y);
  const Taps columns(transposed, output.width, input.width, layer.kernel.x, layer.stride.x, layer.padding.x);
  const Work work{layer, sparse, rows, columns, input.width, output};
  const std::size_t blockSize = (1 + layer.weights.size() / layer.outputs) * width;
  const auto* block = reinterpret_cast<const float*>(layer.packed.data());
  for (int first = 0; first < layer.outputs; first += width, block += blockSize)
    convolveBlockOf(vectors, work, block, first);
}

}  // namespace tw
