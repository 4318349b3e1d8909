// Convolutions, where a network spends nearly all its time. The plain version comes first and is the definition. The
// tuned one gives the same sums, since it adds the same terms in the same order. It only leaves out the zeros, which
// after a ReLU are about four inputs in five, and works on many outputs at once.
#include "nn/kernels.hpp"

#include <bit>
#include <cstring>
#include <memory>
#include <utility>

#if defined(__wasm_simd128__)
#include <wasm_simd128.h>
#elif defined(__SSE__)
#include <xmmintrin.h>
#endif

namespace tw {

// out[y][x][o] = bias[o] + Σ over ky, kx and c of in[inY][inX][c] · weights[ky][kx][c][o]
// In a convolution, in = out · stride − padding + k. In a transposed one, out = in · stride − padding + k.
void convolvePlainly(const Layer& layer, const Tensor& input, Tensor& output) {
  const auto inputUnder = [&](int out, int k, int stride, int padding) {
    if (layer.operation == Operation::Conv) return out * stride - padding + k;
    return (out + padding - k) % stride == 0 ? (out + padding - k) / stride : -1;
  };
  for (int cell = 0; cell < output.width * output.height; ++cell) {
    const Point out{cell % output.width, cell / output.width};
    float* sums = output.at(out.x, out.y);
    std::copy(layer.bias.begin(), layer.bias.end(), sums);
    for (int tap = 0; tap < layer.kernel.x * layer.kernel.y; ++tap) {
      const Point in{inputUnder(out.x, tap % layer.kernel.x, layer.stride.x, layer.padding.x),
                     inputUnder(out.y, tap / layer.kernel.x, layer.stride.y, layer.padding.y)};
      if (!Rect{0, 0, input.width, input.height}.contains(in)) continue;
      for (int c = 0; c < layer.inputs; ++c) {
        for (int o = 0; o < layer.outputs; ++o)
          sums[o] += input.at(in.x, in.y)[c] * layer.weights[(tap * layer.inputs + c) * layer.outputs + o];
      }
    }
  }
}

namespace {

// WebAssembly SIMD, SSE or NEON, as the compiler's target has it.
using Lanes = float __attribute__((vector_size(16)));
using IndexLanes = std::uint32_t __attribute__((vector_size(16)));
constexpr int kLanes = 4;
/// Outputs are summed in blocks of up to this many vectors. Browsers load all of a block's weights before they multiply
/// any, so a larger block's sums and weights would not fit in the 16 registers.
constexpr int kMostVectors = 6;

Lanes load(const float* values) {
  Lanes lanes;
  std::memcpy(&lanes, values, sizeof lanes);
  return lanes;
}

/// Bit i says that lane i is not zero.
unsigned nonZeroLanes(Lanes lanes) {
  const auto differs = lanes != Lanes{};
#if defined(__wasm_simd128__)
  return wasm_i32x4_bitmask(reinterpret_cast<v128_t>(differs));
#elif defined(__SSE__)
  return _mm_movemask_ps(reinterpret_cast<__m128>(differs));
#else
  return (differs[0] & 1) | (differs[1] & 2) | (differs[2] & 4) | (differs[3] & 8);
#endif
}

/// For each such mask: the numbers of its lanes, and how many they are.
struct LaneList {
  std::array<std::uint32_t, kLanes> lanes;
  int count;
};
constexpr auto kLanesOfMask = [] {
  std::array<LaneList, 1 << kLanes> table{};
  for (unsigned mask = 0; mask < table.size(); ++mask) {
    for (unsigned left = mask; left != 0; left &= left - 1)
      table[mask].lanes[table[mask].count++] = std::countr_zero(left);
  }
  return table;
}();

/// Where the input is not zero, as indices into its values. Invariant: a row's cells are listed in the order in which
/// the kernel's columns meet them, which in a transposed convolution is right to left. So all that one row of the
/// kernel covers is one unbroken part of `indices`.
struct NonZeros {
  std::unique_ptr<std::uint32_t[]> indices;  // NOLINT(modernize-avoid-c-arrays): a vector would fill it first
  /// For each cell in that order, and one more.
  std::vector<int> starts;

