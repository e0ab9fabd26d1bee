// Big integers, sets of integers, and arithmetic on sets, held against brute force.
#include <gtest/gtest.h>

#include <array>
#include <random>
#include <string>
#include <vector>

#include "domain/integers/int_arithmetic.h"
#include "domain/integers/int_bounds.h"
#include "domain/integers/int_functions.h"

namespace pltypes {
namespace {

constexpr std::nullopt_t kInfinite = std::nullopt;

struct Name {
  const char* text;
  size_t arity;
};

constexpr auto kNames = std::to_array<Name>(
    {{"+", 2},    {"-", 2},      {"*", 2},   {"//", 2},       {"/", 2},    {"div", 2},
     {"mod", 2},  {"rem", 2},    {"min", 2}, {"max", 2},      {"gcd", 2},  {"lcm", 2},
     {"**", 2},   {"<<", 2},     {">>", 2},  {"/\\", 2},      {"\\/", 2},  {"xor", 2},
     {"cmpr", 2}, {"getbit", 2}, {"-", 1},   {"abs", 1},      {"sign", 1}, {"\\", 1},
     {"succ", 1}, {"msb", 1},    {"lsb", 1}, {"popcount", 1}, {"floor", 1}});

class Integers : public testing::Test {
 protected:
  static constexpr int kReach = 9;  // Finite bounds lie well within it.

  Interval random_interval() {
    const int low = static_cast<int>(random_() % 13) - 7;
    Interval interval{low, std::min<int>(7, low + static_cast<int>(random_() % 7))};
    if (random_() % 5 == 0) interval.low = kInfinite;
    if (random_() % 5 == 0) interval.high = kInfinite;
    return interval;
  }

  IntSet random_set() {
    std::vector<Interval> intervals(1 + random_() % 2);
    for (Interval& interval : intervals) interval = random_interval();
    return IntSet::covering(intervals);
  }

  static std::vector<Integer> near_zero(const IntSet& set) {
    return (set & IntSet::range(-kReach, kReach)).members(2 * kReach + 1).value();
  }

