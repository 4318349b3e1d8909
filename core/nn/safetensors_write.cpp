// Writes the format of safetensors.hpp, with weights rounded to 16 bits.
#include <cmath>
#include <cstring>

#include "base/json.hpp"
#include "nn/safetensors.hpp"

namespace tw {
namespace {

/// A 16-bit float has a sign, 5 bits of exponent and 10 of fraction. Ties round to even, as in PyTorch.
std::uint32_t toHalf(float value) {
  const float size = std::fabs(value) < kLargestWeight ? std::fabs(value) : kLargestWeight;
  const std::uint32_t sign = value < 0 ? 0x8000 : 0;
  // Below the smallest exponent, it counts in steps of 2^-24. Adding 2^23 rounds to a whole number.
  if (size < 0x1p-14F) return sign | static_cast<std::uint32_t>(size * 0x1p24F + 0x1p23F - 0x1p23F);
  std::uint32_t bits = 0;
  std::memcpy(&bits, &size, sizeof bits);
  constexpr std::uint32_t kBiasGap = (127 - 15) << 23;
  return sign | (bits - kBiasGap + 0xFFF + (bits >> 13 & 1)) >> 13;
}

void appendLittleEndian(std::string& bytes, std::uint64_t value, int size) {
  for (int i = 0; i < size; ++i) bytes += static_cast<char>(value >> 8 * i & 0xFF);
}

}  // namespace

std::string writeSafeTensors(const SafeTensors& file) {
  Json header;
  for (const auto& [key, text] : file.metadata) header["__metadata__"][key] = text;
  std::string data;
  for (const auto& [name, tensor] : file.tensors) {
    const std::size_t start = data.size();
    for (const float value : tensor.values) appendLittleEndian(data, toHalf(value), 2);
    header[name]["dtype"] = "F16";
    header[name]["shape"] = tensor.shape;
    header[name]["data_offsets"] = std::vector{start, data.size()};
  }
  std::string text = dumpJson(header);
  text.resize((text.size() + 7) / 8 * 8, ' ');
  std::string bytes;
  appendLittleEndian(bytes, text.size(), 8);
  return bytes + text + data;
}

}  // namespace tw
