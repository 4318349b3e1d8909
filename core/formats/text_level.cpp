#include "formats/text_level.hpp"

#include <map>

#include "base/error.hpp"

namespace tw {
namespace {

constexpr std::string_view kStandIns = "@%&=~^:;!0123456789IJKLNOPRTUVWYZijklnpqrstuvwxyz";

std::size_t symbolLength(std::string_view text) {
  std::size_t length = 1;
  while (length < text.size() && (text[length] & 0xC0) == 0x80) ++length;
  return length;
}

int symbolCount(std::string_view text) {
  return static_cast<int>(std::count_if(text.begin(), text.end(), [](char byte) { return (byte & 0xC0) != 0x80; }));
}

/// The row as it was meant: without indentation that all rows share, and without the quotes a spreadsheet adds.
std::vector<Line> bareRows(std::vector<Line> rows) {
  std::size_t indent = std::string_view::npos;
  for (const Line& row : rows) indent = std::min(indent, row.text.find_first_not_of(" \t"));
  const auto isQuoted = [&](const Line& row) {
    return row.text.size() > indent + 2 && row.text[indent] == '"' && row.text.back() == '"';
  };
  const std::size_t quotes = std::all_of(rows.begin(), rows.end(), isQuoted) ? 1 : 0;
  for (Line& row : rows) row.text = row.text.substr(indent + quotes, row.text.size() - indent - 2 * quotes);
  return rows;
}

/// Words, and symbols that the rows below do not use.
bool isTitle(const std::vector<Line>& lines) {
  if (lines.size() < 3) return false;
  const std::string_view first = trim(lines[0].text);
  std::array<bool, 256> used{};
  for (std::size_t i = 1; i < lines.size(); ++i) {
    for (const char c : trim(lines[i].text)) used[static_cast<unsigned char>(c)] = true;
  }
  const auto strangeLetters =
      std::count_if(first.begin(), first.end(), [&](char c) { return (c | 32) >= 'a' && (c | 32) <= 'z' && !used[c]; });
  return strangeLetters >= 2 && (symbolCount(first) != symbolCount(trim(lines[1].text)) ||
                                 (first.find(' ') != std::string_view::npos && !used[' ']));
}

int commonestWidth(const std::vector<Line>& rows) {
  std::map<int, int> votes;
  int best = symbolCount(rows[0].text);
  for (const Line& row : rows) ++votes[symbolCount(row.text)];
  for (const auto& [width, count] : votes) best = count > votes[best] ? width : best;
  return best;
}

/// Editors cut spaces off the ends of lines, and a walled map needs none. Any other short row is a slip.
bool hasShape(const std::vector<Line>& rows, int width) {
  const auto count = [&](auto test) { return static_cast<std::size_t>(std::count_if(rows.begin(), rows.end(), test)); };
  const std::size_t odd = count([&](const Line& row) { return symbolCount(row.text) != width; });
  return count([](const Line& row) { return row.text.find(' ') != std::string_view::npos; }) > 0 ||
         count([](const Line& row) { return row.text.back() == kWall; }) == rows.size() ||
         (odd > 1 && odd * 4 > rows.size());
}

/// Makes wall of the spaces that join the edge, unless spaces are the floor and an opening lets them in.
bool wallOffOutside(Grid& tiles) {
  Grid walled = tiles;
  std::vector<Point> open;
  bool leaks = false;
  const auto reach = [&](Point cell) {
    const char tile = walled.valueOr(cell, kWall);
    leaks = leaks || (tile != ' ' && tile != kWall);
    if (tile != ' ') return;
    walled[cell] = kWall;
    open.push_back(cell);
  };
  for (int i = 0; i < tiles.area(); ++i) {
    if (tiles.cells[i] == ' ' && !tiles.bounds().grown(-1).contains(tiles.pointAt(i))) reach(tiles.pointAt(i));
  }
  while (!open.empty()) {
    const Point cell = open.back();
    open.pop_back();
    for (const Point step : kDirections) reach(cell + step);
  }
  const bool hasOwnFloor =
      tiles.count(kFloor) > walled.count(' ') && tiles.count(kFloor) * 10 > tiles.area() - tiles.count(' ');
  if (walled == tiles || tiles.count(kWall) == 0 || (!hasOwnFloor && (leaks || walled.count(' ') == 0))) return false;
  tiles = std::move(walled);
  return true;
}

/// Spaces are sky if that makes a platformer, and otherwise the first stand-in that is free.
std::string standInsForSpace(Grid tiles) {
  std::replace(tiles.cells.begin(), tiles.cells.end(), ' ', kSky);
  return tiles.count(kGround) > 0 && guessKind(tiles) == Kind::Platformer ? "-" : "";
}

TextMap readRows(const std::vector<Line>& rows, bool allowsShape) {
  TextMap map;
  Level& level = map.level;
  const int usual = commonestWidth(rows);
  int width = usual;
  const auto odd =
      std::find_if(rows.begin(), rows.end(), [&](const Line& row) { return symbolCount(row.text) != usual; });
  if (odd != rows.end()) {
    const std::string fact = cat("line ", odd->number, " has ", countOf(symbolCount(odd->text), "tile"));
    if (!allowsShape || !hasShape(rows, usual))
      refuse({.line = odd->number}, fact, ", but the other rows have ", usual);
    for (const Line& row : rows) width = std::max(width, symbolCount(row.text));
    level.notices.push_back(cat("its rows differ in length (", fact, "), and were filled up to ", width));
  }
  level.tiles = blankLevel(width, static_cast<double>(rows.size()));

  std::map<std::string_view, std::vector<int>> foreign;
  for (int y = 0; y < level.tiles.height; ++y) {
    std::string_view text = rows[y].text;
    const auto isPlain = [](char byte) { return byte > ' ' && byte <= '~'; };
    if (static_cast<int>(text.size()) == width && std::all_of(text.begin(), text.end(), isPlain)) {
      text.copy(level.tiles.row(y), width);
      continue;
    }
    for (int x = 0; x < width; ++x) {
      const std::string_view symbol = text.empty() ? " " : text.substr(0, symbolLength(text));
      text.remove_prefix(std::min(symbol.size(), text.size()));
      if (symbol[0] >= ' ' && symbol[0] <= '~') level.tiles(x, y) = symbol[0];
      if (symbol[0] > ' ' && symbol[0] <= '~') continue;
      foreign[symbol].push_back(y * width + x);
      if (foreign.size() > kStandIns.size()) refuse("it has too many different symbols to be a level");
    }
  }
  if (allowsShape && foreign.contains(" ") && wallOffOutside(level.tiles)) {
    level.notices.emplace_back("the space around the map was taken for wall");
    std::erase_if(foreign[" "], [&](int cell) { return level.tiles.cells[cell] != ' '; });
  }
  for (const auto& [symbol, cells] : foreign) {
    if (cells.empty()) continue;
    const std::string choices = cat(symbol == " " ? ".-" : "", kStandIns);
    const auto free = std::find_if(choices.begin(), choices.end(), [&](char c) { return level.tiles.count(c) == 0; });
    if (free == choices.end()) refuse("it has too many different symbols to be a level");
    const char standIn = cat(allowsShape && symbol == " " ? standInsForSpace(level.tiles) : "", *free)[0];
    for (const int cell : cells) level.tiles.cells[cell] = standIn;
    level.notices.push_back(cat("the symbol ", quote(symbol), " is shown as ", quote(cat(standIn))));
    map.standIns[symbol == " " ? "space" : std::string(symbol)] = standIn;
  }
  level.kind = guessKind(level.tiles);
  return map;
}

TextMap readLines(const std::vector<Line>& lines, bool allowsShape) {
  if (lines.empty()) refuse("it is empty");
  const bool hasTitle = isTitle(lines);
  TextMap map = readRows(bareRows({lines.begin() + (hasTitle ? 1 : 0), lines.end()}), allowsShape);
  if (hasTitle)
    map.level.notices.insert(map.level.notices.begin(), cat("line ", lines[0].number, " was taken for a title"));
  return map;
}

}  // namespace

TextMap readSymbolRows(std::string_view text) {
  std::vector<Line> rows;
  for (const auto row : split(text.substr(0, text.size() - 1), '\n'))
    rows.push_back({static_cast<int>(rows.size()) + 1, row});
  return readRows(rows, true);
}

Level readTextLevel(const std::vector<Line>& lines) { return readLines(lines, false).level; }

TextMap readTextMap(const std::vector<Line>& lines) { return readLines(lines, true); }

Kind guessKind(const Grid& tiles) {
  std::array<int, 256> counts{};
  for (const char tile : tiles.cells) ++counts[static_cast<unsigned char>(tile)];
  const auto shareOf = [&](std::string_view symbols) {
    double count = 0;
    for (const char symbol : symbols) count += counts[static_cast<unsigned char>(symbol)];
    return count / tiles.area();
  };
  if (shareOf("-") > shareOf(".") && shareOf(kPlatformerSymbols) + shareOf("#%|tT") > 0.9 && shareOf(".") < 0.02)
    return Kind::Platformer;
  // Games with ladders use '#' too, but sparingly, and beside much else.
  const bool topDown = shareOf("#.<>$mM+") > 0.95 || (shareOf("#") > 0.25 && shareOf("#.") > 0.7) ||
                       shareOf("#.<>$mM+abcdefghABCDEFGH") == 1;
  return topDown && (shareOf("bB") < 0.03 || shareOf("<") > 0) ? Kind::Dungeon : Kind::Any;
}

}  // namespace tw
