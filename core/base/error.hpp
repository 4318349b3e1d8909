#pragma once

#include <stdexcept>

#include "base/text.hpp"

namespace tw {

/// The caller's input is at fault. The message is one line that names the cause.
class InputError : public std::runtime_error {
 public:
  using std::runtime_error::runtime_error;
};

template <class... Parts>
[[noreturn]] void refuse(const Parts&... parts) {
  throw InputError(cat(parts...));
}

}  // namespace tw
