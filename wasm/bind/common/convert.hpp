#pragma once

#include <emscripten/bind.h>

#include <optional>
#include <string>
#include <vector>

#include "base/error.hpp"
#include "base/level.hpp"
#include "base/params.hpp"
#include "recipe/library.hpp"

namespace tw::js {

using emscripten::val;

/// The models and corpora that this instance has been given.
Library& library();

// Arrays are copied across: a view into the heap dies when memory grows.
val copyOut(const char* arrayType, const val& view);
val bytesToJs(std::string_view bytes);
std::string bytesFromJs(const val& array);
/// From an object with width, height and tiles.
Grid gridFromJs(const val& level);
Ends endsFromJs(const val& level);
/// Those that the level names, or else its link's.
RuleSet rulesFromJs(const val& level);
Level levelFromJs(const val& level);
std::map<std::string, std::string> textsFromJs(const val& values);
/// Sets each member of an object of strings.
void settingsFromJs(Settings& settings, const val& values);

inline val toJs(const val& value) { return value; }
inline val toJs(const std::string& text) { return val(text); }
inline val toJs(std::string_view text) { return val(std::string(text)); }
inline val toJs(const char* text) { return val(std::string(text)); }
inline val toJs(bool value) { return val(value); }
inline val toJs(int value) { return val(value); }
inline val toJs(double value) { return val(value); }
val toJs(const std::vector<std::uint32_t>& numbers);
/// x and y in turn, in one Int32Array.
val toJs(const std::vector<Point>& points);
val toJs(Point point);
val toJs(const Grid& grid);
val toJs(const Field& field);
val toJs(FieldStyle style);
val toJs(const Mark& mark);
val toJs(const Bar& bar);
val toJs(const GraphNode& node);
val toJs(const Step& step);
val toJs(const Metric& metric);
val toJs(const Level& level);
/// A list of levels.
val toJs(const Corpus& corpus);
val toJs(const InputError& error);

template <class Item>
val toJs(const std::vector<Item>& items) {
  val array = val::array();
  for (const Item& item : items) array.call<void>("push", toJs(item));
  return array;
}

template <class Item>
val toJs(const std::optional<Item>& item) {
  return item ? toJs(*item) : val::null();
}

/// Builds a JavaScript object: Object()("x", 1)("y", 2).
class Object {
 public:
  template <class Value>
  Object& operator()(const char* key, const Value& value) {
    return set(key, toJs(value));
  }
  operator val() const { return object_; }
  val value() const { return object_; }

 private:
  Object& set(const char* key, const val& value);
  val object_ = val::object();
};

/// The exception being handled, as {failure}: an InputError's fault and message, or any other's message alone.
val failure();

/// Returns errors as values. An exception that crossed into JavaScript would leave the C++ stack unwound by half.
template <auto Function>
struct Guarded;

template <class... Args, val (*Function)(Args...)>
struct Guarded<Function> {
  static val call(Args... args) {
    try {
      return Function(args...);
    } catch (const std::exception&) {
      return failure();
    }
  }
};

template <auto Function>
void expose(const char* name) {
  emscripten::function(name, &Guarded<Function>::call);
}

}  // namespace tw::js
