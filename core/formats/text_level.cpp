#include "formats/text_level.hpp"

#include <map>

#include "base/error.hpp"

namespace tw {
namespace {

constexpr std::string_view kStandIns = "@%&=~^:;!0123456789IJKLNOPRTUVWYZijklnpqrstuvwxyz";
constexpr std::string_view kDialectFrom = "#%|CULD@!12gGkKrRyYMF*";
constexpr std::string_view kDialectTo = "XX-SSSX?Q--EEEEEEEE--B";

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

}  // namespace

Level readTextLevel(const std::vector<Line>& lines) {
  Level level;
  if (lines.empty()) refuse("it is empty");
  const bool hasTitle = isTitle(lines);
  if (hasTitle) level.notices.push_back(cat("line ", lines[0].number, " was taken for a title"));
  const auto rows = bareRows({lines.begin() + (hasTitle ? 1 : 0), lines.end()});
  const int width = commonestWidth(rows);
  level.tiles = blankLevel(width, static_cast<double>(rows.size()));

  std::map<std::string_view, std::vector<int>> foreign;
  for (int y = 0; y < level.tiles.height; ++y) {
    std::string_view text = rows[y].text;
    if (symbolCount(text) != width)
      refuse({.line = rows[y].number}, "line ", rows[y].number, " has ", countOf(symbolCount(text), "tile"),
             ", but the other rows have ", width);
    for (int x = 0; x < width; ++x) {
      const std::string_view symbol = text.substr(0, symbolLength(text));
      text.remove_prefix(symbol.size());
      if (symbol[0] > ' ' && symbol[0] <= '~') {
        level.tiles(x, y) = symbol[0];
      } else {
        foreign[symbol].push_back(y * width + x);
        if (foreign.size() > kStandIns.size()) refuse("it has too many different symbols to be a level");
      }
    }
  }
  for (const auto& [symbol, cells] : foreign) {
    const std::string choices = cat(symbol == " " ? ".-" : "", kStandIns);
    const auto standIn =
        std::find_if(choices.begin(), choices.end(), [&](char c) { return level.tiles.count(c) == 0; });
    if (standIn == choices.end()) refuse("it has too many different symbols to be a level");
    for (const int cell : cells) level.tiles.cells[cell] = *standIn;
    level.notices.push_back(cat("the symbol ", quote(symbol), " is shown as ", quote(cat(*standIn))));
  }
  level.kind = guessKind(level.tiles);
  return level;
}

Kind guessKind(const Grid& tiles) {
  const auto shareOf = [&](std::string_view symbols) {
    double count = 0;
    for (const char symbol : symbols) count += tiles.count(symbol);
    return count / tiles.area();
  };
  if (shareOf("-") > shareOf(".") && shareOf(kPlatformerSymbols) + shareOf("#%|tT") > 0.9 && shareOf(".") < 0.02)
    return Kind::Platformer;
  // Games with ladders use '#' too, but sparingly, and beside much else.
  const bool topDown = shareOf("#.<>$mM+") > 0.95 || (shareOf("#") > 0.25 && shareOf("#.") > 0.7) ||
                       shareOf("#.<>$mM+abcdefghABCDEFGH") == 1;
  return topDown && (shareOf("bB") < 0.03 || shareOf("<") > 0) ? Kind::Dungeon : Kind::Any;
}

bool isMarioAiDialect(const Grid& tiles) {
  const auto isKnown = [](char tile) {
    return tile == 't' || tile == 'T' || kDialectFrom.find(tile) != std::string_view::npos ||
           kPlatformerSymbols.find(tile) != std::string_view::npos;
  };
  const auto hasAny = [&](std::string_view symbols) {
    return std::any_of(symbols.begin(), symbols.end(), [&](char symbol) { return tiles.count(symbol) > 0; });
  };
  const bool isMarked = tiles.height == 16 ? hasAny(kDialectFrom) || hasAny("tT") : hasAny("MF") && hasAny("#tTgk!@");
  return isMarked && std::count_if(tiles.cells.begin(), tiles.cells.end(), isKnown) * 100.0 >= tiles.area() * 98.0;
}

void translateMarioAi(Grid& tiles) {
  const Grid source = tiles;
  const auto isTube = [&](Point cell) { return (source.valueOr(cell, kSky) | 32) == 't'; };
  for (int i = 0; i < tiles.area(); ++i) {
    const Point cell = tiles.pointAt(i);
    char& tile = tiles[cell];
    if (isTube(cell)) {
      const char left = isTube(cell + Point{-1, 0}) ? tiles[cell + Point{-1, 0}] : kSky;
      const bool isRight = left == '<' || left == '[';
      tile = isRight                       ? (left == '<' ? '>' : ']')
             : !isTube(cell + Point{1, 0}) ? kGround
             : isTube(cell + Point{0, -1}) ? '['
                                           : '<';
    } else if (tile == '*' && source.valueOr(cell + Point{0, -1}, kSky) == '*') {
      tile = kCannonBase;
    } else if (const auto at = kDialectFrom.find(tile); at != std::string_view::npos) {
      tile = kDialectTo[at];
    }
  }
}

}  // namespace tw
