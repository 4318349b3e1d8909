#include "recipe/setting.hpp"

#include "base/error.hpp"
#include "recipe/library.hpp"

namespace tw {
namespace {

struct Share {
  Scene scene;
  int levels;
};

Share shareFor(const Corpus& corpus, Scene wanted) {
  std::array<int, kSceneNames.size()> counts{};
  for (const Grid& level : corpus.levels) ++counts[static_cast<int>(sceneOf(level))];
  const auto commonest = std::max_element(counts.begin(), counts.end()) - counts.begin();
  const Scene scene = counts[static_cast<int>(wanted)] > 0 ? wanted : static_cast<Scene>(commonest);
  return {scene, counts[static_cast<int>(scene)]};
}

Rect underRoof(const Grid& level) {
  const char* roof = level.row(roofRow(level));
  int first = 0;
  int end = level.width;
  while (!isSolid(roof[first])) ++first;
  while (!isSolid(roof[end - 1])) --end;
  return {first, 0, end - first, level.height};
}

void mentionChoice(const Corpus& all, Job& job) {
  const Scene wanted = sceneOf(job);
  if (all.kind != Kind::Platformer) {
    if (wanted != Scene::Open) job.notice("These examples are not platformers, so the setting changes nothing.");
    return;
  }
  const auto [scene, levels] = shareFor(all, wanted);
  const int count = static_cast<int>(all.levels.size());
  if (scene != wanted)
    job.notice(cat("No example is in the setting ", quote(nameOf(wanted)), ", so this is ", quote(nameOf(scene)), "."));
  if (levels < count) {
    job.notice(cat("Learning from ", levels, " of the ", count, " examples: those in the setting ",
                   quote(nameOf(scene)), ". Set mix to use them all."));
  }
}

}  // namespace

Generator withSetting(Generator generator) {
  Param mix = boolParam("mix", "Mix the settings", false, "Learns from all examples at once. Expect scraps of roof.");
  mix.isFixed = !generator.can(Can::LearnFromCorpus);
  generator.params.insert(generator.params.begin(), choiceParam("setting", "Setting", "open underground treetops",
                                                                "Open ground, under a roof, or up in the air."));
  generator.params.push_back(std::move(mix).advanced());
  for (const Preset& preset : {Preset{"Underground", "setting=underground"}, Preset{"Treetops", "setting=treetops"}}) {
    const auto isIt = [&](const Preset& own) { return own.name == preset.name; };
    if (std::none_of(generator.presets.begin(), generator.presets.end(), isIt)) generator.presets.push_back(preset);
  }
  return generator;
}

Scene sceneOf(const Settings& settings) { return sceneNamed(settings.text("setting")).value_or(Scene::Open); }

Corpus examplesIn(const Corpus& corpus, Scene scene) {
  if (corpus.kind != Kind::Platformer) return corpus;
  scene = shareFor(corpus, scene).scene;
  Corpus chosen{.palette = corpus.palette};
  for (std::size_t i = 0; i < corpus.levels.size(); ++i) {
    if (sceneOf(corpus.levels[i]) != scene) continue;
    chosen.levels.push_back(corpus.levels[i]);
    if (corpus.palette) chosen.entries.push_back(corpus.entries[i]);
    if (scene == Scene::Underground) chosen.crop(chosen.levels.size() - 1, underRoof(corpus.levels[i]));
  }
  return chosen;
}

std::shared_ptr<const Corpus> examplesOfSetting(Job& job) {
  auto examples = job.library.examplesFor(job);
  job.level.palette = examples->palette;
  if (!job.text("corpus").empty() && !job.flag("mix")) mentionChoice(*job.library.corpus(corpusNameOf(job)), job);
  return examples;
}

int styleOfSetting(const Model& model, Job& job) {
  if (model.styles.empty()) {
    if (sceneOf(job) != Scene::Open) job.notice("This network has no settings, so the setting changes nothing.");
    return -1;
  }
  const auto found = std::find(model.styles.begin(), model.styles.end(), job.text("setting"));
  if (found != model.styles.end()) return static_cast<int>(found - model.styles.begin());
  job.notice(cat("This network did not learn the setting ", quote(job.text("setting")), ", so this is ",
                 quote(model.styles[0]), "."));
  return 0;
}

}  // namespace tw
