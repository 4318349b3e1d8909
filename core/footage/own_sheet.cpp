// Draws our own tiles as a sprite sheet, so that footage of Tilewright's platformers can be read back.
#include "art/decor.hpp"
#include "footage/footage.hpp"

namespace tw {
namespace {

constexpr std::uint16_t kBuried = 0x1FF;
constexpr std::uint16_t kFloating = 0x038;

/// A sheet has one backdrop, so each scene's own is swapped for the open sky.
Image againstOpenSky(Look look, Scene scene) {
  const Look sky = plainLook(kSky, Kind::Platformer);
  const Image own = drawPlatformer(sky, false, scene);
  const Image open = drawPlatformer(sky, false, Scene::Open);
  Image image = drawPlatformer(look, false, scene);
  for (int i = 0; i < image.area(); ++i) {
    if (image.cells[i] == own.cells[i]) image.cells[i] = open.cells[i];
  }
  return image;
}

}  // namespace

SpriteSheet ownSpriteSheet() {
  std::string symbols;
  std::vector<Image> sprites;
  const auto add = [&](Look look, Scene scene) {
    symbols += look.tile;
    sprites.push_back(againstOpenSky(look, scene));
  };
  for (const char symbol : kPlatformerSymbols) add(plainLook(symbol, Kind::Platformer), Scene::Open);
  const Look ground = plainLook(kGround, Kind::Platformer);
  add({kGround, kBuried, ground.variant}, Scene::Open);
  for (const Scene scene : {Scene::Underground, Scene::Treetops}) {
    for (const std::uint16_t solid : {ground.solid, kBuried, kFloating}) add({kGround, solid, ground.variant}, scene);
  }
  for (const Decor decor : {kTrunk, kFork, kPole, kPoleTop, kPennant})
    add({kSky, 0, ground.variant, decor}, Scene::Treetops);

  SpriteSheet sheet{.image = Image(static_cast<int>(sprites.size()) * kSpriteSize, kSpriteSize),
                    .symbols = symbols,
                    .margin = 0,
                    .spacing = 0};
  for (int i = 0; i < static_cast<int>(sprites.size()); ++i) sheet.image.paste(sprites[i], {i * kSpriteSize, 0});
  return sheet;
}

}  // namespace tw
