// Storage for many short arrays that never move and are freed together.
#pragma once

#include <algorithm>
#include <cstddef>
#include <span>
#include <vector>

namespace pltypes {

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

}  // namespace pltypes
