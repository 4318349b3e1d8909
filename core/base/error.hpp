// How the core refuses bad input: one exception, with a message for people and a code and place for programs.
#pragma once

#include <cstdint>
#include <optional>
#include <stdexcept>

#include "base/geometry.hpp"
#include "base/text.hpp"

namespace tw {

/// What a program may test an error for. docs/api.md says when each is given.
enum class ErrorCode : std::uint8_t {
  BadInput,
  BadLink,
  UnknownGenerator,
  UnknownVersion,
  UnknownParameter,
  UnknownPreset,
  UnknownFormat,
  BadValue,
  NoLevel,
  ImpossiblePin,
  NeedsCorpus,
  NeedsModel,
  BadModel,
  BadFile,
  NewerFile,
  TooLarge,
  NeedsTraining,
};

/// "too-large".
std::string_view nameOf(ErrorCode code);

/// What went wrong, and as much as is known of where.
struct Fault {
  ErrorCode code = ErrorCode::BadInput;
  std::string param;
  std::string file;
  /// From 1, in the file or in the parameter's text.
  int line = 0;
  std::optional<Point> cell;
  /// Another seed might well have worked.
  bool isLuck = false;
};

/// The caller's input is at fault. The message is for people: one line that names the cause.
class InputError : public std::runtime_error {
 public:
  using std::runtime_error::runtime_error;
  InputError(Fault cause, const std::string& message);

  /// This error, with what it leaves open filled in from `context`, and `prefix` before its message.
  InputError within(const Fault& context, std::string_view prefix = "") const;

  Fault fault;
};

template <class... Parts>
[[noreturn]] void refuse(const Parts&... parts) {
  throw InputError(cat(parts...));
}

template <class... Parts>
[[noreturn]] void refuse(Fault fault, const Parts&... parts) {
  throw InputError(std::move(fault), cat(parts...));
}

/// Runs `work`, and gives `context` to any InputError from it. So deep code need not know whose input it reads.
template <class Work>
auto blaming(const Fault& context, Work work) {
  try {
    return work();
  } catch (const InputError& error) {
    throw error.within(context);
  }
}

/// Refuses work that needs more than the WebAssembly module can ever have, so that every platform refuses alike.
/// `bytes` is the least that it would take there.
void requireMemory(double bytes, std::string_view work);
/// What to report in place of std::bad_alloc.
InputError outOfMemory();

}  // namespace tw
