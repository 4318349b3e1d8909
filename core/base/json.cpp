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

/// Builds a value from the parser's events. `Json::parse` would do, but it brings a second copy of the parser, for a
/// filter that we never use, and the networks' starters have no room for that. The methods' names are the library's.
// NOLINTBEGIN(readability-identifier-naming)
class JsonBuilder {
 public:
  JsonBuilder(std::string_view text, std::string_view what) : text_(text), what_(what) {}

  bool null() { return add(nullptr); }
  bool boolean(bool value) { return add(value); }
  bool number_integer(Json::number_integer_t value) { return add(value); }
  bool number_unsigned(Json::number_unsigned_t value) { return add(value); }
  bool number_float(double value, const std::string& /*written*/) { return add(value); }
  bool string(std::string& value) { return add(std::move(value)); }
  static bool binary(Json::binary_t& /*value*/) { return false; }
  bool start_object(std::size_t /*size*/) { return open(Json::value_t::object); }
  bool start_array(std::size_t /*size*/) { return open(Json::value_t::array); }
  bool end_object() { return end_array(); }

  bool end_array() {
    open_.pop_back();
    return true;
  }

  bool key(std::string& name) {
    next_ = &(*open_.back())[name];
    return true;
  }

  bool parse_error(std::size_t byte, const std::string& /*token*/, const Json::exception& error) {
    constexpr int kNumberOverflow = 406;
    if (error.id == kNumberOverflow) refuse(what_, " holds a number too large to read");
    if (byte > text_.size()) refuse(what_, " is cut off: its JSON ends too early");
    const int line =
        1 + static_cast<int>(std::count(text_.begin(), text_.begin() + static_cast<std::ptrdiff_t>(byte), '\n'));
    refuse({.line = line}, what_, " is not valid JSON at line ", line);
  }

  Json root;

 private:
  bool add(Json value) {
    if (!open_.empty() && open_.back()->is_array()) next_ = &open_.back()->get_ref<Json::array_t&>().emplace_back();
    *next_ = std::move(value);
    return true;
  }

  bool open(Json::value_t type) {
    add(Json(type));
    open_.push_back(next_);
    return true;
  }

  std::string_view text_;
  std::string_view what_;
  std::vector<Json*> open_;
  Json* next_ = &root;
};
// NOLINTEND(readability-identifier-naming)

}  // namespace

Json parseJson(std::string_view text, std::string_view what) {
  checkNesting(text, what);
  JsonBuilder builder(text, what);
  using Input = decltype(nlohmann::detail::input_adapter(text.begin(), text.end()));
  nlohmann::detail::parser<Json, Input>(nlohmann::detail::input_adapter(text.begin(), text.end())).sax_parse(&builder);
  return std::move(builder.root);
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
