// Inputs that would overflow the stack, or take exponential time, if nothing guarded against it.
#include <array>
#include <string>
#include <vector>

#include "budgets.h"
#include "domain/namer.h"
#include "domain/rulc/interning.h"
#include "world.h"

namespace pltypes {
namespace {

class LargeInputs : public World {
 protected:
  // The numerals s(...s(0)) that are multiples of a number.
  TypeId multiples(uint32_t period) {
    Draft draft;
    while (draft.size() < period) {
      draft.add_node(draft.size() == 0 ? types.automaton()[type("0")].leaves : LeavesId::none);
      draft.add_edge(symbols.functor("s", 1));
      draft.add_child(node_ref(draft.size() % period));
    }
    return intern(types.automaton(), draft)[0];
  }
};

TEST_F(LargeInputs, AVeryLongList) {
  const TypeId list = long_list(0, 100'000);
  EXPECT_TRUE(types.includes(type("list(nat)"), list));
  EXPECT_EQ(types.meet(list, type("list(0..99998)")), TypeId::none);
  EXPECT_TYPE(types.elements(list), "0..99999");
  EXPECT_EQ(
      terms.elements(types.counterexample(type("list(0..99998)"), list, terms).value()).size(),
      100'000U);
  EXPECT_EQ(types.losses(), 0U);
  EXPECT_TYPE(types.limit(list), "list(0..99999)");
  EXPECT_TYPE(types.widen(type("[]"), list, Rung::shorten), "list(0..99999)");
}

TEST_F(LargeInputs, AVeryDeepExpressionIsReadAndWritten) {
  TermId deep = expression("A");
  for (int depth = 0; depth < 50'000; ++depth) {
    deep = terms.make("term", {terms.make("s"), terms.make_list(std::array{deep})});
  }
  const TypeId numeral = definitions.instantiate(deep, std::array{type("0")});
  std::array<TypeId, 1> values{};
  ASSERT_TRUE(definitions.match(numeral, deep, values));
  EXPECT_TYPE(values[0], "0");

  Namer namer(terms, types, definitions);
  namer.describe(numeral);
  EXPECT_LT(namer.typedefs().size(), 10'000U);
  for (const TermId item : namer.typedefs()) ASSERT_LT(show(item).size(), 8 * kInlineSize);
}

TEST_F(LargeInputs, ALargeTableIsJoinedAtOnce) {
  std::vector<TypeId> rows;
  for (int i = 0; i < 20'000; ++i) {
    const TypeId name = types.constant(symbols.atom("n" + std::to_string(i)));
    rows.push_back(
        types.compound(symbols.functor("row", 2), std::array{name, types.ints(IntSet::of(2 * i))}));
  }
  EXPECT_TYPE(types.limit(types.join(rows)), "^row(atom, 0..39998)");
}

TEST_F(LargeInputs, SharingIsNotUnfolded) {
  TypeId left = type("^a");
  TypeId right = type("^b");
  for (int depth = 0; depth < 100; ++depth) {
    left = types.compound(symbols.functor("f" + std::to_string(depth), 2), std::array{left, left});
    right =
        types.compound(symbols.functor("f" + std::to_string(depth), 2), std::array{right, right});
  }
  const TypeId both = types.widen(left, right, Rung::merge);
  EXPECT_EQ(both, types.join(left, right));
  EXPECT_LT(show(both).size(), 20'000U);
}

TEST_F(LargeInputs, LongCyclesAreExactUntilTheBudgetIsSpent) {
  EXPECT_EQ(types.meet(multiples(14), multiples(15)), multiples(210));
  EXPECT_EQ(types.losses(), 0U);
  EXPECT_TYPE(multiples(5000), "ground");
  EXPECT_EQ(types.losses(), 1U);
}

// The numerals whose 30th functor from the end is `a` need 2^30 states.
TEST_F(LargeInputs, AnExponentialSubsetConstructionIsCutShort) {
  define("start", 0, "^a(start) ; ^b(start) ; ^a(after30)");
  define("after1", 0, "0");
  std::string member = "0";
  for (int i = 2; i <= 30; ++i) {
    const std::string next = "(after" + std::to_string(i - 1) + ")";
    define("after" + std::to_string(i), 0, "^a" + next + " ; ^b" + next);
    member = "^b(" + member + ")";
  }
  EXPECT_TRUE(types.includes(type("start"), type("^b(^a(" + member + "))")));
  EXPECT_GT(types.losses(), 0U);
}

}  // namespace
}  // namespace pltypes
