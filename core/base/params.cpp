#include "base/params.hpp"

#include <algorithm>
#include <cmath>

#include "base/error.hpp"

namespace tw {
namespace {

Param declare(const char* name, const char* label, const char* help, ParamType type, std::string value, double min = 0,
              double max = 0) {
  return {.name = name,
          .label = label,
          .help = help,
          .type = type,
          .defaultValue = std::move(value),
          .min = min,
          .max = max};
}

}  // namespace

const char* nameOf(ParamType type) {
  return std::array{"int", "float", "bool", "choice", "text"}[static_cast<int>(type)];
}

Param intParam(const char* name, const char* label, int value, int min, int max, const char* help) {
  return declare(name, label, help, ParamType::Int, cat(value), min, max);
}

Param floatParam(const char* name, const char* label, double value, double min, double max, const char* help) {
  return declare(name, label, help, ParamType::Float, cat(value), min, max);
}

Param boolParam(const char* name, const char* label, bool value, const char* help) {
  return declare(name, label, help, ParamType::Bool, value ? "true" : "false");
}

Param choiceParam(const char* name, const char* label, const char* choices, const char* help) {
  const auto options = words(choices);
  Param param = declare(name, label, help, ParamType::Choice, std::string(options.front()));
  for (const auto option : options) param.choices.emplace_back(option);
  return param;
}

Param textParam(const char* name, const char* label, std::string_view value, const char* help) {
  return declare(name, label, help, ParamType::Text, std::string(value), 0, 1000);
}

Param Param::advanced() && {
  isAdvanced = true;
  return std::move(*this);
}

Param Param::onlyWhen(const char* setting) && {
  condition = setting;
  return std::move(*this);
}

Param Param::editedWith(const char* control, int maxBytes, void (*checkText)(std::string_view)) && {
  editor = control;
  max = maxBytes;
  check = checkText;
  return std::move(*this);
}

std::string Param::allowed() const {
  if (type == ParamType::Int) return cat("a whole number from ", min, " to ", max);
  if (type == ParamType::Float) return cat("a number from ", min, " to ", max);
  if (type == ParamType::Bool) return "true or false";
  if (type == ParamType::Choice) return "one of " + join(choices);
  return cat("UTF-8 text of at most ", max, " bytes");
}

std::string Param::canonical(std::string_view text) const {
  if (type == ParamType::Text) {
    if (static_cast<double>(text.size()) <= max && isUtf8(text)) {
      if (check != nullptr) blaming({ErrorCode::BadValue, name}, [&] { check(text); });
      return std::string(text);
    }
  } else if (type == ParamType::Bool) {
    const std::string word = lowercase(trim(text));
    if (word == "true" || word == "1") return "true";
    if (word == "false" || word == "0") return "false";
  } else if (type == ParamType::Choice) {
    const auto choice = std::find(choices.begin(), choices.end(), lowercase(trim(text)));
    if (choice != choices.end()) return *choice;
  } else if (const auto value = parseNumber(trim(text))) {
    const bool fitsType = type == ParamType::Float || *value == std::floor(*value);
    if (fitsType && *value >= min && *value <= max) return cat(*value);
  }
  refuse({ErrorCode::BadValue, name}, name, " must be ", allowed(), ", not ", quote(text));
}

std::string Param::nearest(std::string_view text) const {
  const auto value = parseNumber(trim(text));
  if (isFixed || !value || (type != ParamType::Int && type != ParamType::Float)) return defaultValue;
  return formatNumber(std::clamp(*value, min, max), type == ParamType::Int ? 0 : 6);
}

Settings::Settings(const std::vector<Param>& params) : params_(&params) {
  values_.reserve(params.size());
  for (const Param& param : params) values_.push_back(param.defaultValue);
  edition_ = !params.empty() && params.front().edition ? params.front().edition : std::make_shared<const Edition>();
}

Settings::Settings(const std::vector<Param>& params, Edition edition) : Settings(params) {
  edition_ = std::make_shared<const Edition>(std::move(edition));
}

std::size_t Settings::indexOf(std::string_view name) const {
  if (const Param* param = find(name)) return param - params_->data();
  std::vector<std::string> names;
  for (const Param& param : *params_) {
    if (!param.isFixed) names.push_back(param.name);
  }
  refuse({ErrorCode::UnknownParameter, std::string(name)}, "unknown parameter ", quote(name), "; the parameters are ",
         join(names));
}

void Settings::set(std::string_view name, std::string_view value) {
  const std::size_t index = indexOf(name);
  const Param& param = (*params_)[index];
  std::string text = param.canonical(value);
  if (param.isFixed && text != param.defaultValue) {
    refuse({ErrorCode::BadValue, param.name}, name, " is always ", quote(param.defaultValue), " in ", edition_->name,
           "; use the newest version");
  }
  values_[index] = std::move(text);
}

void Settings::assign(std::string_view assignment) {
  const auto equals = assignment.find('=');
  if (equals == std::string_view::npos) refuse({ErrorCode::BadValue}, "expected NAME=VALUE, not ", quote(assignment));
  set(trim(assignment.substr(0, equals)), assignment.substr(equals + 1));
}

std::shared_ptr<const std::vector<char>> Settings::noteReadings() {
  return wasRead_ = std::make_shared<std::vector<char>>(values_.size());
}

const std::string& Settings::text(std::string_view name) const {
  const std::size_t index = indexOf(name);
  if (wasRead_) (*wasRead_)[index] = 1;
  return values_[index];
}

double Settings::number(std::string_view name) const { return parseNumber(text(name)).value(); }

}  // namespace tw
