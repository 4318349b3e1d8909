#include "files.hpp"

#include <fcntl.h>
#include <unistd.h>

#include <cstring>
#include <fstream>
#include <iostream>
#include <variant>

#include "base/error.hpp"
#include "base/palette.hpp"
#include "formats/export.hpp"
#include "formats/pixels.hpp"
#include "parallel.hpp"
#include "progress.hpp"

namespace tw::cli {
namespace {

constexpr unsigned kMostReaders = 2;

File readFile(const std::string& path) {
  std::ifstream file(path, std::ios::binary);
  std::istream& stream = path == "-" ? std::cin : file;
  if (!stream) refuse("cannot read ", quote(path), ": ", std::strerror(errno));
  std::string bytes;
  std::array<char, 1 << 13> block{};
  while (stream.read(block.data(), block.size()).gcount() > 0) {
    bytes.append(block.data(), stream.gcount());
    if (bytes.size() > kLargestFile) refuse(quote(path), " is larger than the limit of ", kLargestFile >> 20, " MB");
  }
  return {path, std::move(bytes)};
}

/// Where a link leads, so that replacing the file leaves the link.
std::filesystem::path targetOf(const std::filesystem::path& path) {
  std::error_code isNew;
  const std::filesystem::path target = std::filesystem::canonical(path, isNew);
  return isNew ? path : target;
}

std::filesystem::path draftOf(const std::filesystem::path& target) {
  return target.parent_path() / cat('.', target.filename().string(), '.', getpid(), ".part");
}

void writeDraft(const std::filesystem::path& path, std::string_view bytes) {
  const std::filesystem::path draft = draftOf(targetOf(path));
  try {
    writeFile(draft, bytes);
  } catch (const InputError&) {
    const std::string cause = std::strerror(errno);
    std::error_code ignored;
    std::filesystem::remove(draft, ignored);
    refuse("cannot write ", quote(path.string()), ": ", cause);
  }
}

/// A map that is written beside its tile sets and pictures, or to standard output, needs no copies of them.
bool findsItsAssets(const Level& level, const Output& output) {
  if (!level.palette || output.path.empty()) return true;
  const auto& assets = level.palette->assets;
  // A tile set's copy may have had its paths rewritten, if any of them leads out of the map's folder.
  const bool areRewritten =
      std::any_of(assets.begin(), assets.end(), [](const auto& asset) { return asset.path.starts_with("../"); });
  return std::all_of(assets.begin(), assets.end(), [&](const Palette::Asset& asset) {
    const auto there = readReferenced((output.path.parent_path() / asset.path).string());
    return there == asset.bytes || (there && areRewritten && !isPicture(asset.bytes));
  });
}

/// The user's own tile sets and pictures are never overwritten. If others are in the way, the copies get a folder.
std::vector<File> exportBeside(const Level& level, const std::string& format, const Output& output) {
  const auto isInTheWay = [&](const File& file) {
    std::error_code ignored;
    const std::filesystem::path path = output.path.parent_path() / file.name;
    return std::filesystem::exists(std::filesystem::symlink_status(path, ignored)) &&
           readReferenced(path.string()) != file.bytes;
  };
  const bool areUsersOwn = level.palette && level.palette->source == Palette::Source::Tiled;
  ExportOptions options{output.scale, !findsItsAssets(level, output), "", output.keepsTileSets};
  for (int attempt = 2;; ++attempt) {
    auto files = exportLevel(level, format, output.path.empty() ? "level" : output.path.stem().string(), options);
    if (!areUsersOwn || std::none_of(files.begin() + 1, files.end(), isInTheWay)) return files;
    options.assetFolder = cat("art-", attempt, '/');
  }
}

/// Says what a format has no place for.
void mentionLosses(const Level& level, const std::string& format) {
  const bool isBare = format == "txt" || format == "csv" || format == kMatrixFormat;
  if (isBare && !level.palette && (level.ends.start || level.ends.finish))
    printNotices({cat(format, " holds no marks of the start and the finish; json, png and Tiled maps do")});
  if (format == kMatrixFormat && level.palette && level.palette->symbolsOf(entriesShown(level)) != level.tiles)
    printNotices(
        {"your tiles have none for some things in this level, such as an entrance; json and Tiled maps hold them"});
}

}  // namespace

void keepBytesInPipes() {
#ifdef _WIN32
  for (const int stream : {STDIN_FILENO, STDOUT_FILENO}) _setmode(stream, _O_BINARY);
#endif
}

std::vector<std::string> listFiles(const std::vector<std::string>& paths) {
  namespace fs = std::filesystem;
  std::vector<std::string> all;
  for (const std::string& path : paths) {
    std::error_code notAFolder;
    std::vector<std::string> found;
    fs::recursive_directory_iterator folder(path, fs::directory_options::skip_permission_denied, notAFolder);
    for (const auto& entry : folder) {
      // A link that leads nowhere is listed too, so that reading it says why it is skipped.
      std::error_code leadsNowhere;
      if (entry.is_regular_file(leadsNowhere) || leadsNowhere) found.push_back(entry.path().string());
      if (found.size() > kMostFiles) refuse(quote(path), " holds more than ", kMostFiles, " files");
    }
    std::sort(found.begin(), found.end(), [](const std::string& a, const std::string& b) {
      return a.size() != b.size() ? a.size() < b.size() : a < b;
    });
    if (notAFolder) found = {path};
    if (found.empty()) refuse("the folder ", quote(path), " is empty");
    all.insert(all.end(), found.begin(), found.end());
  }
  return all;
}

std::vector<File> readFiles(const std::vector<std::string>& paths, unsigned threads) {
  const std::vector<std::string> all = listFiles(paths);
  const auto read = [&](int job) -> std::variant<File, std::string> {
    try {
      return readFile(all[job]);
    } catch (const InputError& error) {
      if (std::find(paths.begin(), paths.end(), all[job]) != paths.end()) throw;
      return cat("skipped a file: ", error.what());
    }
  };
  std::vector<File> files;
  std::size_t total = 0;
  const auto take = [&](int /*job*/, std::variant<File, std::string> result) {
    if (const auto* notice = std::get_if<std::string>(&result)) {
      printNotices({*notice});
    } else if ((total += files.emplace_back(std::get<File>(std::move(result))).bytes.size()) > kLargestTotal) {
      refuse("the files pass the limit of ", kLargestTotal >> 20, " MB in all");
    }
    return true;
  };
  // Standard input can be read by only one at a time, and large files must not wait in memory by the dozen.
  const bool readsInput = std::find(paths.begin(), paths.end(), "-") != paths.end();
  runInOrder(static_cast<int>(all.size()), readsInput ? 1 : std::min(threads, kMostReaders), read, take);
  return files;
}

std::optional<std::string> readReferenced(const std::string& path) {
  std::error_code ignored;
  if (!std::filesystem::is_regular_file(path, ignored) || std::filesystem::file_size(path, ignored) > kLargestFile)
    return std::nullopt;
  try {
    return readFile(std::filesystem::absolute(path).string()).bytes;
  } catch (const InputError&) {
    return std::nullopt;
  }
}

Output Output::named(const std::string& stem) const {
  const std::string chosen = format.empty() ? "txt" : format;
  return {chosen, path / cat(stem, '.', lowercase(chosen) == kMatrixFormat ? "csv" : chosen), scale, keepsTileSets};
}

void writeFile(const std::filesystem::path& path, std::string_view bytes) {
  std::ofstream file(path, std::ios::binary);
  if (!file) {
    std::error_code ignored;  // opening the file again reports the cause
    std::filesystem::create_directories(path.parent_path(), ignored);
    file.open(path, std::ios::binary);
  }
  if (!(file << bytes << std::flush)) refuse("cannot write ", quote(path.string()), ": ", std::strerror(errno));
}

void replaceFile(const std::filesystem::path& path, std::string_view bytes) {
  writeDraft(path, bytes);
  std::error_code error;
  std::filesystem::rename(draftOf(targetOf(path)), targetOf(path), error);
  if (error) refuse("cannot write ", quote(path.string()), ": ", error.message());
}

void requireReplaceable(const std::filesystem::path& path) {
  std::error_code ignored;
  if (!path.has_filename() || std::filesystem::is_directory(path, ignored) || std::filesystem::is_other(path, ignored))
    refuse("cannot write ", quote(path.string()), ": --out must name an ordinary file, such as mine.safetensors");
  writeDraft(path, "");
  std::filesystem::remove(draftOf(targetOf(path)), ignored);
}

bool namesForeignFormat(const std::filesystem::path& path) {
  const auto foreign = words(
      ".jpg .jpeg .jpe .jfif .jp2 .jxl .gif .bmp .webp .avif .heic .heif .tif .tiff .tga .ico .svg .svgz .eps .apng "
      ".pbm .pgm .ppm .pnm .pcx .qoi .dds .exr .psd .xcf .ase .aseprite .pdf .ldtk .ldtkl");
  return std::find(foreign.begin(), foreign.end(), lowercase(path.extension().string())) != foreign.end();
}

void requireWritable(const Output& output) {
  if (!output.format.empty() || !namesForeignFormat(output.path)) return;
  refuse({ErrorCode::UnknownFormat}, "cannot write ", output.path.extension().string(),
         " files; end --out with one of ", extensionNames(), ", or name one with --format");
}

void writeLevel(const Level& level, const Output& output) { writeExport(exportFor(level, output)); }

Export exportFor(Level level, const Output& output) {
  std::string format = lowercase(output.format);
  for (const std::string_view known : kFormats) {
    if (format.empty() && lowercase(output.path.extension().string()) == cat('.', known)) format = known;
  }
  if (format.empty()) format = "txt";
  if (output.scale > 0 && format != "png") refuse({ErrorCode::BadValue, "scale"}, "--scale is for png, not ", format);
  auto files = exportBeside(level, format, output);
  return {std::move(level), output, format, std::move(files)};
}

void writeExport(const Export& exported) {
  const auto& [level, output, format, files] = exported;
  mentionLosses(level, format);
  writeOutput(output, files.front().bytes);
  for (auto file = files.begin() + 1; file != files.end(); ++file) {
    if (output.path.empty()) return printNotices({"the tile set's picture is only written with --out"});
    const std::filesystem::path path = output.path.parent_path() / file->name;
    if (readReferenced(path.string()) != file->bytes) writeFile(path, file->bytes);
  }
}

void writeOutput(const Output& output, std::string_view bytes) {
  if (!output.path.empty()) return writeFile(output.path, bytes);
  std::cout << bytes;
}

void printNotices(const std::vector<std::string>& notices) {
  if (!notices.empty()) ProgressBar::erase();
  for (const std::string& notice : notices) std::cerr << "tilewright: note: " << notice << '\n';
}

}  // namespace tw::cli
