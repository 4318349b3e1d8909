// Finds a generator, and a version of it, by name.
#include "recipe/link.hpp"

namespace tw {

std::vector<const Generator*> versionsOf(std::string_view id, const std::vector<Generator>& generators) {
  std::vector<const Generator*> versions;
  for (const Generator& generator : generators) {
    if (generator.id != id) continue;
    const auto isLater = [&](const Generator* other) { return other->version > generator.version; };
    versions.insert(std::find_if(versions.begin(), versions.end(), isLater), &generator);
  }
  return versions;
}

bool isNewest(const Generator& generator, const std::vector<Generator>& generators) {
  return findGenerator(generator.id, generators).version == generator.version;
}

const Generator& findGenerator(std::string_view id, const std::vector<Generator>& generators) {
  if (const auto versions = versionsOf(id, generators); !versions.empty()) return *versions.back();
  std::vector<std::string> ids;
  for (const Generator& generator : generators) {
    if (std::find(ids.begin(), ids.end(), generator.id) == ids.end()) ids.push_back(generator.id);
  }
  refuse({ErrorCode::UnknownGenerator}, "unknown generator ", quote(id), "; the generators are ", join(ids));
}

const Generator& findVersion(std::string_view name, const std::vector<Generator>& generators) {
  const auto at = name.find('@');
  const Generator& newest = findGenerator(name.substr(0, at), generators);
  if (at == std::string_view::npos) return newest;
  std::vector<std::string> known;
  for (const Generator* generator : versionsOf(newest.id, generators)) {
    if (generator->version == parseInt(name.substr(at + 1))) return *generator;
    known.push_back(generator->versionedId());
  }
  refuse({ErrorCode::UnknownVersion}, "unknown version ", quote(name), "; this Tilewright has ", join(known));
}

}  // namespace tw
