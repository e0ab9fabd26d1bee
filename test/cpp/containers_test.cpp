// The core's own containers, held against those of the standard library.
#include <gtest/gtest.h>

#include <map>
#include <random>

#include "base/tables.h"
#include "solver/lineage.h"

namespace pltypes {
namespace {

TEST(SmallVector, AgreesWithVectorOnBothSidesOfItsInlineSize) {
  std::mt19937 random(1);
  SmallVector<uint32_t, 4> small;
  std::vector<uint32_t> model;
  for (uint32_t step = 0; step < 5000; ++step) {
    const auto place = static_cast<ptrdiff_t>(random() % (model.size() + 1));
    const auto is_odd = [](uint32_t value) { return value % 2 == 1; };
    switch (random() % 6) {
      case 0:
        small.push_back(step);
        model.push_back(step);
        break;
      case 1:
        small.insert(small.begin() + place, {step, step + 1});
        model.insert(model.begin() + place, {step, step + 1});
        break;
      case 2:
        erase_if(small, is_odd);
        std::erase_if(model, is_odd);
        break;
      case 3:
        small.resize(step % 10, step);
        model.resize(step % 10, step);
        break;
      case 4: small = SmallVector<uint32_t, 4>(small); break;
      default: {
        const SmallVector<uint32_t, 4> moved = std::move(small);
        small = moved;
      }
    }
    ASSERT_EQ(std::vector(small.begin(), small.end()), model) << "at step " << step;
  }
}

TEST(StableMap, KeepsItsRowsInPlaceDespiteCollisions) {
  struct PoorHash {
    size_t operator()(uint32_t key) const { return key % 7; }
  };
  using Map = StableMap<uint32_t, uint32_t, PoorHash>;
  std::mt19937 random(2);
  Map map;
  std::map<uint32_t, const Map::Row*> model;
  for (uint32_t step = 0; step < 2000; ++step) {
    const uint32_t key = random() % 500;
    ASSERT_EQ(map.find(key) != nullptr, model.contains(key));
    const auto [row, is_new] = map.insert(key, key + 1);
    const auto [known, added] = model.try_emplace(key, row);
    ASSERT_EQ(is_new, added);
    ASSERT_EQ(row, known->second);
    ASSERT_EQ(row->second, key + 1);
  }
}

TEST(Lineage, ClimbsToWhereTheParentsLead) {
  std::mt19937 random(3);
  Lineage lineage;
  std::vector<uint32_t> parents;
  for (uint32_t id = 0; id < 3000; ++id) {
    const bool is_root = id % 1000 == 0;
    parents.push_back(is_root ? id : id - 1 - random() % std::min(id, 4U));
    lineage.add(is_root ? std::nullopt : std::optional(EntryId{parents.back()}));
    const uint32_t bound = random() % (id + 1);
    uint32_t expected = id;
    while (expected > bound && parents[expected] != expected) expected = parents[expected];
    ASSERT_EQ(raw(lineage.climb(EntryId{id}, EntryId{bound})), expected);
  }
}

}  // namespace
}  // namespace pltypes