 private:
  std::mt19937 random_{1};
};

std::string value_of(const char* name, const Integer& a, const Integer& b, size_t arity = 2) {
  const auto value = evaluate(find_function(name, arity).value(), a, b);
  return value ? value->to_string() : "none";
}

IntSet applied(const char* name, const std::vector<IntSet>& operands) {
  return apply_function(name, operands);
}

TEST_F(Integers, CrossTheWordSizeBothWays) {
  const Integer largest = INT64_MAX;
  EXPECT_EQ((largest + 1).to_string(), "9223372036854775808");
  EXPECT_EQ((largest + 1 - 1).small(), INT64_MAX);
  EXPECT_EQ(Integer(INT64_MIN) / -1, largest + 1);
  EXPECT_EQ(Integer::parse("-00100000000000000000000"), -power(10, 20));
  EXPECT_EQ(Integer::parse("100000000000000000000").hash(), power(10, 20).hash());
  EXPECT_LT(-power(10, 20), Integer(INT64_MIN));
  EXPECT_EQ(power(2, 100).bit_length(), 101U);
  EXPECT_EQ(-power(2, 100) & (power(2, 101) - 1), power(2, 100));
}

// The expected values are SWI-Prolog's.
TEST_F(Integers, FunctionsRoundAsPrologDoes) {
  EXPECT_EQ(value_of("//", -7, 2), "-3");
  EXPECT_EQ(value_of("div", -7, 2), "-4");
  EXPECT_EQ(value_of("mod", -7, 2), "1");
  EXPECT_EQ(value_of("mod", 7, -2), "-1");
  EXPECT_EQ(value_of("rem", -7, 2), "-1");
  EXPECT_EQ(value_of("/", 7, 2), "none");
  EXPECT_EQ(value_of("mod", 7, 0), "none");
  EXPECT_EQ(value_of("**", 2, -1), "none");
  EXPECT_EQ(value_of("^", -1, -3), "-1");
  EXPECT_EQ(value_of("^", 0, 0), "1");
  EXPECT_EQ(value_of(">>", -5, 100), "-1");
  EXPECT_EQ(value_of(">>", 5, -2), "20");
  EXPECT_EQ(value_of("gcd", -4, 6), "2");
  EXPECT_EQ(value_of("lcm", -4, 6), "12");
  EXPECT_EQ(value_of("xor", -6, 3), "-7");
  EXPECT_EQ(value_of("lsb", 12, 0, 1), "2");
  EXPECT_EQ(value_of("msb", 0, 0, 1), "none");
}

TEST_F(Integers, SetOperations) {
  for (int trial = 0; trial < 500; ++trial) {
    const IntSet a = random_set();
    const IntSet b = random_set();
    for (int x = -kReach; x <= kReach; ++x) {
      ASSERT_EQ((a | b).contains(x), a.contains(x) || b.contains(x));
      ASSERT_EQ((a & b).contains(x), a.contains(x) && b.contains(x));
      ASSERT_EQ((a - b).contains(x), a.contains(x) && !b.contains(x));
    }
    ASSERT_EQ(a.includes(b), (b - a).empty());
    ASSERT_EQ((a - b) | (a & b), a);
  }
}

TEST_F(Integers, BoundsAndInversesHoldEveryValue) {
  for (const Name& name : kNames) {
    const Function function = find_function(name.text, name.arity).value();
    for (int trial = 0; trial < 150; ++trial) {
      std::vector<IntSet> operands{random_set(), name.arity == 2 ? random_set() : IntSet::of(0)};
      const std::span<const IntSet> given = std::span(operands).first(name.arity);
      const IntSet bounds = bound_function(function, operands[0].hull(), operands[1].hull());
      const IntSet image = apply_function(name.text, given);
      const IntSet wanted = random_set();
      const IntSet lefts = invert_function(name.text, given, 0, wanted);
      const IntSet rights =
          name.arity == 2 ? invert_function(name.text, given, 1, wanted) : operands[1];
      for (const Integer& a : near_zero(operands[0])) {
        for (const Integer& b : near_zero(operands[1])) {
          const auto value = evaluate(function, a, b);
          ASSERT_TRUE(!value ||
                      (bounds.contains(*value) && image.contains(*value) &&
                       (!wanted.contains(*value) || (lefts.contains(a) && rights.contains(b)))))
              << a.to_string() << ' ' << name.text << ' ' << b.to_string();
        }
      }
    }
  }
}

TEST_F(Integers, ResultsAreTight) {
  const IntSet nat = IntSet::range(0, kInfinite);
  EXPECT_EQ(applied("*", {IntSet::range(1, 2), IntSet::of(10)}), IntSet::of(10) | IntSet::of(20));
  EXPECT_EQ(applied("*", {nat, nat}), nat);
  EXPECT_EQ(applied("mod", {IntSet::all(), IntSet::of(10)}), IntSet::range(0, 9));
  EXPECT_EQ(applied("//", {nat, IntSet::of(2)}), nat);
  EXPECT_EQ(applied("/\\", {IntSet::all(), IntSet::of(255)}), IntSet::range(0, 255));
  EXPECT_EQ(applied("<<", {IntSet::of(1), nat}), IntSet::range(1, kInfinite));
  EXPECT_EQ(applied("^", {IntSet::all(), IntSet::of(2)}), nat);
  EXPECT_EQ(applied("random", {IntSet::of(6)}), IntSet::range(0, 5));
  EXPECT_EQ(applied("//", {nat, IntSet::of(0)}), IntSet());
  EXPECT_EQ(applied("unheard_of", {nat}), IntSet::all());
}

TEST_F(Integers, HugeResultsKeepOnlyTheirSign) {
  const IntSet huge = applied("**", {IntSet::of(7), IntSet::of(power(10, 30))});
  EXPECT_GT(huge.hull().low, Integer(0));
  EXPECT_EQ(huge.hull().high, kInfinite);
  EXPECT_EQ(applied("*", {huge, huge}), huge);
}

TEST_F(Integers, Relations) {
  const auto holds = [](const Integer& a, Relation relation, const Integer& b) {
    return std::array{
        (a < b), a <= b, a == b, a != b, a >= b, (a > b)}[static_cast<size_t>(relation)];
  };
  for (int trial = 0; trial < 600; ++trial) {
    const auto relation = static_cast<Relation>(trial % 6);
    const IntSet left = random_set();
    const IntSet right = random_set();
    const IntSet kept = satisfying(left, relation, right);
    for (const Integer& a : near_zero(left & IntSet::range(1 - kReach, kReach - 1))) {
      bool expected = false;
      for (const Integer& b : near_zero(right)) {
        expected = expected || holds(a, relation, b);
        ASSERT_NE(holds(a, relation, b), holds(a, negated(relation), b));
        ASSERT_EQ(holds(a, relation, b), holds(b, mirrored(relation), a));
      }
      ASSERT_EQ(kept.contains(a), expected);
    }
  }
}

}  // namespace
}  // namespace pltypes
