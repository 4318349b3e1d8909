// Checked access to JSON. A file of the wrong shape gives an InputError that says what is wrong.
#pragma once

#include <nlohmann/json.hpp>
#include <string>
#include <string_view>
#include <vector>

#include "base/error.hpp"

namespace tw {

// For the core's own source files. Public headers pass JSON as text, so that callers need no JSON library.
using Json = nlohmann::json;

/// These throw InputError, and start the message with `what`.
Json parseJson(std::string_view text, std::string_view what);
const Json& member(const Json& object, const char* key, std::string_view what);
std::string textMember(const Json& object, const char* key, std::string_view what);
int wholeNumber(const Json& value, int min, int max, std::string_view what);
std::vector<int> wholeNumbers(const Json& list, int min, int max, std::string_view what);

/// These take a member that is missing, or of another type, for empty or `otherwise`.
const Json& listIn(const Json& object, const char* key);
std::string textIn(const Json& object, const char* key);
double numberIn(const Json& object, const char* key, double otherwise = 0);

/// Runs `work`, which may rely on the shape of some JSON. If that is wrong, it throws InputError about `what`.
template <class Work>
auto trustingShape(std::string_view what, Work work) {
  try {
    return work();
  } catch (const Json::exception&) {
    refuse(what, " is damaged: a part is missing, or is not what it should be");
  }
}

/// A whole number is written without a decimal point.
Json jsonNumber(double value);
std::string dumpJson(const Json& value, int indent = -1);

}  // namespace tw
