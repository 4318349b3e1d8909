#pragma once

#include <nlohmann/json.hpp>
#include <string>
#include <string_view>
#include <vector>

namespace tw {

// For the core's own source files. Public headers pass JSON as text, so that callers need no JSON library.
using Json = nlohmann::json;

/// These throw InputError, and start the message with `what`.
Json parseJson(std::string_view text, std::string_view what);
const Json& member(const Json& object, const char* key, std::string_view what);
std::string textMember(const Json& object, const char* key, std::string_view what);
int wholeNumber(const Json& value, int min, int max, std::string_view what);
std::vector<int> wholeNumbers(const Json& list, int min, int max, std::string_view what);

/// A whole number is written without a decimal point.
Json jsonNumber(double value);
std::string dumpJson(const Json& value, int indent = -1);

}  // namespace tw
