#include "footage/panorama.hpp"

#include <cmath>

#include "base/error.hpp"

namespace tw {
namespace {

constexpr int kStrongestEdge = 40;
constexpr int kKeptPerScreen = 10;
constexpr int kMostKeptInPlace = 4;
constexpr int kFramesBetweenKept = 3;
constexpr double kMostKeptPixels = 100e6;
constexpr int kMostSamples = 15;
/// Rows of identical tiles match at many shifts. This much likeness favours carrying on at the same speed.
constexpr double kSteadiness = 0.15;

using Edges = GridOf<std::int16_t>;

}  // namespace

Edges sidewaysEdges(const Image& image, int rows) {
  Edges edges(image.width, (image.height + rows - 1) / rows);
  const auto brightness = [](Colour c) { return channelOf(c, 0) + 2 * channelOf(c, 1) + channelOf(c, 2); };
  for (int y = 0; y < image.height; ++y) {
    for (int x = 1; x + 1 < image.width; ++x) {
      const int change = (brightness(image(x + 1, y)) - brightness(image(x - 1, y))) / 3;
      edges(x, y / rows) =
          static_cast<std::int16_t>(edges(x, y / rows) + std::clamp(change, -kStrongestEdge, kStrongestEdge) / rows);
    }
  }
  return edges;
}

double likenessAt(const Edges& a, const Edges& b, int shift) {
  const int length = a.width - std::abs(shift);
  std::array<double, 3> totals{};
  for (int y = 0; y < a.height && length > 0; ++y) {
    const std::int16_t* rowA = a.row(y) + std::max(shift, 0);
    const std::int16_t* rowB = b.row(y) + std::max(-shift, 0);
    int both = 0;
    int onlyA = 0;
    int onlyB = 0;
    for (int x = 0; x < length; ++x) {
      both += rowA[x] * rowB[x];
      onlyA += rowA[x] * rowA[x];
      onlyB += rowB[x] * rowB[x];
    }
    totals = {totals[0] + both, totals[1] + onlyA, totals[2] + onlyB};
  }
  return totals[0] / std::sqrt(totals[1] * totals[2] + 1);
}

double findShift(const Edges& a, const Edges& b, int centre, int reach, double expected) {
  int best = centre;
  double bestScore = -9;
  for (int shift = centre - reach; shift <= centre + reach; ++shift) {
    const double score = likenessAt(a, b, shift) - kSteadiness * std::fabs(shift - expected) / a.width * 3;
    if (score <= bestScore) continue;
    bestScore = score;
    best = shift;
  }
  const double left = likenessAt(a, b, best - 1);
  const double right = likenessAt(a, b, best + 1);
  const double curve = 2 * likenessAt(a, b, best) - left - right;
  return best + (curve > 1e-6 ? std::clamp((right - left) / (2 * curve), -0.5, 0.5) : 0);
}

void Panorama::add(Image frame) {
  if (std::min(frame.width, frame.height) < 16 || frame.width > 200'000)
    refuse("a frame must be at least 16 pixels a side and at most 200000 wide, not ", frame.width, "×", frame.height);
  if (!kept_.empty() && frame.bounds() != kept_[0].frame.bounds()) {
    refuse("frame ", positions_.size() + 1, " is ", frame.width, "×", frame.height, ", but the first is ",
           kept_[0].frame.width, "×", kept_[0].frame.height);
  }
  Edges edges = sidewaysEdges(frame, std::max(1, frame.height / 90));
  double x = 0;
  if (!positions_.empty()) {
    const double speed = positions_.size() > 1 ? positions_.back() - positions_[positions_.size() - 2] : 0;
    const double rough =
        positions_.back() + findShift(previous_, edges, 0, std::min(frame.width * 2 / 3, 2000), speed) - referenceX_;
    const bool overlaps = std::fabs(rough) < frame.width * 0.6;
    x = referenceX_ + (overlaps ? findShift(reference_, edges, static_cast<int>(std::lround(rough)), 2, rough) : rough);
  }
  if (positions_.empty() || std::fabs(x - referenceX_) > frame.width / 3.0) {
    reference_ = edges;
    referenceX_ = x;
  }
  previous_ = std::move(edges);
  positions_.push_back(x);

  const bool hasMoved = kept_.empty() || std::fabs(x - kept_.back().x) * kKeptPerScreen >= frame.width;
  if (!hasMoved && (keptInPlace_ == kMostKeptInPlace || positions_.size() % kFramesBetweenKept != 0)) return;
  if (static_cast<double>(kept_.size() + 1) * frame.area() > kMostKeptPixels)
    refuse({ErrorCode::TooLarge}, "the footage is too long: cut it to one level, or scale it down");
  keptInPlace_ = hasMoved ? 0 : keptInPlace_ + 1;
  kept_.push_back({std::move(frame), x});
}

double Panorama::leftmost() const {
  return std::min_element(kept_.begin(), kept_.end(), [](const Kept& a, const Kept& b) { return a.x < b.x; })->x;
}

Image Panorama::stitch() const {
  if (kept_.empty()) refuse("the footage has no frames");
  const Rect screen = kept_[0].frame.bounds();
  std::vector<int> offsets;
  offsets.reserve(kept_.size());
  for (const Kept& kept : kept_) offsets.push_back(static_cast<int>(std::lround(kept.x - leftmost())));
  Image picture(*std::max_element(offsets.begin(), offsets.end()) + screen.width, screen.height);
  for (int x = 0; x < picture.width; ++x) {
    std::vector<std::size_t> showing;
    for (std::size_t k = 0; k < kept_.size(); ++k) {
      if (screen.contains({x - offsets[k], 0})) showing.push_back(k);
    }
    const std::size_t count = std::min<std::size_t>(showing.size(), kMostSamples);
    for (int y = 0; y < picture.height && count > 0; ++y) {
      // The median by brightness, so that the pixel is one that was really seen.
      std::array<std::uint64_t, kMostSamples> samples{};
      for (std::size_t i = 0; i < count; ++i) {
        const std::size_t k = showing[i * showing.size() / count];
        const Colour colour = kept_[k].frame(x - offsets[k], y);
        samples[i] = static_cast<std::uint64_t>(contrast(colour, 0)) << 32 | colour;
      }
      std::nth_element(samples.begin(), samples.begin() + count / 2, samples.begin() + count);
      picture(x, y) = static_cast<Colour>(samples[count / 2]) | rgb(0);
    }
  }
  return picture;
}

std::vector<double> Panorama::centres() const {
  std::vector<double> centres = positions_;
  const double shift = kept_[0].frame.width / 2.0 - leftmost();
  for (double& x : centres) x += shift;
  return centres;
}

}  // namespace tw
