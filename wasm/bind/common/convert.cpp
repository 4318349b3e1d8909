#include "common/convert.hpp"

#include "common/palettes.hpp"

namespace tw::js {
namespace {

using emscripten::typed_memory_view;

template <class Bytes>
void copyIn(Bytes& bytes, const val& array) {
  bytes.resize(array["length"].as<unsigned>());
  val(typed_memory_view(bytes.size(), reinterpret_cast<std::uint8_t*>(bytes.data()))).call<void>("set", array);
}

Grid gridOf(const val& level, const char* member) {
  Grid grid;
  grid.width = level["width"].as<int>();
  grid.height = level["height"].as<int>();
  copyIn(grid.cells, level[member]);
  if (grid.width < 1 || grid.height < 1 || static_cast<double>(grid.width) * grid.height != grid.cells.size()) {
    refuse("a level of ", grid.width, "×", grid.height, " cannot have ", grid.cells.size(), " tiles");
  }
  return grid;
}

std::optional<Point> pointIn(const val& owner, const char* member) {
  const val point = owner[member];
  return point.as<bool>() ? std::optional(Point{point["x"].as<int>(), point["y"].as<int>()}) : std::nullopt;
}

val toneToJs(Tone tone) { return val(std::array{"plain", "focus", "good", "bad"}[static_cast<int>(tone)]); }

val focusToJs(Rect area) {
  if (area.width <= 0) return val::null();
  return Object()("x", area.x)("y", area.y)("width", area.width)("height", area.height);
}

val cellsToJs(const Grid& grid) { return bytesToJs({grid.cells.data(), grid.cells.size()}); }

}  // namespace

Library& library() {
  static Library instance;
  return instance;
}

Object& Object::set(const char* key, const val& value) {
  object_.set(key, value);
  return *this;
}

val failure() {
  try {
    throw;
  } catch (const InputError& error) {
    return Object()("failure", error);
  } catch (const std::bad_alloc&) {
    return Object()("failure", outOfMemory());
  } catch (const std::exception& error) {
    return Object()("failure", error.what());
  }
}

val copyOut(const char* arrayType, const val& view) { return val::global(arrayType).new_(view); }

val bytesToJs(std::string_view bytes) {
  return copyOut("Uint8Array",
                 val(typed_memory_view(bytes.size(), reinterpret_cast<const std::uint8_t*>(bytes.data()))));
}

std::string bytesFromJs(const val& array) {
  std::string bytes;
  copyIn(bytes, array);
  return bytes;
}

Grid gridFromJs(const val& level) { return gridOf(level, "tiles"); }

Ends endsFromJs(const val& level) { return {pointIn(level, "start"), pointIn(level, "finish")}; }

Level levelFromJs(const val& level) {
  Level made{.kind = kindNamed(level["kind"].as<std::string>()),
             .tiles = gridFromJs(level),
             .raw = level["raw"].as<bool>() ? gridOf(level, "raw") : Grid(),
             .link = level["link"].as<bool>() ? level["link"].as<std::string>() : "",
             .ends = endsFromJs(level),
             .doubt = level["doubt"].as<bool>() ? level["doubt"].as<std::string>() : ""};
  if (level["palette"].as<bool>()) paletteFromJs(level, made);
  return made;
}

std::map<std::string, std::string> textsFromJs(const val& values) {
  std::map<std::string, std::string> texts;
  for (const std::string& name :
       emscripten::vecFromJSArray<std::string>(val::global("Object").call<val>("keys", values))) {
    texts[name] = values[val(name)].as<std::string>();
  }
  return texts;
}

void settingsFromJs(Settings& settings, const val& values) {
  for (const auto& [name, text] : textsFromJs(values)) settings.set(name, text);
}

val toJs(const std::vector<std::uint32_t>& numbers) {
  return copyOut("Uint32Array", val(typed_memory_view(numbers.size(), numbers.data())));
}

val toJs(const std::vector<Point>& points) {
  return copyOut("Int32Array", val(typed_memory_view(points.size() * 2, reinterpret_cast<const int*>(points.data()))));
}

val toJs(Point point) { return Object()("x", point.x)("y", point.y); }
val toJs(const Grid& grid) { return Object()("width", grid.width)("height", grid.height)("tiles", cellsToJs(grid)); }

val toJs(const Field& field) {
  return Object()("width", field.width)("height", field.height)(
      "values", copyOut("Uint8Array", val(typed_memory_view(field.cells.size(), field.cells.data()))));
}

val toJs(FieldStyle style) { return val(std::array{"none", "groups", "heat"}[static_cast<int>(style)]); }

val toJs(const Mark& mark) {
  return Object()("shape", std::array{"box", "fill", "line", "dot", "label"}[static_cast<int>(mark.shape)])(
      "x", mark.area.x)("y", mark.area.y)("width", mark.area.width)("height", mark.area.height)(
      "tone", toneToJs(mark.tone))("text", mark.text)("kept", mark.kept);
}

val toJs(const Bar& bar) {
  return Object()("label", bar.label)("share", bar.share)("chosen", bar.chosen)("tiles", bar.tiles);
}
val toJs(const GraphNode& node) {
  return Object()("label", node.label)("parent", node.parent)("tone", toneToJs(node.tone));
}

val toJs(const Step& step) {
  return Object()("line", step.line)("sentence", step.sentence)("tileChanges", step.tileChanges)(
      "fieldChanges", step.fieldChanges)("fieldStyle", step.fieldStyle)("marks", step.marks)("bars", step.bars)(
      "images", step.images)("tree", step.tree)("generation", step.generation)(
      "subject", std::array{"level", "tree", "images"}[static_cast<int>(step.subject)])("focus", focusToJs(step.focus))(
      "title", step.title)("captions", step.captions)("sourceColumns", step.sourceColumns)(
      "sourceRows", step.sourceRows)("entryChanges", step.entryChanges)("programLine", step.programLine)(
      "rewritten", step.rewritten);
}

val toJs(const Metric& metric) {
  return Object()("id", metric.id)("label", metric.label)("value", metric.value)("isShare", metric.isShare)(
      "help", metric.help)("better", std::array{"neither", "higher", "lower"}[static_cast<int>(metric.better)]);
}

val toJs(const Corpus& corpus) {
  val levels = val::array();
  for (std::size_t i = 0; i < corpus.levels.size(); ++i) {
    levels.call<void>("push", toJs(Level{.kind = corpus.kind,
                                         .tiles = corpus.levels[i],
                                         .palette = corpus.palette,
                                         .entries = corpus.palette ? corpus.entries[i] : Entries()}));
  }
  return levels;
}

val toJs(const InputError& error) {
  const Fault& fault = error.fault;
  Object out;
  out("message", error.what())("code", nameOf(fault.code));
  if (!fault.param.empty()) out("param", fault.param);
  if (!fault.file.empty()) out("file", fault.file);
  if (fault.line > 0) out("line", fault.line);
  if (fault.cell) out("cell", *fault.cell);
  return out;
}

val toJs(const Level& level) {
  Object out;
  out("kind", nameOf(level.kind))("width", level.tiles.width)("height", level.tiles.height)(
      "tiles", cellsToJs(level.tiles))("raw", level.raw.cells.empty() ? val::null() : cellsToJs(level.raw))(
      "link", level.link)("notices", level.notices)("labels", level.labels)("stats", level.stats);
  if (level.ends.start) out("start", level.ends.start);
  if (level.ends.finish) out("finish", level.ends.finish);
  if (!level.doubt.empty()) out("doubt", level.doubt);
  if (level.palette) paletteToJs(level, out);
  return out;
}

}  // namespace tw::js