  NonZeros(const Tensor& input, bool rightToLeft)
      : indices(new std::uint32_t[input.values.size() + kLanes]), starts(input.width * input.height + 1) {
    const float* values = input.values.data();
    const auto channels = static_cast<std::uint32_t>(input.channels);
    std::uint32_t* next = indices.get();
    for (int y = 0, listed = 0; y < input.height; ++y) {
      for (int x = 0; x < input.width; ++x) {
        std::uint32_t index = (y * input.width + (rightToLeft ? input.width - 1 - x : x)) * channels;
        const std::uint32_t end = index + channels;
        // It always writes four, and keeps those that count. A branch for each value would be a coin toss.
        for (; index + kLanes <= end; index += kLanes) {
          const LaneList& list = kLanesOfMask[nonZeroLanes(load(values + index))];
          IndexLanes four;
          std::memcpy(&four, list.lanes.data(), sizeof four);
          four += index;
          std::memcpy(next, &four, sizeof four);
          next += list.count;
        }
        for (; index < end; ++index) {
          *next = index;
          next += values[index] != 0 ? 1 : 0;
        }
        starts[++listed] = static_cast<int>(next - indices.get());
      }
    }
  }
};

/// One axis of a layer.
struct Axis {
  bool isTransposed;
  int kernel;
  int stride;
  int padding;

  /// The inputs that reach an output are neighbours. These are the leftmost, how many there are, and that one's slot.
  struct Reach {
    int first;
    int count;
    int slot;
  };

  /// Where kernel position `k` is stored. Neighbouring inputs meet neighbouring slots, from left to right. In a
  /// transposed convolution they meet every stride-th position, backwards, so those are stored together.
  int slotOf(int k) const {
    if (!isTransposed) return k;
    int slot = (kernel - 1 - k) / stride;
    for (int phase = 0; phase < k % stride; ++phase) slot += (kernel - phase + stride - 1) / stride;
    return slot;
  }

  std::vector<Reach> reaches(int outputs, int inputs) const {
    std::vector<Reach> all(outputs);
    for (int out = 0; out < outputs; ++out) {
      const int lowest = isTransposed ? floorDiv(out + padding - kernel, stride) + 1 : out * stride - padding;
      const int highest = isTransposed ? (out + padding) / stride : lowest + kernel - 1;
      const int first = std::max(lowest, 0);
      const int count = std::min(highest, inputs - 1) - first + 1;
      if (count > 0) all[out] = {first, count, slotOf(isTransposed ? out + padding - first * stride : first - lowest)};
    }
    return all;
  }
};

/// A layer as the tuned kernel runs it.
struct Plan {
  /// A transposed convolution whose blocks do not overlap is a dense layer that makes a whole block for each cell. With
  /// few outputs, that fills the lanes far better.
  bool makesBlocks;
  int outputs;
  Axis across;
  Axis down;
  /// In a block of outputs. The blocks are of nearly one size.
  int vectors;

  explicit Plan(const Layer& layer) {
    const bool isTransposed = layer.operation == Operation::ConvTranspose;
    makesBlocks =
        isTransposed && layer.kernel == layer.stride && layer.padding == Point{} && layer.outputs < 4 * kLanes;
    outputs = layer.outputs * (makesBlocks ? layer.kernel.x * layer.kernel.y : 1);
    across = makesBlocks ? Axis{false, 1, 1, 0} : Axis{isTransposed, layer.kernel.x, layer.stride.x, layer.padding.x};
    down = makesBlocks ? across : Axis{isTransposed, layer.kernel.y, layer.stride.y, layer.padding.y};
    const int allVectors = (outputs + kLanes - 1) / kLanes;
    const int blocks = (allVectors + kMostVectors - 1) / kMostVectors;
    vectors = (allVectors + blocks - 1) / blocks;
  }

