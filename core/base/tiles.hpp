// The kinds of level, and what each tile's symbol means. One symbol can mean two things: '<' is an entrance from above,
// and part of a pipe from the side.
#pragma once

#include <cstdint>
#include <string>
#include <string_view>

namespace tw {

/// What a level is, which decides how it is drawn, measured and played. `Any` is a grid in some other alphabet.
enum class Kind : std::uint8_t { Dungeon, Cave, Platformer, Any };

std::string_view nameOf(Kind kind);
Kind kindNamed(std::string_view name);
/// "pipe top, left", or the symbol itself if it has no name.
std::string nameOfTile(char tile, Kind kind);
inline bool isPlatformer(Kind kind) { return kind == Kind::Platformer; }
inline bool isTopDown(Kind kind) { return kind == Kind::Dungeon || kind == Kind::Cave; }

/// The rules of play. Arcade adds power-ups and bricks that break, and monsters that fight. See docs/playing.md.
enum class RuleSet : std::uint8_t { Classic, Arcade };

std::string_view nameOf(RuleSet rules);
RuleSet ruleSetNamed(std::string_view name);

/// A cell that a generator has not decided yet. Only traces hold it.
inline constexpr char kUndecided = ' ';

// Top-down tiles. Everything but a wall is open.
inline constexpr char kWall = '#';
inline constexpr char kFloor = '.';
inline constexpr char kEntrance = '<';
inline constexpr char kExit = '>';
inline constexpr char kTreasure = '$';
inline constexpr char kMonster = 'm';
inline constexpr char kBoss = 'M';
inline constexpr char kDoorway = '+';

/// Key 'a' opens every lock 'A', and so on up to 'h'.
inline constexpr int kKeyCount = 8;
inline bool isKey(char tile) { return tile >= 'a' && tile < 'a' + kKeyCount; }
inline bool isLock(char tile) { return tile >= 'A' && tile < 'A' + kKeyCount; }
inline char keyTile(int number) { return static_cast<char>('a' + number); }
inline char lockTile(int number) { return static_cast<char>('A' + number); }
inline int keyNumber(char keyOrLock) { return keyOrLock - (isKey(keyOrLock) ? 'a' : 'A'); }

// Platformer tiles, in the symbols of the Video Game Level Corpus.
inline constexpr int kPlatformerRows = 14;
inline constexpr char kSky = '-';
inline constexpr char kGround = 'X';
inline constexpr char kBrick = 'S';
inline constexpr char kEnemy = 'E';
inline constexpr char kCoin = 'o';
inline constexpr char kCannon = 'B';
inline constexpr char kCannonBase = 'b';
inline constexpr std::string_view kPlatformerSymbols = "-XS?QE<>[]oBb";

inline bool isPipe(char tile) { return tile == '<' || tile == '>' || tile == '[' || tile == ']'; }
inline bool isPrizeBlock(char tile) { return tile == '?' || tile == 'Q'; }
/// An unknown symbol is not solid.
inline bool isSolid(char tile) {
  return tile == kGround || tile == kBrick || tile == kCannon || tile == kCannonBase || isPrizeBlock(tile) ||
         isPipe(tile);
}
inline bool blocksTheWay(char tile, Kind kind) {
  return isPlatformer(kind) ? isSolid(tile) : isTopDown(kind) && tile == kWall;
}

}  // namespace tw
