// File names as text, parted by "/". The core does no I/O.
#pragma once

#include <string>
#include <string_view>

namespace tw {

std::string baseName(std::string_view path);
/// Empty, or ending in "/".
std::string folderOf(std::string_view path);
/// `anyOf` is parted by spaces, as in ".csv .tsv".
bool hasExtension(std::string_view path, std::string_view anyOf);
/// With forward slashes, no "." and no ".." but at the start.
std::string normalPath(std::string_view path);
/// From a root, a drive or a host, or a URL.
bool isAbsolute(std::string_view path);
/// The same path, but unable to leave its folder or to be a hidden file.
std::string containedPath(std::string_view path);

}  // namespace tw
