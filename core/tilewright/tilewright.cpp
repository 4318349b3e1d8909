#include "tilewright/tilewright.hpp"

#include <cmath>

#include "analysis/rooms.hpp"
#include "formats/export.hpp"
#include "formats/import.hpp"
#include "generators/requirements.hpp"
#include "play/evaluate.hpp"
#include "recipe/link.hpp"
#include "tilewright/translate.hpp"

namespace tilewright {

Value::Value(double value) : text(std::isfinite(value) ? tw::formatNumber(value) : std::to_string(value)) {}

char Level::at(int x, int y) const {
  if (!tw::Rect{0, 0, width, height}.contains({x, y}))
    throw std::out_of_range(tw::cat("the cell ", x, ", ", y, " is outside the level"));
  return tiles.at(static_cast<std::size_t>(y) * width + x);
}

std::string Level::text() const {
  return atTheDoor([&] { return tw::toText(inward(*this).tiles); });
}

std::optional<double> Evaluation::metric(std::string_view id) const {
  const auto found = std::find_if(metrics.begin(), metrics.end(), [&](const Metric& one) { return one.id == id; });
  return found == metrics.end() ? std::nullopt : std::optional(found->value);
}

std::vector<GeneratorInfo> list() {
  std::vector<GeneratorInfo> newest;
  for (const tw::Generator& generator : tw::generators()) {
    if (tw::isNewest(generator, tw::generators())) newest.push_back(outward(generator));
  }
  return newest;
}

GeneratorInfo describe(std::string_view generator) {
  return atTheDoor([&] { return outward(tw::findVersion(generator, tw::generators())); });
}

std::string linkTo(const Recipe& recipe) {
  return atTheDoor([&] { return tw::linkTo(inward(recipe)); });
}

Recipe readLink(std::string_view link) {
  return atTheDoor([&] { return outward(tw::recipeOf(link, tw::generators())); });
}

FloorPlan floorPlan(const Level& level) {
  const tw::FloorPlan found = atTheDoor([&] { return tw::floorPlanOf(inward(level)); });
  FloorPlan plan;
  for (const auto& [area, centre, cells] : found.rooms)
    plan.rooms.push_back({area.x, area.y, area.width, area.height, {centre.x, centre.y}, cells});
  for (const auto& [area, type, key, rooms, passage] : found.doors)
    plan.doors.push_back({area.x, area.y, area.width, area.height, type, key, rooms, passage});
  return plan;
}

std::vector<File> exportLevel(const Level& level, std::string_view format, const std::string& stem, int scale,
                              bool keepsTileSets) {
  std::vector<File> files;
  for (tw::File& file : atTheDoor([&] {
         return tw::exportLevel(inward(level), format, stem, {.scale = scale, .keepsTileSets = keepsTileSets});
       }))
    files.push_back({std::move(file.name), std::move(file.bytes)});
  return files;
}

Engine::Engine() : state_(std::make_unique<State>()) {}
Engine::Engine(Engine&&) noexcept = default;
Engine& Engine::operator=(Engine&&) noexcept = default;
Engine::~Engine() = default;

Level Engine::generate(const Recipe& recipe) {
  return atTheDoor([&] { return outward(tw::generate(inward(recipe), state_->library)); });
}

Level Engine::fromLink(std::string_view link) { return generate(readLink(link)); }

Evaluation Engine::evaluate(const Level& level, std::string_view rules) {
  return atTheDoor([&] {
    const tw::Level inner = inward(level);
    const tw::Evaluation found = tw::evaluate(inner, rules.empty() ? tw::rulesFor(inner) : tw::ruleSetNamed(rules),
                                              tw::likenessFor(inner, state_->library).get());
    Evaluation result{found.completable,      found.reason,
                      outward(found.metrics), {},
                      found.inputs,           std::string(tw::nameOf(found.rules))};
    for (const tw::Point cell : found.route) result.route.push_back({cell.x, cell.y});
    return result;
  });
}

Search Engine::generateAndTest(const Recipe& recipe, const std::vector<std::string>& requirements, int tries) {
  return atTheDoor([&] {
    const tw::SeedSearch found = tw::searchSeeds(inward(recipe), requirements, tries, state_->library);
    return Search{found.isMet, outward(found.level), found.seed, found.tries, found.nextSeed};
  });
}

Import Engine::read(const std::vector<File>& files, std::string_view kind) {
  return readWith(files, {std::string(kind)});
}

Import Engine::readWith(const std::vector<File>& files, const ReadOptions& options) {
  return atTheDoor([&] {
    std::vector<tw::File> given;
    given.reserve(files.size());
    for (const auto& [name, bytes] : files) given.push_back({name, bytes});
    const auto kind = options.kind.empty() ? std::nullopt : std::optional(tw::kindNamed(options.kind));
    const tw::Import found = tw::importFilesWith(std::move(given), {kind, options.legend, options.readAs});
    found.keepAsReleased(state_->library);
    Import result{.notices = found.notices};
    for (const tw::ImportedLevel& imported : found.levels) result.levels.push_back(outward(imported.level));
    if (found.project && found.project->link.empty()) {
      result.model = state_->library.addModel(found.project->model);
    } else if (found.project) {
      tw::openProject(*found.project, state_->library);
      result.link = found.project->link;
    }
    return result;
  });
}

std::string Engine::addCorpus(const std::vector<Level>& examples) {
  return atTheDoor([&] {
    tw::Corpus corpus;
    for (const Level& example : examples) corpus.add(inward(example));
    return state_->library.addCorpus(std::move(corpus));
  });
}

std::string Engine::addModel(std::string_view safetensors) {
  return atTheDoor([&] { return state_->library.addModel(safetensors); });
}

std::string Engine::project(std::string_view link) {
  return atTheDoor(
      [&] { return tw::projectJson(tw::projectOf(tw::recipeOf(link, tw::generators()), state_->library)); });
}

}  // namespace tilewright
