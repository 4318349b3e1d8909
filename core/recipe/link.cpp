#include "recipe/link.hpp"

#include <map>
#include <utility>

#include "base/error.hpp"

namespace tw {
namespace {

constexpr std::size_t kLongestLink = 1'000'000;
constexpr std::size_t kMostKeys = 200;
constexpr std::string_view kHex = "0123456789abcdef";

using Pairs = std::map<std::string, std::string, std::less<>>;

using Faults = std::vector<InputError>;

void addBadLink(Faults& faults, const std::string& message) { faults.emplace_back(Fault{ErrorCode::BadLink}, message); }

std::string escape(std::string_view text) {
  std::string out;
  for (const char c : text) {
    const bool isPlain = (c >= 'a' && c <= 'z') || (c >= 'A' && c <= 'Z') || (c >= '0' && c <= '9') ||
                         std::string_view("-._~:,").find(c) != std::string_view::npos;
    const auto byte = static_cast<unsigned char>(c);
    out += isPlain ? cat(c) : c == ' ' ? "+" : cat('%', "0123456789ABCDEF"[byte >> 4], "0123456789ABCDEF"[byte & 15]);
  }
  return out;
}

std::string unescape(std::string_view text, Faults& faults) {
  std::string out;
  bool broken = false;
  for (std::size_t i = 0; i < text.size(); ++i) {
    if (text[i] == '%') {
      const std::string digits = lowercase(text.substr(i + 1, 2));
      if (digits.size() == 2 && digits.find_first_not_of(kHex) == std::string::npos) {
        out += static_cast<char>(kHex.find(digits[0]) * 16 + kHex.find(digits[1]));
        i += 2;
        continue;
      }
      broken = true;
    }
    out += text[i] == '+' ? ' ' : text[i];
  }
  if (broken)
    addBadLink(faults, cat(quote(text), " has a % without two hex digits: the link is cut off, or % should be %25"));
  return out;
}

Pairs readPairs(std::string_view link, Faults& faults) {
  link = trim(link);
  if (const auto hash = link.find('#'); hash != std::string_view::npos) link.remove_prefix(hash + 1);
  if (link.size() > kLongestLink || static_cast<std::size_t>(std::count(link.begin(), link.end(), '&')) > kMostKeys) {
    faults.emplace_back(Fault{ErrorCode::TooLarge},
                        cat("a link has at most ", kLongestLink, " characters and ", kMostKeys, " settings"));
    return {};
  }
  Pairs pairs;
  for (const auto part : split(link, '&')) {
    if (part.empty() || part.starts_with("ui.")) continue;
    const auto equals = part.find('=');
    if (equals == std::string_view::npos) {
      addBadLink(faults, cat(quote(part), " has no value: the link may be cut off"));
      continue;
    }
    const std::string key = unescape(part.substr(0, equals), faults);
    if (!pairs.emplace(key, unescape(part.substr(equals + 1), faults)).second)
      addBadLink(faults, cat("the link sets ", quote(key), " twice"));
  }
  return pairs;
}

int editDistance(std::string_view a, std::string_view b) {
  std::vector<int> row(b.size() + 1);
  for (std::size_t j = 0; j < row.size(); ++j) row[j] = static_cast<int>(j);
  for (const char c : a) {
    int diagonal = row[0]++;
    for (std::size_t j = 1; j < row.size(); ++j) {
      diagonal = std::exchange(row[j], std::min({row[j] + 1, row[j - 1] + 1, diagonal + (c == b[j - 1] ? 0 : 1)}));
    }
  }
  return row.back();
}

const Generator& nearestGenerator(const Pairs& pairs, const std::vector<Generator>& generators, Faults& faults) {
  const auto id = pairs.find("g");
  if (id == pairs.end()) {
    addBadLink(faults, "the link names no generator (g=…)");
    return findGenerator(generators.front().id, generators);
  }
  try {
    return findGenerator(id->second, generators);
  } catch (const InputError& error) {
    faults.push_back(error);
  }
  const std::string typed = lowercase(id->second.substr(0, 40));
  const auto distance = [&](const Generator& g) { return g.id.starts_with(typed) ? 0 : editDistance(typed, g.id); };
  const auto closer = [&](const Generator& a, const Generator& b) { return distance(a) < distance(b); };
  return findGenerator(std::min_element(generators.begin(), generators.end(), closer)->id, generators);
}

const Generator& nearestVersion(const Pairs& pairs, const Generator& newest, const std::vector<Generator>& generators,
                                Faults& faults) {
  const auto written = pairs.find("v");
  if (written == pairs.end() || written->second.empty()) {
    addBadLink(faults, cat("the link has no version (v=", newest.version, ") at its end, so it may be cut off"));
    return newest;
  }
  const int version = parseInt(written->second).value_or(0);
  for (const Generator* generator : versionsOf(newest.id, generators)) {
    if (generator->version == version) return *generator;
  }
  faults.emplace_back(Fault{ErrorCode::UnknownVersion, "v"},
                      version > newest.version ? cat("the link needs version ", version, " of ", newest.id,
                                                     ", which is newer than this Tilewright's version ", newest.version)
                                               : cat("v must be a whole number from 1 to ", newest.version, ", not ",
                                                     quote(written->second)));
  return newest;
}

}  // namespace

std::string linkTo(const Recipe& recipe) {
  std::string link = cat("#g=", recipe.generator->id, "&seed=", escape(recipe.seed));
  for (const Param& param : recipe.generator->params) {
    const std::string& value = recipe.settings.text(param.name);
    if (value != param.defaultValue) link += cat('&', param.name, '=', escape(value));
  }
  return cat(link, "&v=", recipe.generator->version);
}

CheckedLink checkLink(std::string_view link, const std::vector<Generator>& generators) {
  Faults faults;
  const Pairs pairs = readPairs(link, faults);
  const Generator& newest = nearestGenerator(pairs, generators, faults);
  Recipe recipe(nearestVersion(pairs, newest, generators, faults));
  for (const auto& [key, value] : pairs) {
    try {
      if (key == "seed") {
        recipe.setSeed(value);
      } else if (key != "g" && key != "v") {
        recipe.settings.set(key, value);
      }
    } catch (const InputError& error) {
      faults.push_back(error);
      if (const Param* param = recipe.settings.find(key)) recipe.settings.set(key, param->nearest(value));
    }
  }
  if (!pairs.contains("seed")) addBadLink(faults, "the link has no seed (seed=…), so it may be cut off");
  return {std::move(recipe), std::move(faults)};
}

LinkReading readLink(std::string_view link, const std::vector<Generator>& generators) {
  CheckedLink checked = checkLink(link, generators);
  LinkReading reading{std::move(checked.recipe)};
  for (const InputError& fault : checked.faults) reading.problems.emplace_back(fault.what());
  return reading;
}

Recipe recipeOf(std::string_view link, const std::vector<Generator>& generators) {
  CheckedLink checked = checkLink(link, generators);
  if (!checked.faults.empty()) throw InputError(checked.faults.front());
  return std::move(checked.recipe);
}

}  // namespace tw
