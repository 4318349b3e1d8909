#include "play/crawl_solver.hpp"

#include "play/crawl.hpp"

namespace tw {
namespace {

/// Far more than a fight and its rest take. It only bounds the loop.
constexpr int kMostMovesInOnePlace = 100;

int carefulInput(const Crawl::Standing& now, Point next) {
  const Point hero = now.walker.at;
  const Monster* weakest = nullptr;
  for (const Monster& monster : now.monsters) {
    if (manhattan(monster.at, hero) == 1 && (weakest == nullptr || monster.health < weakest->health))
      weakest = &monster;
  }
  if (weakest != nullptr) return inputTowards(hero, weakest->at);
  return !now.monsters.empty() || now.hearts <= kWorstFight ? kWait : inputTowards(hero, next);
}

}  // namespace

int inputTowards(Point from, Point to) {
  return static_cast<int>(std::find(kDirections.begin(), kDirections.end(), to - from) - kDirections.begin());
}

CrawlProof fightAlong(const Grid& tiles, const std::vector<Point>& route) {
  Crawl crawl(tiles, RuleSet::Arcade);
  const Crawl::Standing& now = crawl.standing();
  CrawlProof proof;
  for (std::size_t next = 1; next < route.size(); ++next) {
    for (int moves = 0; now.walker.at != route[next]; ++moves) {
      proof.inputs.push_back(static_cast<std::uint8_t>(carefulInput(now, route[next])));
      if (!crawl.take(proof.inputs.back()) || !crawl.deaths().empty() || moves == kMostMovesInOnePlace) return proof;
    }
  }
  proof.isWon = now.walker.won;
  proof.turns = crawl.turns();
  return proof;
}

}  // namespace tw
