#include "common/convert.hpp"
#include "formats/export.hpp"
#include "formats/floor_plan_json.hpp"
#include "formats/import.hpp"
#include "formats/pixels.hpp"
#include "formats/png.hpp"
#include "generators/registry.hpp"
#include "recipe/link.hpp"

namespace tw::js {
namespace {

val exportFiles(const val& level, const std::string& format, const std::string& stem, int scale, bool keepsTileSets) {
  std::vector<val> files;
  for (const File& file :
       exportLevel(levelFromJs(level), format, stem, {.scale = scale, .keepsTileSets = keepsTileSets}))
    files.push_back(Object()("name", file.name)("bytes", bytesToJs(file.bytes)));
  return toJs(files);
}

val floorPlan(const val& level) { return val(dumpJson(floorPlanJson(floorPlanOf(levelFromJs(level))))); }

Import importGiven(const val& given, const val& options) {
  std::vector<File> files;
  for (const val& file : emscripten::vecFromJSArray<val>(given))
    files.push_back({file["name"].as<std::string>(), bytesFromJs(file["bytes"])});
  auto texts = textsFromJs(options);
  const auto kind = texts["kind"].empty() ? std::nullopt : std::optional(kindNamed(texts["kind"]));
  return importFilesWith(std::move(files), {kind, texts["legend"], texts["readAs"]});
}

val releasedExamples(const val& given, const std::string& name) {
  const auto corpus = importGiven(given, val::object()).releasedCorpusNamed(name);
  return corpus ? toJs(*corpus) : val::null();
}

val pictureKind(const val& given) {
  const std::string bytes = bytesFromJs(given);
  if (!isPng(bytes)) return val("footage");
  if (noteInPng(bytes)) return val("level");
  return val(std::array{"pixels", "footage", "unsure"}[static_cast<int>(kindOfPicture(decodePng(bytes)))]);
}

val readFiles(const val& given, const val& options) {
  const Import imported = importGiven(given, options);
  imported.keepAsReleased(library());
  std::vector<val> legend;
  for (const auto& [name, role, symbol, entry] : imported.legend)
    legend.push_back(Object()("name", name)("role", role)("symbol", cat(symbol))("entry", entry));
  std::vector<val> levels;
  for (const auto& [file, format, level] : imported.levels)
    levels.push_back(Object()("file", file)("format", format)("level", level));
  val project = val::null();
  if (const auto& found = imported.project) {
    project = Object()("link", found->link)("model", found->model.empty() ? val::null() : bytesToJs(found->model))(
                  "corpus", found->corpus.empty() ? val::null() : toJs(decodeCorpus(found->corpus)))
                  .value();
  }
  return Object()("levels", levels)("project", project)("notices", imported.notices)("legend", legend);
}

val writeProject(const std::string& link) {
  return bytesToJs(projectJson(projectOf(recipeOf(link, generators()), library())));
}

}  // namespace

EMSCRIPTEN_BINDINGS(files) {
  expose<exportFiles>("exportLevel");
  expose<floorPlan>("floorPlan");
  expose<readFiles>("readFiles");
  expose<releasedExamples>("releasedExamples");
  expose<pictureKind>("pictureKind");
  expose<writeProject>("writeProject");
}

}  // namespace tw::js
