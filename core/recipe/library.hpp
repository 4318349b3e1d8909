// What a recipe names but does not hold: models and corpora, and what has been worked out from them.
#pragma once

#include <deque>
#include <map>
#include <memory>
#include <string>
#include <string_view>

#include "analysis/likeness.hpp"
#include "nn/model.hpp"
#include "recipe/corpus.hpp"

namespace tw {

/// Starts the name of a model that is known by how it is trained. The rest is the link of that run.
inline constexpr std::string_view kRecipePrefix = "recipe:";

struct MethodResult;

/// Someone who is waiting for a slow level, and would see it grow. Nothing that it does changes a tile.
class Onlooker {
 public:
  virtual bool wantsGlimpse() = 0;
  /// Cells that are not made yet are kUndecided.
  virtual void glimpse(const Grid& tiles, Kind kind) = 0;

 protected:
  ~Onlooker() = default;
};

/// The models and corpora that recipes refer to by name. A user's own is named "file:" and a fingerprint of its
/// content.
class Library {
 public:
  /// Supplies a built-in model that was not compiled in.
  void addBuiltinModel(const std::string& name, std::string_view bytes);
  /// These return the value for a recipe's `model` or `corpus`. A small corpus is its own name, so links carry it.
  std::string addModel(std::string_view bytes);
  std::string addCorpus(Corpus corpus);
  /// Supplies the model that a "recipe:" name stands for.
  void addTrainedModel(const std::string& name, std::string_view bytes);

  bool has(const std::string& name) const;
  const Model& model(const std::string& name);
  /// The bytes that `addModel` or `addTrainedModel` was given.
  const std::string& modelFile(const std::string& name);
  /// Takes a `corpusNameOf` or an `examplesNameOf`. "" is the usual built-in corpus.
  std::shared_ptr<const Corpus> corpus(const std::string& name);
  std::shared_ptr<const Likeness> likeness(const std::string& corpusName);

  /// The examples for a level that is `width` wide and as tall as they are. Refuses, before any is learned from, if
  /// that level would be too large.
  std::shared_ptr<const Corpus> examplesFor(const Settings& settings);

  /// Keeps the last few things that were worked out from a corpus, so that a moving slider does not train again.
  /// Each `key` must always stand for one type and one value.
  template <class Make>
  auto remember(const std::string& key, Make make) {
    using Value = const decltype(make());
    auto known = recall(key);
    return std::static_pointer_cast<Value>(known ? known : keep(key, std::make_shared<Value>(make())));
  }

  /// The same, for what one version works out from its corpus. `what` names the thing, and any settings that it depends
  /// on.
  template <class Make>
  auto remember(const Settings& settings, std::string_view what, Make make) {
    return remember(cat(settings.edition().name, ' ', what, ' ', examplesNameOf(settings)), make);
  }
  /// For work that a later level can take up again. Unlike a remembered value, a draft is replaced by the next.
  template <class Draft>
  std::shared_ptr<const Draft> draft(const std::string& key) {
    return std::static_pointer_cast<const Draft>(recall(key));
  }
  template <class Draft>
  void leaveDraft(const std::string& key, Draft draft) {
    keep(key, std::make_shared<const Draft>(std::move(draft)));
  }
  void forgetRemembered() {
    remembered_.clear();
    lastMethod.reset();
  }

  /// See generators/method_cache.hpp.
  std::shared_ptr<const MethodResult> lastMethod;
  Onlooker* onlooker = nullptr;

 private:
  std::shared_ptr<const void> recall(const std::string& key);
  std::shared_ptr<const void> keep(const std::string& key, std::shared_ptr<const void> value);

  std::map<std::string, Model> models_;
  std::map<std::string, std::string> modelFiles_;
  std::map<std::string, std::shared_ptr<const Corpus>> corpora_;
  std::deque<std::pair<std::string, std::shared_ptr<const void>>> remembered_;
};

}  // namespace tw
