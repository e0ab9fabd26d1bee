// Open-addressing hash tables for ids: the memo and interning tables of the core.
#pragma once

#include <algorithm>
#include <bit>
#include <cstddef>
#include <cstdint>
#include <optional>
#include <span>
#include <utility>
#include <vector>

#include "base/arena.h"
#include "base/small_vector.h"

namespace pltypes {

// The number behind an id.
template <typename Id>
constexpr uint32_t raw(Id id) {
  return static_cast<uint32_t>(id);
}

template <typename A, typename B>
constexpr uint64_t pair_key(A a, B b) {
  return uint64_t{raw(a)} << 32 | raw(b);
}

constexpr uint64_t hash_mix(uint64_t hash, uint64_t value) {
  const uint64_t once = (hash + value + 1) * 0x9e3779b97f4a7c15;
  const uint64_t twice = (once ^ once >> 32) * 0xd6e8feb86659fd93;
  return twice ^ twice >> 32;
}

// A step of a hash that is cheaper than hash_mix(), which has to finish it.
constexpr uint64_t hash_step(uint64_t hash, uint64_t value) {
  return (std::rotl(hash, 23) ^ value) * 0x9e3779b97f4a7c15;
}

// It stands for some content, and guards against accidents only.
using Digest = uint64_t;

template <typename... Parts>
Digest combined(Parts... parts) {
  uint64_t hash = 0;
  ((hash = hash_mix(hash, static_cast<uint64_t>(parts))), ...);
  return hash;
}

// Remembers an id for each of some ids that are numbered densely.
template <typename Key, typename Value>
class DenseMemo {
 public:
  template <typename Compute>
  Value get(Key key, const Compute& compute) {
    const bool is_known = raw(key) < values_.size() && values_[raw(key)] != kUnknown;
    return is_known ? values_[raw(key)] : learn(key, compute);
  }
  void clear() { values_.clear(); }

 private:
  static constexpr Value kUnknown{UINT32_MAX};

  template <typename Compute>
  [[gnu::noinline]] Value learn(Key key, const Compute& compute) {
    const Value value = compute();
    if (raw(key) >= values_.size()) values_.resize(std::bit_ceil(size_t{raw(key)} + 1), kUnknown);
    return values_[raw(key)] = value;
  }

  std::vector<Value> values_;
};

// A map from any key but the largest. Inserting invalidates the pointers that it has returned.
template <typename Value>
class FlatMap {
 public:
  [[nodiscard]] const Value* find(uint64_t key) const {
    if (slots_.empty()) return nullptr;
    const Slot& slot = slots_[position(key)];
    return slot.key == key ? &slot.value : nullptr;
  }

  // The value under the key, and whether it is the given one because the key is new.
  std::pair<Value*, bool> insert(uint64_t key, const Value& value = {}) {
    if (2 * size_ >= slots_.size()) grow();
    Slot& slot = slots_[position(key)];
    if (slot.key == key) return {&slot.value, false};
    slot = {key, value};
    ++size_;
    return {&slot.value, true};
  }

  Value& operator[](uint64_t key) { return *insert(key).first; }
  [[nodiscard]] size_t size() const { return size_; }

  // Keeps room for as many again, so that one large use does not make every later clear() slow.
  void clear() {
    if (size_ > 0) slots_.assign(std::max(kFirstCapacity, std::bit_ceil(2 * size_)), Slot{});
    size_ = 0;
  }

 private:
  static constexpr uint64_t kVacant = ~uint64_t{0};
  static constexpr size_t kFirstCapacity = 32;

  struct Slot {
    uint64_t key = kVacant;
    Value value{};
  };

  [[nodiscard]] size_t position(uint64_t key) const {
    const size_t mask = slots_.size() - 1;
    size_t at = (hash_step(0, key ^ key >> 29U) >> 32U) & mask;
    while (slots_[at].key != key && slots_[at].key != kVacant) at = (at + 1) & mask;
    return at;
  }

  [[gnu::noinline]] void grow() {
    std::vector<Slot> old(std::max(kFirstCapacity, 2 * slots_.size()));
    old.swap(slots_);
    for (Slot& slot : old) {
      if (slot.key != kVacant) slots_[position(slot.key)] = std::move(slot);
    }
  }

