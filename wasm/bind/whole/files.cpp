#include "common/convert.hpp"
#include "formats/export.hpp"
#include "formats/floor_plan_json.hpp"
#include "formats/import.hpp"
#include "generators/registry.hpp"
#include "recipe/link.hpp"

namespace tw::js {
namespace {

val exportFiles(const val& level, const std::string& format, const std::string& stem) {
  std::vector<val> files;
  for (const File& file : exportLevel(levelFromJs(level), format, stem))
    files.push_back(Object()("name", file.name)("bytes", bytesToJs(file.bytes)));
  return toJs(files);
}

val floorPlan(const val& level) { return val(dumpJson(floorPlanJson(floorPlanOf(levelFromJs(level))))); }

val corpusToJs(const Corpus& corpus) {
  std::vector<Level> levels;
  for (const Grid& tiles : corpus.levels) levels.push_back({corpus.kind, tiles});
  return toJs(levels);
}

val readFiles(const val& given, const std::string& kind) {
  std::vector<File> files;
  for (const val& file : emscripten::vecFromJSArray<val>(given))
    files.push_back({file["name"].as<std::string>(), bytesFromJs(file["bytes"])});
  const Import imported = importFiles(std::move(files), kind.empty() ? std::nullopt : std::optional(kindNamed(kind)));
  std::vector<val> levels;
  for (const auto& [file, format, level] : imported.levels)
    levels.push_back(Object()("file", file)("format", format)("level", level));
  val project = val::null();
  if (const auto& found = imported.project) {
    project = Object()("link", found->link)("model", found->model.empty() ? val::null() : bytesToJs(found->model))(
                  "corpus", found->corpus.empty() ? val::null() : corpusToJs(decodeCorpus(found->corpus)))
                  .value();
  }
  return Object()("levels", levels)("project", project)("notices", imported.notices);
}

val writeProject(const std::string& link) {
  return bytesToJs(projectJson(projectOf(recipeOf(link, generators()), library())));
}

}  // namespace

EMSCRIPTEN_BINDINGS(files) {
  expose<exportFiles>("exportLevel");
  expose<floorPlan>("floorPlan");
  expose<readFiles>("readFiles");
  expose<writeProject>("writeProject");
}

}  // namespace tw::js
