// Storage for many values that never move and are freed together.
#pragma once

#include <algorithm>
#include <cstddef>
#include <span>
#include <utility>
#include <vector>

namespace pltypes {

// For short arrays.
template <typename T>
class Arena {
 public:
  std::span<T> allocate(size_t count) {
    if (count > free_.size()) {
      const size_t doubled = chunks_.empty() ? kFirstChunk : 2 * chunks_.back().size();
      free_ = chunks_.emplace_back(std::max(count, std::min(doubled, kLargestChunk)));
    }
    const std::span<T> block = free_.first(count);
    free_ = free_.subspan(count);
    return block;
  }

  std::span<T> copy(std::span<const T> values) {
    const std::span<T> block = allocate(values.size());
    std::copy(values.begin(), values.end(), block.begin());
    return block;
  }

 private:
  static constexpr size_t kFirstChunk = 64;
  static constexpr size_t kLargestChunk = size_t{1} << 16;

  std::vector<std::vector<T>> chunks_;
  std::span<T> free_;
};

// For numbered values. It grows without copying, and so without twice the memory.
template <typename T, size_t kChunk = 64>
class StableVector {
 public:
  StableVector() = default;
  StableVector(StableVector&&) noexcept = default;
  StableVector& operator=(StableVector&&) noexcept = default;

  template <typename... Args>
  T& emplace_back(Args&&... args) {
    if (size_ == chunks_.size() * kChunk) chunks_.emplace_back().reserve(kChunk);
    T& added = chunks_.back().emplace_back(std::forward<Args>(args)...);
    ++size_;
    return added;
  }

  T& operator[](size_t index) { return chunks_[index / kChunk][index % kChunk]; }
  const T& operator[](size_t index) const { return chunks_[index / kChunk][index % kChunk]; }
  T& back() { return chunks_.back().back(); }
  [[nodiscard]] size_t size() const { return size_; }

 private:
  std::vector<std::vector<T>> chunks_;
  size_t size_ = 0;
};

}  // namespace pltypes
