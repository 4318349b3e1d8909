#include "base/json.hpp"

#include <cmath>

#include "base/error.hpp"

namespace tw {
namespace {

constexpr int kDeepestNesting = 64;

void checkNesting(std::string_view text, std::string_view what) {
  int depth = 0;
  bool inString = false;
  for (std::size_t i = 0; i < text.size(); ++i) {
    const char c = text[i];
    if (c == '"') inString = !inString;
    if (inString) {
      i += c == '\\' ? 1 : 0;
    } else if (c == ']' || c == '}') {
      --depth;
    } else if ((c == '[' || c == '{') && ++depth > kDeepestNesting) {
      refuse({ErrorCode::TooLarge}, what, " is nested more than ", kDeepestNesting, " deep");
    }
  }
}

/// For a message. Writing it out whole would add the library's serialiser to the starters that only read.
std::string inBrief(const Json& value) {
  if (value.is_number()) return formatNumber(value.get<double>());
  return value.is_string() ? cat('"', value.get_ref<const std::string&>(), '"') : value.type_name();
}

}  // namespace

Json parseJson(std::string_view text, std::string_view what) {
  checkNesting(text, what);
  try {
    return Json::parse(text.begin(), text.end());
  } catch (const Json::parse_error& error) {
    if (error.byte > text.size()) refuse(what, " is cut off: its JSON ends too early");
    const int line =
        1 + static_cast<int>(std::count(text.begin(), text.begin() + static_cast<std::ptrdiff_t>(error.byte), '\n'));
    refuse({.line = line}, what, " is not valid JSON at line ", line);
  } catch (const Json::out_of_range&) {
    refuse(what, " holds a number too large to read");
  }
}

const Json& member(const Json& object, const char* key, std::string_view what) {
  const auto found = object.find(key);
  if (found == object.end()) refuse(what, " has no ", quote(key));
  return *found;
}

std::string textMember(const Json& object, const char* key, std::string_view what) {
  const Json& value = member(object, key, what);
  if (!value.is_string()) refuse(what, ": ", quote(key), " must be text");
  return value.get<std::string>();
}

int wholeNumber(const Json& value, int min, int max, std::string_view what) {
  const double number = value.is_number() ? value.get<double>() : NAN;
  if (!(number >= min && number <= max) || number != std::floor(number)) {
    refuse(what, " must be a whole number from ", min, " to ", max, ", not ", quote(inBrief(value)));
  }
  return static_cast<int>(number);
}

std::vector<int> wholeNumbers(const Json& list, int min, int max, std::string_view what) {
  if (!list.is_array()) refuse(what, " must be a list of whole numbers");
  std::vector<int> numbers;
  for (const Json& value : list) numbers.push_back(wholeNumber(value, min, max, what));
  return numbers;
}

const Json& listIn(const Json& object, const char* key) {
  static const Json none = Json::array();
  const auto found = object.find(key);
  return found != object.end() && found->is_array() ? *found : none;
}

std::string textIn(const Json& object, const char* key) {
  const auto found = object.find(key);
  return found != object.end() && found->is_string() ? found->get<std::string>() : "";
}

double numberIn(const Json& object, const char* key, double otherwise) {
  const auto found = object.find(key);
  return found != object.end() && found->is_number() ? found->get<double>() : otherwise;
}

Json jsonNumber(double value) {
  return value == std::floor(value) && std::fabs(value) < 1e15 ? Json(static_cast<std::int64_t>(value)) : Json(value);
}

std::string dumpJson(const Json& value, int indent) {
  return value.dump(indent, ' ', false, Json::error_handler_t::replace);
}

}  // namespace tw