  int blockWidth() const { return vectors * kLanes; }
  /// A block is a row of biases, and then a row of weights for each slot down, slot across and input.
  std::size_t blockSize(int inputs) const {
    return (1 + static_cast<std::size_t>(down.kernel) * across.kernel * inputs) * blockWidth();
  }
};

struct Work {
  const Plan& plan;
  const Tensor& input;
  Tensor& output;
  NonZeros nonZeros{input, plan.across.isTransposed};
  std::vector<Axis::Reach> columns = plan.across.reaches(output.width, input.width);
  std::vector<Axis::Reach> rows = plan.down.reaches(output.height, input.height);
};

/// `V` numbers the vectors. They are unrolled, so that each sum stays in a register.
template <int... V>
void convolveBlock(const Work& work, const float* block, int firstOutput,
                   std::integer_sequence<int, V...> /*vectors*/) {
  constexpr std::size_t kWidth = sizeof...(V) * kLanes;
  const bool isTransposed = work.plan.across.isTransposed;
  const int inputWidth = work.input.width;
  const int inputs = work.input.channels;
  const int slotsAcross = work.plan.across.kernel;
  const float* values = work.input.values.data();
  const std::uint32_t* indices = work.nonZeros.indices.get();
  const int* starts = work.nonZeros.starts.data();
  const std::size_t count = std::min<std::size_t>(kWidth, work.plan.outputs - firstOutput);
  float* out = work.output.values.data() + firstOutput;
  for (const Axis::Reach row : work.rows) {
    for (const Axis::Reach column : work.columns) {
      std::array<Lanes, sizeof...(V)> sums{load(block + V * kLanes)...};
      for (int i = 0; i < row.count; ++i) {
        const int below = isTransposed ? row.count - 1 - i : i;
        const int rowStart = (row.first + below) * inputWidth;
        const int listed = rowStart + (isTransposed ? inputWidth - column.first - column.count : column.first);
        // Added to an input's index, this gives its row of weights. It may wrap around, and the sum then wraps back.
        const std::uint32_t shift =
            1 + ((row.slot + below) * slotsAcross + column.slot - rowStart - column.first) * inputs;
        const std::uint32_t* end = indices + starts[listed + column.count];
        for (const std::uint32_t* index = indices + starts[listed]; index != end; ++index) {
          const float* weights = block + (*index + shift) * kWidth;
          const float value = values[*index];
          ((std::get<V>(sums) += load(weights + V * kLanes) * value), ...);
        }
      }
      if (count == kWidth) {
        (std::memcpy(out + V * kLanes, &std::get<V>(sums), sizeof(Lanes)), ...);
      } else {
        const auto finished = sums;  // a copy, so that the sums themselves can stay in registers
        std::memcpy(out, finished.data(), count * sizeof(float));
      }
      out += work.plan.outputs;
    }
  }
}

template <int Vectors = kMostVectors>
void convolveBlockOf(const Work& work, const float* block, int firstOutput) {
  if (work.plan.vectors == Vectors)
    return convolveBlock(work, block, firstOutput, std::make_integer_sequence<int, Vectors>());
  if constexpr (Vectors > 1) convolveBlockOf<Vectors - 1>(work, block, firstOutput);
}

void runPlan(const Plan& plan, const Layer& layer, const Tensor& input, Tensor& output) {
  const Work work{plan, input, output};
  const auto* block = reinterpret_cast<const float*>(layer.packed.data());
  for (int first = 0; first < plan.outputs; first += plan.blockWidth(), block += plan.blockSize(layer.inputs))
    convolveBlockOf(work, block, first);
}

/// Each cell of `blocks` holds a block of `size` cells, row by row.
void layOutBlocks(const Tensor& blocks, Point size, Tensor& output) {
  const int rowLength = output.width * output.channels;
  const int partLength = size.x * output.channels;
  for (int y = 0; y < output.height; ++y) {
    const float* part = blocks.at(0, y / size.y) + y % size.y * partLength;
    float* row = output.at(0, y);
    for (int start = 0; start < rowLength; start += partLength, part += blocks.channels) {
      for (int i = 0; i < std::min(partLength, rowLength - start); ++i) row[start + i] = part[i];
    }
  }
}

}  // namespace

std::vector<Layer::CacheLine> packWeights(const Layer& layer) {
  const Plan plan(layer);
  const int width = plan.blockWidth();
  const std::size_t blockSize = plan.blockSize(layer.inputs);
  std::vector<float> packed(blockSize * ((plan.outputs + width - 1) / width));
  const auto at = [&](std::size_t row, int output) -> float& {
    return packed[output / width * blockSize + row * width + output % width];
  };
  for (int output = 0; output < plan.outputs; ++output) at(0, output) = layer.bias[output % layer.outputs];
  const float* weight = layer.weights.data();
  for (int tap = 0; tap < layer.kernel.x * layer.kernel.y; ++tap) {
    const std::size_t slot = plan.makesBlocks ? 0
                                              : plan.down.slotOf(tap / layer.kernel.x) * layer.kernel.x +
                                                    plan.across.slotOf(tap % layer.kernel.x);
    const int firstOutput = plan.makesBlocks ? tap * layer.outputs : 0;
    for (int c = 0; c < layer.inputs; ++c) {
      for (int o = 0; o < layer.outputs; ++o) at(1 + slot * layer.inputs + c, firstOutput + o) = *weight++;
    }
  }
  std::vector<Layer::CacheLine> lines(packed.size() * sizeof(float) / sizeof(Layer::CacheLine) + 1);
  std::memcpy(lines.data(), packed.data(), packed.size() * sizeof(float));
  return lines;
}

void convolve(const Layer& layer, const Tensor& input, Tensor& output) {
  const Plan plan(layer);
  if (!plan.makesBlocks) return runPlan(plan, layer, input, output);
  const Point size = layer.kernel;
  Tensor blocks((output.width + size.x - 1) / size.x, (output.height + size.y - 1) / size.y, plan.outputs);
  runPlan(plan, layer, input, blocks);
  layOutBlocks(blocks, size, output);
}

}  // namespace tw
