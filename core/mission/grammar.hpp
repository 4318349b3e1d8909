// Mission grammars, after Dormans and Bakkes 2011, in a text notation of our own. A rule turns one symbol into a small
// tree of rooms and further symbols. A key and its lock are written in one rule, the key first, so every mission can be
// played in written order.
#pragma once

#include <array>
#include <cstdint>
#include <string>
#include <string_view>
#include <vector>

namespace tw {

/// What a room of a mission is for. A symbol is still to be rewritten.
enum class Role : std::uint8_t { Entrance, Room, Fight, Treasure, Key, Lock, Boss, Exit, Symbol };
inline constexpr std::array<std::string_view, 8> kRoleNames{"entrance", "room", "fight", "treasure",
                                                            "key",      "lock", "boss",  "exit"};

/// A node of a mission graph, or of a rule's right side.
struct Task {
  Role role = Role::Symbol;
  /// For a symbol, its index in the grammar. For a key or a lock, the pair's number.
  int number = 0;
  /// The task that leads here, or -1.
  int parent = -1;
};

/// The least that a symbol or a rule can come to.
struct Cost {
  static constexpr int kEndless = 1'000'000;
  int rooms = kEndless;
  int keys = kEndless;
};

struct Production {
  int line = 0;
  std::string text;
  double weight = 1;
  std::vector<Task> tasks;
  /// The task that the main way goes on from.
  int last = 0;
  int keys = 0;
  Cost least;
};

struct Symbol {
  std::string name;
  std::vector<Production> productions;
  Cost least;
};

/// The first symbol is the start.
using Grammar = std::vector<Symbol>;

/// Reads lines such as "Gate (2) -> [fight key] room lock". Errors name the line. See docs/dungeons.md.
Grammar parseGrammar(std::string_view text);

}  // namespace tw
