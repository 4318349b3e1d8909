#pragma once

#include <optional>
#include <string>

#include "footage/panorama.hpp"

namespace tw {

struct SpriteSheet {
  Image image;
  int tileSize = kSpriteSize;
  /// What each sprite stands for, row by row. A sprite for '-' is the backdrop of the others.
  std::string symbols;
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

  /// `symbols` overrides those of the first tiles.
  Grid level(std::string_view symbols = {}) const;
};

/// Finds the grid, and matches its tiles against the sheet or against each other.
FootageReading readFootage(const Panorama& panorama, double framesPerSecond, const std::optional<SpriteSheet>& sheet);

}  // namespace tw
