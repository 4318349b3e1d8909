// What backtracking needs: a stack of cells as they were before a change. Undoing pops them and puts them back.
#pragma once

#include <cstdint>
#include <vector>

namespace tw {

/// A stack of records, each of the same number of words. It grows by blocks, so nothing is ever moved.
class Trail {
 public:
  explicit Trail(int recordWords) : recordWords_(recordWords) {}

  std::size_t size() const { return size_; }
  /// Returns the new record, to be filled in.
  std::uint64_t* push() {
    if (size_ == blocks_.size() * kRecordsInBlock) blocks_.emplace_back(kRecordsInBlock * recordWords_);
    return at(size_++);
  }
  /// The record is valid until the next `push`.
  const std::uint64_t* pop() { return at(--size_); }

 private:
  static constexpr std::size_t kRecordsInBlock = 256;

  std::uint64_t* at(std::size_t index) {
    return blocks_[index / kRecordsInBlock].data() + index % kRecordsInBlock * recordWords_;
  }

  std::size_t recordWords_;
  std::size_t size_ = 0;
  std::vector<std::vector<std::uint64_t>> blocks_;
};

}  // namespace tw
