// Reads a program line by line. A line with an arrow is a rule, and any other starts with a word of the language.
#include "rewriting/program.hpp"

#include "base/error.hpp"

namespace tw {
namespace {

using Words = std::vector<std::string_view>;
using From = Coordinate::From;

constexpr std::string_view kArrow = "->";
constexpr double kLargestCount = 1e9;

/// Undoes what editors and web pages do to pasted text.
std::string plainText(std::string_view pasted) {
  constexpr std::array<std::pair<std::string_view, std::string_view>, 6> kChanges{
      {{"\xEF\xBB\xBF", ""}, {"\r\n", "\n"}, {"\r", "\n"}, {"\xC2\xA0", " "}, {"→", " -> "}, {" => ", " -> "}}};
  std::string text(pasted);
  for (const auto& [from, to] : kChanges) {
    for (auto at = text.find(from); at != std::string::npos; at = text.find(from, at))
      text.replace(at, from.size(), to);
  }
  return text;
}

void requireSymbols(std::string_view text) {
  if (std::any_of(text.begin(), text.end(), [](char c) { return c <= ' ' || c > '~'; }))
    refuse("a tile is a plain letter, digit or sign, and ", quote(text), " has something else");
}

char tileIn(std::string_view word) {
  requireSymbols(word);
  if (word.size() != 1 || word[0] == kAnyTile || word[0] == '/')
    refuse("expected one tile, such as # or ., not ", quote(word));
  return word[0];
}

Grid pictureIn(std::string_view word) {
  requireSymbols(word);
  const Words rows = split(word, '/');
  if (std::max(rows.size(), rows[0].size()) > kLargestPicture)
    refuse("a picture is at most ", kLargestPicture, " tiles wide and high");
  Grid picture(static_cast<int>(rows[0].size()), static_cast<int>(rows.size()));
  for (int y = 0; y < picture.height; ++y) {
    if (rows[y].empty()) refuse(quote(word), " has an empty row");
    if (rows[y].size() != rows[0].size()) refuse("the rows of ", quote(word), " are not all the same length");
    std::copy(rows[y].begin(), rows[y].end(), picture.row(y));
  }
  return picture;
}

std::optional<Symmetry> symmetryNamed(std::string_view word) {
  const std::string name = lowercase(word);
  if (name == "fixed") return Symmetry::Fixed;
  if (name == "mirror") return Symmetry::Mirror;
  return name == "turn" ? std::optional(Symmetry::Turn) : std::nullopt;
}

std::optional<double> percentIn(std::string_view word) {
  return word.ends_with('%') ? parseNumber(word.substr(0, word.size() - 1)) : std::nullopt;
}

Coordinate coordinateIn(std::string_view word) {
  if (word == "_") return {From::Everywhere};
  if (word == "middle") return {From::Middle};
  const auto number = parseInt(word);
  if (!number) refuse("a column or a row is a whole number, middle or _, not ", quote(word));
  return *number < 0 ? Coordinate{From::End, -(*number + 1)} : Coordinate{From::Start, *number};
}

TilePlacement placementAt(char tile, const std::string& place) {
  if (place == "border") return {.tile = tile, .isBorder = true};
  static const std::map<std::string, std::string_view> named{{"centre", "middle,middle"},
                                                             {"center", "middle,middle"},
                                                             {"top", "_,0"},
                                                             {"bottom", "_,-1"},
                                                             {"left", "0,_"},
                                                             {"right", "-1,_"}};
  const Words parts = split(named.contains(place) ? named.at(place) : place, ',');
  if (parts.size() != 2)
    refuse("a place is centre, border, top, bottom, left, right, or a column and a row such as 1,1, not ",
           quote(place));
  return {tile, coordinateIn(parts[0]), coordinateIn(parts[1])};
}

/// Its two pictures, as parts of the line. The arrow's signs are tiles too, so with no spaces it is the middle one.
std::optional<std::pair<std::string_view, std::string_view>> picturesIn(const Words& said) {
  if (said.size() > 2 && said[1] == kArrow) return std::pair(said[0], said[2]);
  const std::string_view word = said[0];
  const std::size_t middle = word.size() / 2 - 1;
  const std::size_t at = word.size() > 2 && word.substr(middle, 2) == kArrow ? middle : word.find(kArrow);
  if (at == std::string_view::npos || at == 0 || at + 2 == word.size()) return std::nullopt;
  return std::pair(word.substr(0, at), word.substr(at + 2));
}

class ProgramReader {
 public:
  RuleProgram read(std::string_view text) {
    for (const std::string_view line : split(text, '\n')) {
      ++line_;
      try {
        readLine(line);
      } catch (const InputError& error) {
        throw error.within({.line = line_}, cat("line ", line_, ": "));
      }
    }
    return std::move(program_);
  }

 private:
  void readLine(std::string_view line) {
    Words said = words(line.substr(0, line.find("//")));
    if (said.empty()) return;
    const bool hasOr = lowercase(said[0]) == "or" && said.size() > 1 && said[1] != kArrow;
    if (hasOr) said.erase(said.begin());
    if (const auto pictures = picturesIn(said)) return readRule(line, pictures->first, pictures->second, hasOr);
    const std::string word = hasOr ? "" : lowercase(said[0]);
    if (word == "one" || word == "all") return readBlock(said);
    if (word == "put" || word == "fill") return readPlacement(said);
    if (word == "let") return readGroup(said);
    if (word == "kind") return readKind(said);
    if (hasOr || line.find(kArrow) != std::string_view::npos)
      refuse("a rule is a picture, an arrow and a picture, as in #. -> .., with / and no spaces between rows");
    refuse(quote(said[0]),
           " is not one, all, put, fill, let or kind. A rule needs an arrow, and a comment starts with //");
  }

