#include "nn/safetensors.hpp"

#include <cmath>
#include <cstring>

#include "base/error.hpp"
#include "base/json.hpp"

namespace tw {
namespace {

constexpr std::size_t kLargestHeader = 4 << 20;

std::uint64_t littleEndian(std::string_view bytes) {
  std::uint64_t value = 0;
  for (auto byte = bytes.rbegin(); byte != bytes.rend(); ++byte) value = value << 8 | static_cast<unsigned char>(*byte);
  return value;
}

float toFloat(std::string_view bytes) {
  auto bits = static_cast<std::uint32_t>(littleEndian(bytes));
  float scale = 1;
  if (bytes.size() == 2) {
    if ((bits & 0x7C00) == 0x7C00) return NAN;
    bits = (bits & 0x8000) << 16 | (bits & 0x7FFF) << 13;
    scale = 0x1p112F;  // the difference of the two exponent biases
  }
  float value = 0;
  std::memcpy(&value, &bits, sizeof value);
  return value * scale;
}

std::string shapeText(const std::vector<int>& shape) {
  std::vector<std::string> sizes;
  sizes.reserve(shape.size());
  for (const int size : shape) sizes.push_back(size == 0 ? "any" : cat(size));
  return "[" + join(sizes) + "]";
}

/// `unclaimed` counts down the bytes that no tensor has used, so overlapping tensors cannot multiply a small file.
Weights readTensor(const std::string& name, const Json& entry, std::string_view data, std::size_t& unclaimed) {
  const std::string what = "the model's tensor " + quote(name);
  const std::string type = textMember(entry, "dtype", what);
  if (type != "F16" && type != "F32") refuse(what, " has type ", quote(type), "; use F16 or F32");
  const std::size_t itemSize = type == "F16" ? 2 : 4;
  Weights weights{wholeNumbers(member(entry, "shape", what), 1, 1 << 24, what + "'s shape"), {}};
  const auto offsets = wholeNumbers(member(entry, "data_offsets", what), 0, INT32_MAX, what + "'s offsets");
  if (offsets.size() != 2 || offsets[0] > offsets[1]) refuse(what, " needs a start and an end in data_offsets");
  if (static_cast<std::size_t>(offsets[1]) > data.size()) refuse("the model file is cut off in tensor ", quote(name));
  const std::string_view bytes = data.substr(offsets[0], offsets[1] - offsets[0]);
  auto needed = static_cast<double>(itemSize);
  for (const int size : weights.shape) needed *= size;
  if (needed != static_cast<double>(bytes.size()))
    refuse(what, " has shape ", shapeText(weights.shape), " but ", bytes.size(), " bytes");
  if (bytes.size() > unclaimed) refuse(what, " overlaps another");
  unclaimed -= bytes.size();
  weights.values.reserve(bytes.size() / itemSize);
  for (std::size_t at = 0; at < bytes.size(); at += itemSize) {
    weights.values.push_back(toFloat(bytes.substr(at, itemSize)));
    if (!std::isfinite(weights.values.back())) refuse(what, " holds a NaN or infinite weight");
  }
  return weights;
}

}  // namespace

const std::string& SafeTensors::text(std::string_view key) const {
  const auto found = metadata.find(key);
  if (found == metadata.end()) refuse("the model's metadata has no ", quote(key), "; write the file with ./run train");
  return found->second;
}

const Weights& SafeTensors::tensor(std::string_view name, const std::vector<int>& shape) const {
  const auto found = tensors.find(name);
  if (found == tensors.end()) refuse("the model has no tensor ", quote(name));
  const std::vector<int>& actual = found->second.shape;
  if (!std::equal(shape.begin(), shape.end(), actual.begin(), actual.end(),
                  [](int a, int b) { return a == 0 || a == b; })) {
    refuse("the model's tensor ", quote(name), " has shape ", shapeText(actual), ", but its layer needs ",
           shapeText(shape));
  }
  return found->second;
}

SafeTensors readSafeTensors(std::string_view bytes) {
  if (bytes.size() > kLargestModelFile)
    refuse({ErrorCode::TooLarge}, "a model file has at most ", kLargestModelFile >> 20, " MB");
  if (bytes.size() <= 8) refuse("the model file is cut off: it has only ", bytes.size(), " bytes");
  if (bytes[8] != '{') refuse("the model file is not in the safetensors format");
  const std::uint64_t headerSize = littleEndian(bytes.substr(0, 8));
  if (headerSize > kLargestHeader)
    refuse({ErrorCode::TooLarge}, "the model file claims a header above the limit of ", kLargestHeader >> 20, " MB");
  if (headerSize > bytes.size() - 8) refuse("the model file is cut off in its header");
  const Json header = parseJson(bytes.substr(8, headerSize), "the model's header");
  const std::string_view data = bytes.substr(8 + headerSize);
  std::size_t unclaimed = data.size();
  SafeTensors file;
  for (const auto& [name, entry] : header.get_ref<const Json::object_t&>()) {
    if (name == "__metadata__") {
      if (!entry.is_object()) refuse("the model's metadata must be an object");
      for (const auto& field : entry.get_ref<const Json::object_t&>()) {
        file.metadata[field.first] = textMember(entry, field.first.c_str(), "the model's metadata");
      }
    } else if (!name.ends_with("num_batches_tracked")) {  // PyTorch's counter, of no use in inference
      file.tensors[name] = readTensor(name, entry, data, unclaimed);
    }
  }
  return file;
}

}  // namespace tw
