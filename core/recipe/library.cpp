#include "recipe/library.hpp"

#include <utility>

#include "base/error.hpp"
#include "base/random.hpp"
#include "recipe/builtin_files.hpp"
#include "recipe/own_corpus.hpp"
#include "recipe/setting.hpp"

namespace tw {
namespace {

constexpr std::size_t kMostRemembered = 12;

std::string_view builtinModel(const std::string& name) {
  for (const BuiltinFile& file : builtinFiles()) {
    if (file.path == cat("models/", name, ".safetensors")) return file.bytes;
  }
  return {};
}

std::string fingerprint(std::string_view content) {
  std::string name = "file:";
  const std::uint64_t hash = hashText(content);
  for (int shift = 60; shift >= 0; shift -= 4) name += "0123456789abcdef"[hash >> shift & 15];
  return name;
}

}  // namespace

void Library::addBuiltinModel(const std::string& name, std::string_view bytes) {
  models_.emplace(name, readModel(bytes));
}

std::string Library::addModel(std::string_view bytes) {
  std::string name = fingerprint(bytes);
  addTrainedModel(name, bytes);
  return name;
}

void Library::addTrainedModel(const std::string& name, std::string_view bytes) {
  lastMethod.reset();
  models_.emplace(name, readModel(bytes));
  modelFiles_[name] = bytes;
}

const std::string& Library::modelFile(const std::string& name) {
  model(name);
  return modelFiles_[name];
}

std::string Library::addCorpus(Corpus corpus) {
  double cells = 0;
  for (const Grid& level : corpus.levels) cells += level.area();
  if (cells == 0 || cells > kMostCorpusCells)
    refuse({cells == 0 ? ErrorCode::BadInput : ErrorCode::TooLarge}, "example levels must have 1 to ", kMostCorpusCells,
           " tiles in all, not ", cells);
  if (const auto released = std::exchange(corpus.asReleased, nullptr)) addCorpus(*released);
  // In an order of their own, so that neither file names nor the order of picking them changes what is generated.
  if (corpus.palette) {
    sortOwnLevels(corpus);
  } else {
    std::sort(corpus.levels.begin(), corpus.levels.end(), comesFirst<char>);
  }
  std::string text = encodeCorpus(corpus);
  if (text.size() <= kLongestInlineCorpus) return text;
  return corpora_.emplace(fingerprint(text), std::make_shared<const Corpus>(std::move(corpus))).first->first;
}

bool Library::has(const std::string& name) const {
  return models_.contains(name) || corpora_.contains(name) || !builtinModel(name).empty();
}

const Model& Library::model(const std::string& name) {
  if (!models_.contains(name)) {
    if (name.starts_with(kRecipePrefix))
      refuse({ErrorCode::NeedsTraining, "model"}, "this level's model has to be trained first; add --train");
    if (builtinModel(name).empty())
      refuse({ErrorCode::NeedsModel, "model"}, "this level needs the model ", quote(name),
             "; give its file with --model, or open the project file");
    addBuiltinModel(name, builtinModel(name));
  }
  return models_.at(name);
}

std::shared_ptr<const Corpus> Library::corpus(const std::string& name) {
  if (name.empty()) return corpus(cat(kBuiltinPrefix, kUsualCorpus));
  if (const auto space = name.rfind(' '); space != std::string::npos) {
    if (const auto scene = sceneNamed(name.substr(space + 1)))
      return remember("corpus " + name, [&] { return examplesIn(*corpus(name.substr(0, space)), *scene); });
  }
  if (!name.starts_with("file:")) {
    return remember("corpus " + name, [&] {
      if (!name.starts_with(kBuiltinPrefix)) return decodeCorpus(name);
      return Corpus{Kind::Platformer, builtinLevels(name.substr(kBuiltinPrefix.size()) + '/')};
    });
  }
  if (!corpora_.contains(name)) {
    refuse({ErrorCode::NeedsCorpus, "corpus"}, "this level needs the example levels ", quote(name),
           "; give them with --corpus, or open the project file");
  }
  return corpora_.at(name);
}

std::shared_ptr<const Corpus> Library::examplesFor(const Settings& settings) {
  auto examples = corpus(examplesNameOf(settings));
  blaming({.param = "corpus"}, [&] { cellCount(settings.integer("width"), examples->tallest()); });
  return examples;
}

std::shared_ptr<const Likeness> Library::likeness(const std::string& corpusName) {
  return remember("likeness " + corpusName, [&] { return Likeness(corpus(corpusName)->levels); });
}

std::shared_ptr<const void> Library::recall(const std::string& key) {
  const auto found =
      std::find_if(remembered_.begin(), remembered_.end(), [&](const auto& one) { return one.first == key; });
  if (found == remembered_.end()) return nullptr;
  std::rotate(found, found + 1, remembered_.end());  // what is still in use is forgotten last
  return remembered_.back().second;
}

std::shared_ptr<const void> Library::keep(const std::string& key, std::shared_ptr<const void> value) {
  std::erase_if(remembered_, [&](const auto& known) { return known.first == key; });
  if (remembered_.size() == kMostRemembered) remembered_.pop_front();
  return remembered_.emplace_back(key, std::move(value)).second;
}

}  // namespace tw
