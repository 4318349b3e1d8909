#include "formats/guess.hpp"

#include "formats/cells.hpp"
#include "formats/sheet.hpp"
#include "formats/text_level.hpp"

namespace tw {
namespace {

constexpr std::size_t kMostSortsGuessed = 8;
constexpr double kMostOfASide = 0.6;
/// A platformer with sky on all four sides has at least this much of it.
constexpr double kLeastSkyAloft = 0.7;
enum Side : std::uint8_t { kTop, kBottom, kLeftSide, kRightSide, kAnywhere };

/// How much of each side of the levels, and of their whole, each entry makes.
class Outline {
 public:
  Outline(const Palette& palette, const std::vector<Draft*>& drafts) : counts_(palette.entries.size()) {
    for (Draft* draft : drafts) {
      const Entries& cells = draft->names().cells;
      for (int i = 0; i < cells.area(); ++i) {
        const Point p = cells.pointAt(i);
        const std::array isOn{p.y == 0, p.y == cells.height - 1, p.x == 0, p.x == cells.width - 1, true};
        for (std::size_t side = 0; side < isOn.size(); ++side) {
          counts_[cells.cells[i]][side] += isOn[side] ? 1 : 0;
          totals_[side] += isOn[side] ? 1 : 0;
        }
      }
    }
  }

  double share(int entry, Side side) const { return entry < 0 ? 0 : counts_[entry][side] / totals_[side]; }

  /// The entry that makes most of all four sides, or -1.
  int border() const {
    for (int entry = 0; entry < static_cast<int>(counts_.size()); ++entry) {
      const auto isMost = [&](Side side) { return share(entry, side) >= kMostOfASide; };
      if (isMost(kTop) && isMost(kBottom) && isMost(kLeftSide) && isMost(kRightSide)) return entry;
    }
    return -1;
  }

  /// Of two entries: the commoner is all the top, and the other most of the bottom.
  bool isSideView() const { return counts_.size() == 2 && share(0, kTop) == 1 && share(1, kBottom) > 0.5; }

