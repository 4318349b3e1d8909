// What a model's file remembers of its run, for "How it learned". It is taken at fixed steps, so that how often anyone
// looked leaves no mark on the file.
#pragma once

#include "base/json.hpp"
#include "training/learner.hpp"

namespace tw {

/// A number that prints in at most this many decimals.
double roundedTo(int places, double value);

/// Each loss's mean over some steps.
class MeanLosses {
 public:
  void add(const Losses& losses);
  /// Rounded, and then forgotten.
  Losses take();

  Json save() const { return sums_; }
  void restore(const Json& saved);

 private:
  /// The sum, and the count.
  std::map<std::string, std::vector<double>> sums_;
};

class Record {
 public:
  explicit Record(int steps) : steps_(steps) {}

  /// `done` counts this step.
  void addLosses(int done, const Losses& losses);
  bool wantsSnapshot(int done) const;
  void addSnapshot(int done, const std::string& stage, const Grid& level);
  /// "losses" and "snapshots", as they stood after so many steps.
  Json until(int done) const;

  Json save() const;
  void restore(const Json& saved);

 private:
  int steps_;
  MeanLosses pending_;
  Json losses_ = Json::array();
  Json snapshots_ = Json::array();
};

}  // namespace tw
