// The safetensors format: the header's length in 8 bytes, a JSON header of names, shapes and offsets, and then the
// numbers, little-endian.
#pragma once

#include <map>
#include <string>
#include <string_view>
#include <vector>

namespace tw {

struct Weights {
  std::vector<int> shape;
  std::vector<float> values;
};

struct SafeTensors {
  std::map<std::string, std::string, std::less<>> metadata;
  std::map<std::string, Weights, std::less<>> tensors;

  /// These throw InputError, naming what is missing or has another shape. A size of 0 in `shape` matches any.
  const std::string& text(std::string_view key) const;
  const Weights& tensor(std::string_view name, const std::vector<int>& shape) const;
};

inline constexpr std::size_t kLargestModelFile = 32 << 20;

/// Reads F16 and F32 tensors. Nothing is allocated that the file's own length does not vouch for.
SafeTensors readSafeTensors(std::string_view bytes);
/// Writes F16 tensors, each weight rounded to the nearest. It must be finite, and within ±kLargestWeight.
std::string writeSafeTensors(const SafeTensors& file);
inline constexpr float kLargestWeight = 65504;

}  // namespace tw
