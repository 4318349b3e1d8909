// A saved run is one line of JSON, and then the learner's state as little-endian floats. docs/formats.md has the
// fields.
#include <cstring>

#include "base/error.hpp"
#include "recipe/link.hpp"
#include "training/run.hpp"

namespace tw {
namespace {

constexpr const char* kSavedRun = "the saved run";

Json headerOf(std::string_view saved) {
  Json header = parseJson(saved.substr(0, saved.find('\n')), kSavedRun);
  if (textMember(header, "format", kSavedRun) != "tilewright-run") refuse("this is not a saved run");
  if (wholeNumber(member(header, "version", kSavedRun), 1, INT32_MAX, "the saved run's version") != 1)
    refuse({ErrorCode::NewerFile}, "a newer Tilewright saved this run");
  return header;
}

}  // namespace

std::string TrainingRun::save() const {
  if (!failure_.empty()) refuse("a run that has diverged cannot go on, so save its model instead");
  std::string numbers;
  for (const std::vector<float>* values : learner_->state())
    numbers.append(reinterpret_cast<const char*>(values->data()), values->size() * sizeof(float));
  Json header;
  header["format"] = "tilewright-run";
  header["version"] = 1;
  header["link"] = linkTo(recipe_);
  header["step"] = done_;
  header["record"] = record_.save();
  header["checksum"] = cat(hashText(numbers));
  return numbers.insert(0, dumpJson(header) + '\n');
}

std::string TrainingRun::linkOfSaved(std::string_view saved) {
  return blaming({ErrorCode::BadFile}, [&] { return textMember(headerOf(saved), "link", kSavedRun); });
}

void TrainingRun::restore(std::string_view saved) {
  blaming({ErrorCode::BadFile}, [&] {
    const Json header = headerOf(saved);
    std::string_view numbers = saved.substr(saved.find('\n') + 1);
    std::size_t needed = 0;
    for (const std::vector<float>* values : learner_->state()) needed += values->size() * sizeof(float);
    if (numbers.size() != needed || cat(hashText(numbers)) != textMember(header, "checksum", kSavedRun))
      refuse("the saved run's weights are cut off or damaged");
    done_ = wholeNumber(member(header, "step", kSavedRun), 0, lastStep(), "the saved run's step");
    try {
      record_.restore(header.at("record"));
      record_.until(done_);
    } catch (const Json::exception&) {
      refuse("the saved run's record is damaged");
    }
    for (std::vector<float>* values : learner_->state()) {
      std::memcpy(values->data(), numbers.data(), values->size() * sizeof(float));
      numbers.remove_prefix(values->size() * sizeof(float));
    }
    onTrial_ = lastGood_ = checkpoint();
  });
}

}  // namespace tw