 private:
  std::vector<std::array<double, 5>> counts_;
  std::array<double, 5> totals_{};
};

int entryNamed(const Palette& palette, std::string_view name) {
  const auto found = std::find_if(palette.entries.begin(), palette.entries.end(),
                                  [&](const auto& entry) { return entry.name == name; });
  return found == palette.entries.end() ? -1 : static_cast<int>(found - palette.entries.begin());
}

/// The symbols of the entries if each is a place in `numbered` or an ASCII code that `takesCode`, or else nothing.
template <class TakesCode>
std::vector<std::string> asOurNumbers(const Palette& palette, std::string_view numbered, TakesCode takesCode) {
  std::vector<std::string> symbols;
  for (const Palette::Entry& entry : palette.entries) {
    const int number = parseInt(entry.name).value_or(-1);
    const bool isCode = number > ' ' && number <= '~' && takesCode(static_cast<char>(number));
    if (!isCode && (number < 0 || number >= static_cast<int>(numbered.size()))) return {};
    symbols.push_back(cat(isCode ? static_cast<char>(number) : numbered[number]));
  }
  return symbols;
}

Guess guessFromOutline(const Palette& palette, const Outline& outline) {
  const std::size_t count = palette.entries.size();
  const int border = outline.border();
  Guess guess{Kind::Any, std::vector<std::string>(count)};
  if (outline.isSideView()) return {Kind::Platformer, {"sky", "ground"}, "by the top and the bottom"};
  // Tiled writes -1 where there is no tile, which says nothing of walls.
  if (border < 0 || count < 2 || count > kMostSortsGuessed || palette.entries[border].name == "-1") return guess;
  guess.roles[border] = "wall";
  guess.roles[border == 0 ? 1 : 0] = "floor";
  return {Kind::Dungeon, guess.roles, "as the value that makes the border is wall"};
}

Guess guessNumbers(const Palette& palette, const std::vector<Draft*>& drafts) {
  const Outline outline(palette, drafts);
  const bool isDataset = drafts.front()->imported.format == "dataset CSV";
  const auto any = [](char /*symbol*/) { return true; };
  if (const auto symbols = asOurNumbers(palette, "", any); !symbols.empty()) {
    const Kind kind =
        guessKind(mapped<char>(drafts.front()->names().cells, [&](int entry) { return symbols[entry][0]; }));
    if (kind != Kind::Any || isDataset) return {kind, symbols, "", true};
  }
  const auto isItem = [](char symbol) { return nameOfTile(symbol, Kind::Dungeon).size() > 1; };
  if (const auto symbols = asOurNumbers(palette, "#.", isItem);
      !symbols.empty() && entryNamed(palette, "0") + entryNamed(palette, "1") > -2) {
    const bool hasItems =
        std::any_of(symbols.begin(), symbols.end(), [](const auto& symbol) { return symbol != "#" && symbol != "."; });
    if (isDataset || hasItems) return {Kind::Dungeon, symbols, "", true};
    if (outline.border() < 0 ? !outline.isSideView()
                             : outline.border() == entryNamed(palette, "0") || symbols.size() == 1)
      return {Kind::Dungeon, symbols, "as in our own CSV", true};
  }
  const int sky = entryNamed(palette, "2");
  const bool isWalledIn =
      outline.border() >= 0 && (outline.border() != sky || outline.share(sky, kAnywhere) < kLeastSkyAloft);
  if (const auto symbols = asOurNumbers(palette, kNumberedTiles, any);
      !symbols.empty() && outline.share(sky, kAnywhere) >= 0.4 && (isDataset || !isWalledIn))
    return {Kind::Platformer, symbols, isDataset ? "" : "in MarioGAN's order", true};
  return guessFromOutline(palette, outline);
}

/// A sheet may spell its roles out, or be a tabletop floor plan: F is floor, D… a door and S… a stair.
Guess guessWords(const Palette& palette, const std::vector<Draft*>& drafts) {
  Guess guess = guessFromOutline(palette, Outline(palette, drafts));
  const bool isFloorPlan = entryNamed(palette, kBlankName) >= 0 && entryNamed(palette, "F") >= 0;
  std::vector<std::string> spelt;
  for (std::size_t i = 0; i < palette.entries.size(); ++i) {
    const std::string word = lowercase(palette.entries[i].name);
    std::string& role = guess.roles[i];
    if (isRoleWord(word)) {
      spelt.push_back(role = word);
    } else if (isFloorPlan) {
      role = word == kBlankName                              ? "wall"
             : word == "su"                                  ? "start"
             : word == "sd"                                  ? "exit"
             : word == "f" || word == "suu" || word == "sdd" ? "floor"
             : word[0] == 'd'                                ? "doorway"
                                                             : "";
    }
  }
  if (isFloorPlan) return {Kind::Dungeon, guess.roles, "as in a tabletop floor plan"};
  return spelt.empty() ? guess : Guess{kindOfRoles(spelt).value_or(Kind::Dungeon), guess.roles, "by their words"};
}

/// What its tile set states: our "symbol" property, or a class that is a role.
std::string statedRoleOf(const Json& tile) {
  std::string symbol = propertyOf(tile, "symbol");
  if (symbol.size() == 1 && symbol[0] > ' ' && symbol[0] <= '~') return symbol;
  return isRoleWord(classOf(tile)) ? classOf(tile) : "";
}

bool collides(const Json& tile) {
  const auto isSet = [&](const char* name) { return propertyOf(tile, name) == "true"; };
  return isSet("collides") || isSet("solid") || isSet("collision") ||
         (tile.contains("objectgroup") && !listIn(tile["objectgroup"], "objects").empty());
}

/// Solid where a tile collides, and open elsewhere. Empty if nothing does.
std::vector<std::string> rolesByCollision(const TiledPalette& tiled) {
  std::vector<std::string> roles;
  for (const Stack& stack : tiled.stacks) {
    bool blocks = false;
    for (std::size_t slot = 0; slot < stack.size(); ++slot) {
      const bool shows = numberIn(tiled.layers[slot], "visible") != 0;
      blocks = blocks || (stack[slot] != 0 &&
                          (isCollisionLayer(tiled.layers[slot]) || (shows && collides(tiled.tileOf(stack[slot])))));
    }
    roles.emplace_back(blocks ? "solid" : "open");
  }
  return std::count(roles.begin(), roles.end(), "solid") > 0 ? roles : std::vector<std::string>();
}

Guess guessTiled(const Palette& palette, const std::vector<Draft*>& drafts, std::optional<Kind> wanted) {
  const TiledPalette tiled(palette);
  const Json& frame = drafts.front()->map->frame;
  const Roles saved = drafts.size() == 1 ? parseLegend(propertyOf(frame, "tilewright:legend")) : Roles();
  const std::string listed = propertyOf(frame, "tilewright:symbols");
  Guess guess;
  std::vector<std::string> stated;
  for (std::size_t i = 0; i < tiled.stacks.size(); ++i) {
    std::string& role = guess.roles.emplace_back();
    for (const Gid id : tiled.visibleIds(tiled.stacks[i])) {
      const bool isListed =
          tiled.tileOf(id).empty() && tiled.setOf(id) == 0 && id - placeIn(tiled.sets[0], "firstgid") < listed.size();
      const std::string own =
          isListed ? listed.substr(id - placeIn(tiled.sets[0], "firstgid"), 1) : statedRoleOf(tiled.tileOf(id));
      role = own.empty() ? role : own;
    }
    if (const auto found = saved.find(palette.entries[i].name); found != saved.end()) role = found->second;
    if (!role.empty()) stated.push_back(role);
  }
  const std::string kind = propertyOf(frame, "tilewright:kind");
  const bool statesWalls = std::any_of(stated.begin(), stated.end(), isSolidRole);
  guess.kind = !kind.empty() ? kindNamed(kind) : statesWalls ? kindOfRoles(stated).value_or(Kind::Dungeon) : Kind::Any;
  const auto byCollision = statesWalls ? std::vector<std::string>() : rolesByCollision(tiled);
  if (!byCollision.empty() && wanted.value_or(Kind::Any) == Kind::Any)
    guess.reason = "some of its tiles collide; --kind dungeon or --kind platformer takes those for solid";
  if (!byCollision.empty() && wanted.value_or(Kind::Any) != Kind::Any) guess.reason = "by what collides";
  for (std::size_t i = 0; i < guess.roles.size() && wanted.value_or(guess.kind) != Kind::Any; ++i) {
    if (!guess.roles[i].empty()) continue;
    // Where there is no tile at all is sky from the side. From above, it may as well be a void.
    const bool isOpen =
        tiled.visibleIds(tiled.stacks[i]).empty() && (statesWalls || isPlatformer(wanted.value_or(guess.kind)));
    guess.roles[i] = !byCollision.empty() ? byCollision[i] : isOpen ? "open" : "";
  }
  return guess;
}

}  // namespace

Guess guessRoles(const Palette& palette, const std::vector<Draft*>& drafts, std::optional<Kind> wanted) {
  if (palette.source == Palette::Source::Tiled)
    return trustingShape("a map", [&] { return guessTiled(palette, drafts, wanted); });
  if (palette.source == Palette::Source::Colours) return {Kind::Any, std::vector<std::string>(palette.entries.size())};
  return (palette.source == Palette::Source::Numbers ? guessNumbers : guessWords)(palette, drafts);
}

}  // namespace tw
