#include "files.hpp"

#include <cstring>
#include <fstream>
#include <iostream>

#include "base/error.hpp"
#include "formats/export.hpp"

namespace tw::cli {

void writeFile(const std::filesystem::path& path, std::string_view bytes) {
  std::error_code ignored;  // opening the file reports the cause
  std::filesystem::create_directories(path.parent_path(), ignored);
  std::ofstream file(path, std::ios::binary);
  if (!(file << bytes << std::flush)) refuse("cannot write ", quote(path.string()), ": ", std::strerror(errno));
}

void writeLevel(const Level& level, const Output& output) {
  const std::string extension = lowercase(output.path.extension().string());
  const std::string format = !output.format.empty() ? output.format : extension == ".png" ? "png" : "txt";
  const auto files = exportLevel(level, format, output.path.stem().string());
  if (output.path.empty()) {
    std::cout << files.front().bytes;
    return;
  }
  writeFile(output.path, files.front().bytes);
}

void printNotices(const std::vector<std::string>& notices) {
  for (const std::string& notice : notices) std::cerr << "tilewright: note: " << notice << '\n';
}

}  // namespace tw::cli
