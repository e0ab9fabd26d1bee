// The fuzz target of the type operations, on seeded bytes.
#include "type_machine.h"

#include <gtest/gtest.h>

#include <random>
#include <vector>

namespace pltypes {
namespace {

TEST(TypeMachine, RandomProgramsBreakNoLaw) {
  for (uint32_t seed = 1; seed <= 300; ++seed) {
    std::mt19937 random(seed);
    std::vector<uint8_t> program(300);
    for (uint8_t& byte : program) byte = static_cast<uint8_t>(random());
    ASSERT_EQ(broken_law(program), "") << "seed " << seed;
  }
}

}  // namespace
}  // namespace pltypes
