#include "markov/context.hpp"

#include "base/error.hpp"
#include "markov/chain.hpp"

namespace tw {
namespace {

constexpr std::size_t kPictureColumns = 5;
constexpr std::size_t kPictureRows = 3;
/// Far more than a picture needs, so that one that is too large is told so in its own terms.
constexpr int kMostPictureBytes = 200;

Grid readPicture(std::string_view picture) {
  if (picture.find_first_not_of("xo./") != std::string_view::npos)
    refuse("a context is drawn with x, o, . and /, as in \"xo/xx\", not ", quote(picture));
  const auto rows = split(picture, '/');
  if (rows.size() > kPictureRows || rows[0].size() > kPictureColumns)
    refuse("a context has at most ", kPictureRows, " rows of ", kPictureColumns, " cells");
  Grid cells(static_cast<int>(rows[0].size()), static_cast<int>(rows.size()));
  for (int y = 0; y < cells.height; ++y) {
    if (rows[y].size() != rows[0].size()) refuse("row ", y + 1, " of the context must be as long as row 1");
    rows[y].copy(cells.row(y), cells.width);
  }
  if (cells.count('o') != 1) refuse("a context needs exactly one o, for the cell being drawn");
  return cells;
}

}  // namespace

std::optional<unsigned> parseContext(std::string_view picture) {
  if (picture.empty()) return std::nullopt;
  const Grid cells = readPicture(picture);
  const auto drawn = static_cast<int>(std::find(cells.cells.begin(), cells.cells.end(), 'o') - cells.cells.begin());
  unsigned chosen = 0;
  for (int i = 0; i < cells.area(); ++i) {
    if (cells.cells[i] != 'x') continue;
    const Point offset = cells.pointAt(i) - cells.pointAt(drawn);
    const std::string name = cat("the x in row ", cells.pointAt(i).y + 1, ", column ", cells.pointAt(i).x + 1);
    if (offset.y < 0 || (offset.y == 0 && offset.x > 0))
      refuse(name, " of the context is not drawn yet: choose cells left of the o, or in the rows below it");
    const auto place = std::find(kContextCells.begin(), kContextCells.end(), offset) - kContextCells.begin();
    if (place == kContextCells.size()) refuse(name, " of the context is more than 2 columns from the o");
    chosen |= 1U << place;
  }
  return chosen;
}

Param contextParam() {
  return textParam("context", "Context", "",
                   "The cells that a tile is predicted from, such as xo/xx. Left empty, the lowest of the usual four "
                   "counts only when seeing two tiles down.")
      .editedWith("context", kMostPictureBytes, [](std::string_view picture) { parseContext(picture); })
      .advanced();
}

}  // namespace tw
