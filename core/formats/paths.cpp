#include "formats/paths.hpp"

#include <algorithm>

#include "base/text.hpp"

namespace tw {

std::string baseName(std::string_view path) { return std::string(path.substr(path.find_last_of("/\\") + 1)); }

std::string folderOf(std::string_view path) { return std::string(path.substr(0, path.find_last_of("/\\") + 1)); }

bool hasExtension(std::string_view path, std::string_view anyOf) {
  const auto extensions = words(anyOf);
  return std::any_of(extensions.begin(), extensions.end(),
                     [name = lowercase(path)](std::string_view end) { return name.ends_with(end); });
}

std::string normalPath(std::string_view path) {
  std::string slashed(path);
  std::replace(slashed.begin(), slashed.end(), '\\', '/');
  std::vector<std::string> parts;
  for (const auto part : split(slashed, '/')) {
    if (part == ".." && !parts.empty() && parts.back() != "..") {
      parts.pop_back();
    } else if (!part.empty() && part != ".") {
      parts.emplace_back(part);
    }
  }
  return (slashed.starts_with('/') ? "/" : "") + join(parts, "/");
}

bool isAbsolute(std::string_view path) {
  return path.starts_with('/') || path.starts_with('\\') || path.find(':') != std::string_view::npos;
}

std::string containedPath(std::string_view path) {
  const std::string normal = normalPath(isAbsolute(path) ? baseName(path) : path);
  std::vector<std::string> parts;
  for (const auto part : split(normal, '/')) {
    if (part == "..") continue;
    std::string& name = parts.emplace_back(part.empty() || part[0] == '.' ? cat('_', part) : std::string(part));
    std::replace_if(
        name.begin(), name.end(), [](char c) { return c == ':' || (c >= 0 && c < ' '); }, '_');
  }
  return join(parts, "/");
}

}  // namespace tw
