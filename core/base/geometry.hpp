// Points and rectangles in whole cells. A rectangle's `right` and `bottom` lie just outside it.
#pragma once

#include <algorithm>
#include <array>
#include <cstdlib>

namespace tw {

/// A cell. x grows to the right and y grows downwards.
struct Point {
  int x = 0;
  int y = 0;
  friend bool operator==(Point, Point) = default;
  friend Point operator+(Point a, Point b) { return {a.x + b.x, a.y + b.y}; }
  friend Point operator-(Point a, Point b) { return {a.x - b.x, a.y - b.y}; }
  friend Point operator*(Point a, int scale) { return {a.x * scale, a.y * scale}; }
};

/// Right, down, left, up: each a quarter turn from the last.
inline constexpr std::array<Point, 4> kDirections{{{1, 0}, {0, 1}, {-1, 0}, {0, -1}}};

inline int manhattan(Point a, Point b) { return std::abs(a.x - b.x) + std::abs(a.y - b.y); }

/// Division that rounds down for negative numbers too.
inline int floorDiv(int value, int divisor) { return value / divisor - (value % divisor < 0 ? 1 : 0); }

struct Rect {
  int x = 0;
  int y = 0;
  int width = 0;
  int height = 0;

  friend bool operator==(Rect, Rect) = default;
  int right() const { return x + width; }
  int bottom() const { return y + height; }
  int area() const { return width * height; }
  Point corner() const { return {x, y}; }
  Point centre() const { return {x + width / 2, y + height / 2}; }
  bool contains(Point p) const { return p.x >= x && p.y >= y && p.x < right() && p.y < bottom(); }
  Rect grown(int margin) const { return {x - margin, y - margin, width + 2 * margin, height + 2 * margin}; }
  Point nearest(Point p) const { return {std::clamp(p.x, x, right() - 1), std::clamp(p.y, y, bottom() - 1)}; }
  Rect clippedTo(Rect other) const {
    const int left = std::max(x, other.x);
    const int top = std::max(y, other.y);
    return {left, top, std::max(0, std::min(right(), other.right()) - left),
            std::max(0, std::min(bottom(), other.bottom()) - top)};
  }
};

inline Rect cellAt(Point p) { return {p.x, p.y, 1, 1}; }

/// The smallest rectangle that holds both cells.
inline Rect spanning(Point a, Point b) {
  return {std::min(a.x, b.x), std::min(a.y, b.y), std::abs(a.x - b.x) + 1, std::abs(a.y - b.y) + 1};
}

}  // namespace tw
