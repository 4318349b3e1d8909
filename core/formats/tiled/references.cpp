#include "formats/tiled/references.hpp"

#include "formats/paths.hpp"
#include "formats/pixels.hpp"
#include "formats/png.hpp"
#include "formats/tiled/tmx.hpp"

namespace tw {
namespace {

constexpr std::string_view kPictureExtensions = ".png .jpg .jpeg .gif .bmp .webp";

/// How many characters two paths share at their ends.
std::ptrdiff_t sharedEnd(const std::string& a, const std::string& b) {
  return std::mismatch(a.rbegin(), a.rend(), b.rbegin(), b.rend()).first - a.rbegin();
}

/// The way from a folder to a file, which both run from one place.
std::string pathFrom(const std::string& folder, const std::string& path) {
  if (path.starts_with(folder)) return path.substr(folder.size());
  return "../" + pathFrom(folderOf(folder.substr(0, folder.size() - 1)), path);
}

}  // namespace

std::optional<Json> tileSetIn(std::string_view bytes) {
  try {
    const std::string text(trim(decodeText(bytes)));
    Json set = text.starts_with('<') ? fromTmx(text, "tileset") : parseJson(text, "it");
    if (!set.is_object() || !set.contains("tilewidth") || set.contains("layers")) return std::nullopt;
    trustingShape("it", [&] { modernise(set); });
    return set;
  } catch (const InputError&) {
    return std::nullopt;  // its message might quote a file that is none of our business
  }
}

std::string copyPathOf(const Palette::Asset& asset) {
  const std::string path = containedPath(asset.path);
  if (isPicture(asset.bytes)) return hasExtension(path, kPictureExtensions) ? path : path + ".png";
  return hasExtension(path, ".tsx .tsj .json .xml") ? path : path + ".tsx";
}

void forEachPicture(Json& owner, const std::function<void(Json& owner)>& visit) {
  if (const std::string path = textIn(owner, "image"); !path.empty() && !path.starts_with(kEmbeddedPicture))
    visit(owner);
  if (listIn(owner, "tiles").empty()) return;
  for (Json& tile : owner["tiles"]) forEachPicture(tile, visit);
}

References::References(const std::vector<File>& given) {
  for (const File& file : given) givenByName_.emplace(lowercase(baseName(file.name)), &file);
}

void References::startAt(const std::string& mapName, Fetch fetch) {
  mapFolder_ = folderOf(mapName);
  fetch_ = std::move(fetch);
  notices.clear();
}

std::optional<File> References::find(const std::string& reference, const std::string& near) {
  const std::string path = normalPath(near + reference);
  // Files that are dropped together lose their folders, so the best is the one whose path ends most like this.
  const File* best = nullptr;
  const auto [first, end] = givenByName_.equal_range(lowercase(baseName(reference)));
  for (auto given = first; given != end; ++given) {
    const std::string name = normalPath(given->second->name);
    if (best == nullptr || name == path || sharedEnd(name, path) > sharedEnd(normalPath(best->name), path))
      best = given->second;
    if (name == path) break;
  }
  if (fetch_ && !isAbsolute(reference) && (best == nullptr || normalPath(best->name) != path)) {
    if (++filesFollowed_ > static_cast<int>(kMostFiles))
      refuse({ErrorCode::TooLarge}, "maps refer to at most ", kMostFiles, " files");
    if (auto bytes = fetch_(near + reference)) return File{near + reference, std::move(*bytes)};
  }
  if (best == nullptr) return std::nullopt;
  used_.insert(best);
  return *best;
}

std::string References::keep(const std::string& path, std::string bytes) {
  for (const auto& [known, content] : assets) {
    if (baseName(known) == baseName(path) && content == bytes) return known;
  }
  if ((bytesKept_ += bytes.size()) > kLargestFile)
    refuse({ErrorCode::TooLarge}, "the tile sets and pictures pass the limit of ", kLargestFile >> 20, " MB in all");
  const auto clashes = [&](const Palette::Asset& asset) {
    return lowercase(containedPath(asset.path)) == lowercase(containedPath(path));
  };
  const bool isTaken = std::any_of(assets.begin(), assets.end(), clashes);
  assets.push_back({isTaken ? cat("set-", assets.size(), '/', baseName(path)) : path, std::move(bytes)});
  return assets.back().path;
}

void References::followPictures(Json& owner, const std::string& folder, const std::string& foundIn) {
  forEachPicture(owner, [&](Json& pictured) {
    const std::string reference = textIn(pictured, "image");
    const std::string path = isAbsolute(reference) ? reference : normalPath(folder + reference);
    auto file = find(reference, foundIn.empty() ? mapFolder_ : folderOf(foundIn));
    const std::string name = "the picture " + quote(baseName(reference));
    if (!file || !isPicture(file->bytes)) {
      notices.push_back(name + (file ? " is no picture" : " was not found") + ", so its tiles are drawn as symbols");
      pictured["image"] = path;
      return;
    }
    const std::size_t known = assets.size();
    pictured["image"] = keep(path, std::move(file->bytes));
    try {
      if (assets.size() > known) decodePng(assets.back().bytes);
    } catch (const InputError& error) {
      notices.push_back(cat(name, " is kept for export, but not drawn: ", error.what()));
    }
  });
}

Json References::followTileSet(Json entry) {
  entry.erase("firstgid");
  const std::string reference = textIn(entry, "source");
  if (reference.empty()) {
    followPictures(entry);
    return {{"content", std::move(entry)}};
  }
  const auto [known, isNew] = knownSets_.try_emplace({mapFolder_, reference});
  Json& set = known->second;
  if (!isNew) return set;
  const std::string path = isAbsolute(reference) ? reference : normalPath(reference);
  auto file = find(reference, mapFolder_);
  const auto written = file ? tileSetIn(file->bytes) : std::nullopt;
  if (!written) {
    notices.push_back(cat("the tile set ", quote(baseName(reference)), file ? " is not a sound one" : " was not found",
                          ", so its tiles are drawn as symbols"));
    return set = {{"source", path}, {"content", Json::object()}};
  }
  Json content = *written;
  followPictures(content, isAbsolute(path) ? "" : folderOf(path), file->name);
  // Its copy must find the copies of its pictures, which may lie elsewhere than the originals did.
  Json copy = content;
  forEachPicture(copy, [&](Json& pictured) {
    const auto asset =
        std::find_if(assets.begin(), assets.end(), [&](const auto& one) { return one.path == pictured["image"]; });
    const std::string picture = asset != assets.end() ? copyPathOf(*asset) : textIn(pictured, "image");
    pictured["image"] = isAbsolute(picture) ? picture : pathFrom(folderOf(containedPath(path)), picture);
  });
  if (copy != *written) file->bytes = hasExtension(path, ".tsj .json") ? dumpJson(copy) : toTmx(copy, "tileset");
  return set = {{"source", keep(path, std::move(file->bytes))}, {"content", std::move(content)}};
}

}  // namespace tw
