#include "base/error.hpp"

namespace tw {
namespace {

constexpr double kGigabyte = 1 << 30;
constexpr double kModuleMemory = 2 * kGigabyte;

}  // namespace

std::string_view nameOf(ErrorCode code) {
  constexpr std::array kNames{
      "bad-input",      "bad-link",  "unknown-generator", "unknown-version", "unknown-parameter", "unknown-preset",
      "unknown-format", "bad-value", "no-level",          "impossible-pin",  "needs-corpus",      "needs-model",
      "bad-model",      "bad-file",  "newer-file",        "too-large",       "needs-training"};
  static_assert(kNames.size() == static_cast<int>(ErrorCode::NeedsTraining) + 1);
  return kNames[static_cast<int>(code)];
}

InputError::InputError(Fault cause, const std::string& message)
    : std::runtime_error(message), fault(std::move(cause)) {}

InputError InputError::within(const Fault& context, std::string_view prefix) const {
  Fault known = fault;
  if (known.code == ErrorCode::BadInput) known.code = context.code;
  if (known.param.empty()) known.param = context.param;
  if (known.file.empty()) known.file = context.file;
  if (known.line == 0) known.line = context.line;
  return {std::move(known), cat(prefix, what())};
}

void requireMemory(double bytes, std::string_view work) {
  if (bytes <= kModuleMemory) return;
  refuse({ErrorCode::TooLarge}, work, " would take more than the limit of ", kModuleMemory / kGigabyte,
         " GB of memory; make the level or its examples smaller");
}

InputError outOfMemory() {
  return {{ErrorCode::TooLarge}, "there is not enough memory for this; make the level or its examples smaller"};
}

}  // namespace tw
