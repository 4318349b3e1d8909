// Reading as release 1 did, mistakes and all. A link's "corpus=file:…" is a fingerprint of the tiles as they were read,
// so this is how an old link finds its examples in its original files. Never change what it gives.
#pragma once

#include <optional>

#include "base/json.hpp"
#include "formats/file.hpp"
#include "recipe/corpus.hpp"

namespace tw {

/// `files` are unzipped already. Empty if release 1 refused them, or could not learn from so much.
std::optional<Corpus> corpusAsRelease1(const std::vector<File>& files, bool isOneFile, std::optional<Kind> kind);

Level readTiledMapAsRelease1(const Json& map);

}  // namespace tw
