// Undoes a game's scrolling, by textbook image registration. Each frame is reduced to its edges, and slid sideways to
// where it correlates best with an earlier one. The frames are then laid at those places. Only sideways scrolling is
// followed.
#pragma once

#include "art/image.hpp"

namespace tw {

/// Joins the frames of a side-scrolling game into one picture. It keeps only a few frames for each screen.
class Panorama {
 public:
  /// Throws InputError if the frame's size differs from the first, or the footage passes the limit.
  void add(Image frame);
  /// Each pixel is the median of the frames that show it, which removes whatever moves.
  Image stitch() const;
  /// Where the middle of each frame lies in the stitched picture, in pixels.
  std::vector<double> centres() const;

 private:
  struct Kept {
    Image frame;
    double x;
  };
  using Edges = GridOf<std::int16_t>;
  double leftmost() const;

  std::vector<Kept> kept_;
  std::vector<double> positions_;
  Edges previous_;
  /// Positions are measured from an older frame, so that errors do not add up at every frame.
  Edges reference_;
  double referenceX_ = 0;
  int keptInPlace_ = 0;
};

/// Red, green or blue.
inline int channelOf(Colour colour, int channel) { return static_cast<int>(colour >> 8 * channel & 255); }
inline int contrast(Colour a, Colour b) {
  return std::abs(channelOf(a, 0) - channelOf(b, 0)) + std::abs(channelOf(a, 1) - channelOf(b, 1)) +
         std::abs(channelOf(a, 2) - channelOf(b, 2));
}

/// Changes of colour from left to right, averaged over `rows` rows. Strong ones are capped, so no sprite dominates.
GridOf<std::int16_t> sidewaysEdges(const Image& image, int rows);
/// From -1 to 1: how alike `a` moved left by `shift` is to `b`.
double likenessAt(const GridOf<std::int16_t>& a, const GridOf<std::int16_t>& b, int shift);
/// The best such shift within `reach` of `centre`, to a fraction of a pixel. Near ties go to `expected`.
double findShift(const GridOf<std::int16_t>& a, const GridOf<std::int16_t>& b, int centre, int reach, double expected);

}  // namespace tw
