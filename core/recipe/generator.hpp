#pragma once

#include <initializer_list>
#include <string>
#include <vector>

#include "base/level.hpp"
#include "base/params.hpp"
#include "base/random.hpp"

namespace tw {

class Job;
class Library;

struct Preset {
  std::string name;
  /// "name=value&name=value", unescaped.
  std::string settings;
};

/// A line of pseudocode. Trace steps name it by its tag.
struct CodeLine {
  const char* tag;
  const char* stage;
  const char* text;
};

/// Everything about a generator, declared once. A version freezes its defaults and its output.
struct Generator {
  std::string id;
  int version = 1;
  std::string name;
  Kind kind = Kind::Dungeon;
  std::string summary;
  std::string credit;
  std::vector<Param> params;
  std::vector<Preset> presets;
  std::vector<CodeLine> pseudocode;
  Grid (*generate)(Job&) = nullptr;
  /// Runs after `generate` unless the parameter `finish` is false.
  void (*finish)(Grid&, Job&) = nullptr;
  /// Names the built-in model that these settings need, if any.
  std::string (*model)(const Settings&) = nullptr;

  void add(std::initializer_list<Param> more);
  void explain(std::initializer_list<CodeLine> more);
};

Param finishParam();

/// A level is a pure function of its recipe.
struct Recipe {
  explicit Recipe(const Generator& maker) : generator(&maker), settings(maker.params) {}
  void setSeed(std::string_view text);
  void apply(const Preset& preset);

  const Generator* generator;
  std::string seed = "1";
  Settings settings;
};

/// One run of a generator: what it may read, and where it reports.
class Job : public Settings {
 public:
  Job(const Recipe& recipe, Library& files, Trace* steps);

  Rng stream(std::string_view name) const { return {seed, name}; }
  void notice(std::string text) { level.notices.push_back(std::move(text)); }
  template <class Describe>
  void show(std::string_view line, const Grid& tiles, Describe describe) {
    tw::show(trace, line, tiles, describe);
  }

  const Generator& generator;
  std::string seed;
  Library& library;
  Trace* trace;
  Level level;
};

}  // namespace tw
