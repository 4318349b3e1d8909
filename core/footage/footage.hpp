// From a stitched picture to a level: lay the grid, name each cell, and time the sections.
#pragma once

#include <optional>
#include <string>

#include "footage/panorama.hpp"

namespace tw {

/// In pixels, as Tiled counts them: around all the sprites, and between each two.
struct SheetLayout {
  int margin = 0;
  int spacing = 0;
  friend bool operator==(SheetLayout, SheetLayout) = default;
};

struct SpriteSheet {
  Image image;
  int tileSize = kSpriteSize;
  /// What each sprite stands for, row by row. A sprite for '-' is the backdrop of the others.
  std::string symbols;
  /// Each is found from the pictures unless it is given.
  std::optional<int> margin = std::nullopt;
  std::optional<int> spacing = std::nullopt;
};

/// Tilewright's own platformer tiles, in every scene.
SpriteSheet ownSpriteSheet();

struct FootageReading {
  struct Tile {
    Image picture;
    int count = 0;
    /// From the sheet, or else a guess between sky and ground.
    char symbol = 0;
  };
  struct Section {
    int x = 0;
    int width = 0;
    double seconds = 0;
    /// The player spent at least the mean time here.
    bool isBusy = false;
  };

  /// The recurring tiles, commonest first.
  std::vector<Tile> tiles;
  /// For each cell, an index into `tiles`.
  GridOf<int> cells;
  std::vector<Section> sections;
  double tileSize = 0;
  /// How the sheet was cut, if it did not state both margin and spacing.
  std::optional<SheetLayout> guessedLayout = std::nullopt;

  /// `symbols` overrides those of the first tiles.
  Grid level(std::string_view symbols = {}) const;
};

/// Finds the grid, and matches its tiles against the sheet or against each other.
/// `grid` states the pixels to a tile, whole or not.
FootageReading readFootage(const Panorama& panorama, double framesPerSecond, const std::optional<SpriteSheet>& sheet,
                           std::optional<double> grid = std::nullopt);

}  // namespace tw
