// Typed parameters, and settings for them that are always valid. A value is kept as the text that a link holds.
#pragma once

#include <cstdint>
#include <memory>
#include <string>
#include <string_view>
#include <vector>

namespace tw {

enum class ParamType : std::uint8_t { Int, Float, Bool, Choice, Text };
/// "int", "float" and so on.
const char* nameOf(ParamType type);

/// The built-in data that a version of a generator reads, by name. Released data is never edited: new data has a new
/// name.
struct Assets {
  /// A folder of data/. A learner learns from it, and any platformer is measured against it.
  std::string corpus;
  /// A folder of data/, with a file for each choice of the parameter `sample`.
  std::string samples;
  /// Files of data/models, without their extension.
  std::vector<std::string> weights;
};

/// The version that some settings are for. It lets code that sees only settings read the right assets.
struct Edition {
  /// "cave@1".
  std::string name;
  Assets assets;
};

/// One typed setting. Sliders, links, validation, help and the reference page are all made from these.
struct Param {
  std::string name;
  std::string label;
  std::string help;
  ParamType type = ParamType::Text;
  std::string defaultValue;
  double min = 0;
  double max = 0;  ///< For text: the most bytes.
  std::vector<std::string> choices;
  /// Names the control that edits a text value, such as "rule" or "grammar".
  std::string editor;
  /// Throws InputError for text that this parameter cannot take.
  void (*check)(std::string_view) = nullptr;
  /// Kept off the first screen.
  bool isAdvanced = false;
  /// "name=value": the parameter has an effect only then.
  std::string condition;
  /// This version always uses the default. Its stages read the value, but no control, link or listing has it.
  bool isFixed = false;
  /// Set by the registry, so that settings made from a generator's `params` alone know their version.
  std::shared_ptr<const Edition> edition;

  Param advanced() &&;
  Param onlyWhen(const char* setting) &&;
  Param editedWith(const char* control, int maxBytes, void (*checkText)(std::string_view)) &&;

  /// The one spelling of `text` that links use. Throws InputError, naming the allowed values.
  std::string canonical(std::string_view text) const;
  /// The allowed value closest to a refused one.
  std::string nearest(std::string_view text) const;
  std::string allowed() const;
};

Param intParam(const char* name, const char* label, int value, int min, int max, const char* help);
Param floatParam(const char* name, const char* label, double value, double min, double max, const char* help);
Param boolParam(const char* name, const char* label, bool value, const char* help);
/// `choices` are separated by spaces, and the first is the default.
Param choiceParam(const char* name, const char* label, const char* choices, const char* help);
Param textParam(const char* name, const char* label, std::string_view value, const char* help);

/// A value for each of a list of parameters. It is always valid.
class Settings {
 public:
  /// `params` must outlive the settings.
  explicit Settings(const std::vector<Param>& params);
  Settings(const std::vector<Param>& params, Edition edition);

  const std::vector<Param>& params() const { return *params_; }
  const Edition& edition() const { return *edition_; }
  const Param* find(std::string_view name) const;
  void set(std::string_view name, std::string_view value);
  /// Takes "name=value".
  void assign(std::string_view assignment);

  const std::string& text(std::string_view name) const;
  double number(std::string_view name) const;
  int integer(std::string_view name) const { return static_cast<int>(number(name)); }
  bool flag(std::string_view name) const { return text(name) == "true"; }

  /// From now on, these settings and their copies set a parameter's place in the result to 1 when they read it.
  std::shared_ptr<const std::vector<char>> noteReadings();

 private:
  std::size_t indexOf(std::string_view name) const;

  const std::vector<Param>* params_;
  std::vector<std::string> values_;
  std::shared_ptr<const Edition> edition_;
  std::shared_ptr<std::vector<char>> wasRead_;
};

}  // namespace tw
