#include "training/record.hpp"

namespace tw {
namespace {

constexpr int kCurvePoints = 60;
constexpr std::array kSnapshotThousandths{0, 3, 10, 30, 100, 200, 333, 360, 420, 500, 650, 800, 1000};

}  // namespace

double roundedTo(int places, double value) { return parseNumber(formatNumber(value, places)).value_or(0); }

void MeanLosses::add(const Losses& losses) {
  for (const auto& [name, value] : losses) {
    std::vector<double>& sum = sums_.try_emplace(name, 2).first->second;
    sum[0] += value;
    ++sum[1];
  }
}

Losses MeanLosses::take() {
  Losses means;
  for (const auto& [name, sum] : sums_) means[name] = roundedTo(6, sum[0] / sum[1]);
  sums_.clear();
  return means;
}

void MeanLosses::restore(const Json& saved) {
  for (const auto& [name, sum] : saved.get_ref<const Json::object_t&>())
    sums_[name] = {sum.at(0).get<double>(), sum.at(1).get<double>()};
}

void Record::addLosses(int done, const Losses& losses) {
  pending_.add(losses);
  if (done % std::max(1, steps_ / kCurvePoints) != 0) return;
  losses_.emplace_back(pending_.take())["step"] = done;
}

bool Record::wantsSnapshot(int done) const {
  return std::any_of(kSnapshotThousandths.begin(), kSnapshotThousandths.end(),
                     [&](int thousandths) { return done == steps_ * thousandths / 1000; });
}

void Record::addSnapshot(int done, const std::string& stage, const Grid& level) {
  Json& snapshot = snapshots_.emplace_back();
  snapshot["step"] = done;
  snapshot["stage"] = stage;
  for (int y = 0; y < level.height; ++y) snapshot["rows"].push_back(std::string(level.row(y), level.width));
}

Json Record::until(int done) const {
  Json record;
  for (const auto& [name, entries] : {std::pair("losses", &losses_), {"snapshots", &snapshots_}}) {
    Json& kept = record[name] = Json::array();
    for (const Json& entry : *entries) {
      if (entry.at("step").get<int>() <= done) kept.push_back(entry);
    }
  }
  return record;
}

Json Record::save() const {
  Json saved = until(steps_);
  saved["pending"] = pending_.save();
  return saved;
}

void Record::restore(const Json& saved) {
  pending_.restore(saved.at("pending"));
  losses_ = saved.at("losses").get<Json::array_t>();
  snapshots_ = saved.at("snapshots").get<Json::array_t>();
}

}  // namespace tw