  void readKind(const Words& said) {
    if (said.size() != 2) refuse("write kind dungeon, kind cave, kind platformer or kind any");
    program_.kind = kindNamed(said[1]);
  }

  void readGroup(const Words& said) {
    if (said.size() != 4 || (lowercase(said[2]) != "be" && said[2] != "=")) refuse("write it as in: let o be .+$");
    const char name = tileIn(said[1]);
    for (const char member : said[3]) requirePlain(tileIn({&member, 1}));
    if (program_.groups.contains(name) || tilesInUse_.find(name) != std::string::npos)
      refuse(name, " is in use already, so choose another symbol for the group");
    program_.groups[name] = said[3];
  }

  /// For a symbol that will be on the level.
  void requirePlain(char tile) {
    if (program_.groups.contains(tile)) refuse(tile, " stands for several tiles, so it can only be looked for");
    tilesInUse_ += tile;
  }

  void readPlacement(const Words& said) {
    const bool fills = lowercase(said[0]) == "fill";
    if (fills ? said.size() != 2 : said.size() < 4 || lowercase(said[2]) != "at")
      refuse("write it as in: ", fills ? "fill #" : "put @ at centre");
    const char tile = tileIn(said[1]);
    requirePlain(tile);
    std::string place = fills ? "_,_" : "";
    for (std::size_t i = 3; i < said.size(); ++i) {
      const bool lacksComma = i > 3 && !place.ends_with(',') && !said[i].starts_with(',');
      place += (lacksComma ? "," : "") + lowercase(said[i]);
    }
    program_.blocks.push_back({.line = line_, .placement = placementAt(tile, place)});
  }

  void readBlock(const Words& said) {
    RuleBlock block{.line = line_, .takesAll = lowercase(said[0]) == "all"};
    for (std::size_t i = 1; i < said.size(); ++i) {
      if (const auto symmetry = symmetryNamed(said[i])) {
        block.symmetry = *symmetry;
        continue;
      }
      block.countIsPercent = said[i].ends_with('%');
      const auto count = block.countIsPercent ? percentIn(said[i]) : std::optional<double>(parseInt(said[i]));
      if (block.count || !count || *count < 0 || *count > kLargestCount) {
        refuse("after ", said[0], " may come a count, such as 12 or 5%, and fixed or mirror, but not ", quote(said[i]),
               ". Rules go on lines of their own");
      }
      block.count = count;
    }
    program_.blocks.push_back(block);
  }

  void readRule(std::string_view line, std::string_view before, std::string_view after, bool hasOr) {
    if (++rules_ > kMostRewriteRules) refuse("a program has at most ", kMostRewriteRules, " rules");
    if (program_.blocks.empty() || program_.blocks.back().placement) program_.blocks.push_back({.line = line_});
    RuleBlock& block = program_.blocks.back();
    if (hasOr && block.rules.empty()) refuse("a rule with or needs another rule above it, in the same block");
    RewriteRule rule{line_, pictureIn(before), pictureIn(after), block.symmetry, 1, hasOr};
    if (rule.before.bounds() != rule.after.bounds()) {
      refuse("both pictures must have one size, but they are ", rule.before.width, "×", rule.before.height, " and ",
             rule.after.width, "×", rule.after.height);
    }
    for (int i = 0; i < rule.after.area(); ++i) {
      // A group that is written where it was looked for can only mean "as it was".
      const bool keepsGroup =
          rule.after.cells[i] == rule.before.cells[i] && program_.groups.contains(rule.after.cells[i]);
      if (!keepsGroup) requirePlain(rule.after.cells[i]);
    }
    rule.prefix = line.substr(0, before.data() - line.data());
    rule.suffix = line.substr(after.data() + after.size() - line.data());
    readOptions(rule);
    block.rules.push_back(std::move(rule));
  }

  static void readOptions(RewriteRule& rule) {
    for (const auto word : words(std::string_view(rule.suffix).substr(0, rule.suffix.find("//")))) {
      if (const auto symmetry = symmetryNamed(word)) {
        rule.symmetry = *symmetry;
      } else if (const auto share = percentIn(word); share && *share > 0 && *share <= 100) {
        rule.chance = *share / 100;
      } else {
        refuse("after a rule may come fixed, mirror, turn or a chance such as 30%, but not ", quote(word));
      }
    }
  }

  RuleProgram program_;
  std::string tilesInUse_;
  int line_ = 0;
  int rules_ = 0;
};

}  // namespace

RuleProgram parseProgram(std::string_view text) {
  if (text.size() > kLongestProgram) refuse({ErrorCode::TooLarge}, "a program has at most ", kLongestProgram, " bytes");
  return ProgramReader().read(plainText(text));
}

std::string spelt(const Grid& picture) {
  std::string text = toText(picture);
  text.pop_back();
  std::replace(text.begin(), text.end(), '\n', '/');
  return text;
}

}  // namespace tw