  std::vector<Slot> slots_;
  size_t size_ = 0;
};

// Finds ids by the hash of what they stand for, which the owner of the table stores.
class IdTable {
 public:
  template <typename Matches>
  [[nodiscard]] std::optional<uint32_t> find(uint64_t hash, const Matches& matches) const {
    if (slots_.empty()) return std::nullopt;
    const auto low = static_cast<uint32_t>(hash);
    const size_t mask = slots_.size() - 1;
    for (size_t at = low & mask; slots_[at].id != kVacant; at = (at + 1) & mask) {
      if (slots_[at].hash == low && matches(slots_[at].id)) return slots_[at].id;
    }
    return std::nullopt;
  }

  void insert(uint64_t hash, uint32_t id) {
    if (2 * ++size_ > slots_.size()) {
      std::vector<Slot> old(std::max(kFirstCapacity, 2 * slots_.size()));
      old.swap(slots_);
      for (const Slot& slot : old) {
        if (slot.id != kVacant) place(slot);
      }
    }
    place({static_cast<uint32_t>(hash), id});
  }

 private:
  static constexpr uint32_t kVacant = ~uint32_t{0};
  static constexpr size_t kFirstCapacity = 32;

  struct Slot {
    uint32_t hash = 0;
    uint32_t id = kVacant;
  };

  void place(Slot slot) {
    const size_t mask = slots_.size() - 1;
    size_t at = slot.hash & mask;
    while (slots_[at].id != kVacant) at = (at + 1) & mask;
    slots_[at] = slot;
  }

  std::vector<Slot> slots_;
  size_t size_ = 0;
};

// Numbers distinct sequences of ids from 0. The spans that it returns never move.
template <typename Id>
class SequenceTable {
 public:
  [[nodiscard]] std::optional<uint32_t> find(std::span<const Id> sequence) const {
    return table_.find(hash(sequence), [&](uint32_t number) {
      const std::span<const Id> known = sequences_[number];
      return std::equal(known.begin(), known.end(), sequence.begin(), sequence.end());
    });
  }

  // The number of the sequence, and whether it is new.
  std::pair<uint32_t, bool> intern(std::span<const Id> sequence) {
    if (const auto known = find(sequence)) return {*known, false};
    const uint32_t number = size();
    sequences_.push_back(arena_.copy(sequence));
    table_.insert(hash(sequence), number);
    return {number, true};
  }

  std::span<const Id> operator[](uint32_t number) const { return sequences_[number]; }
  [[nodiscard]] uint32_t size() const { return static_cast<uint32_t>(sequences_.size()); }

 private:
  static uint64_t hash(std::span<const Id> sequence) {
    uint64_t result = 0;
    for (const Id id : sequence) result = hash_step(result, raw(id));
    return hash_mix(result, sequence.size());
  }

  Arena<Id> arena_;
  std::vector<std::span<const Id>> sequences_;
  IdTable table_;
};

// A map whose rows never move. `Hash` must mix well into the low bits.
template <typename Key, typename Value, typename Hash, size_t kChunk = 64>
class StableMap {
 public:
  using Row = std::pair<const Key, Value>;

  Row* find(const Key& key) { return find(key, Hash()(key)); }

  // The row of the key, and whether it has the given value because the key is new.
  std::pair<Row*, bool> insert(const Key& key, Value value = {}) {
    const uint64_t hash = Hash()(key);
    if (Row* known = find(key, hash)) return {known, false};
    Row& added = rows_.emplace_back(key, std::move(value));
    ids_.insert(hash, static_cast<uint32_t>(rows_.size() - 1));
    return {&added, true};
  }

 private:
  Row* find(const Key& key, uint64_t hash) {
    const auto found = ids_.find(hash, [&](uint32_t id) { return rows_[id].first == key; });
    return found ? &rows_[*found] : nullptr;
  }

  StableVector<Row, kChunk> rows_;
  IdTable ids_;
};

template <typename Vector>
void sort_unique(Vector& values) {
  std::sort(values.begin(), values.end());
  values.erase(std::unique(values.begin(), values.end()), values.end());
}

}  // namespace pltypes
