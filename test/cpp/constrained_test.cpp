// Constrained variables (paper 1, section 3), and the operations that only a store of handles
// offers.
#include <array>

#include "backward/entailment.h"
#include "domain/rulc/membership.h"
#include "domain/rulc/type_codec.h"
#include "random_types.h"

namespace pltypes {
namespace {

using Constrained = RandomTypes;

constexpr int kConstrainedTrials = 200;

TEST_F(Constrained, ThreeKindsOfListAreOrdered) {
  const std::array chain{type("list(atom)"), type("list(constrained(atom))"),
                         type("constrained(list(atom))")};
  for (size_t i = 0; i < chain.size(); ++i) {
    for (size_t j = 0; j < chain.size(); ++j) EXPECT_EQ(types.includes(chain[j], chain[i]), i <= j);
  }
}

TEST_F(Constrained, BoundsMeetAndJoin) {
  const TypeId atoms = type("constrained(list(atom))");
  EXPECT_TYPE(types.meet(atoms, type("constrained(list(int))")), "constrained([])");
  EXPECT_TYPE(types.meet(atoms, type("constrained(atom)")), "none");
  EXPECT_TYPE(types.meet(atoms, type("ground")), "list(atom)");
  EXPECT_TYPE(types.join(atoms, type("constrained(int)")), "constrained(int ; list(atom))");
  EXPECT_TYPE(type("constrained(num)"), "anynum");
  EXPECT_TYPE(type("constrained(nonvar)"), "any");
}

TEST_F(Constrained, HasTheSameGroundMembers) {
  for (int trial = 0; trial < kConstrainedTrials; ++trial) {
    const TypeId plain = random_type();
    const TypeId closure = types.constrained(plain);
    ASSERT_TRUE(types.includes(closure, plain)) << show(plain);
    ASSERT_EQ(types.constrained(closure), closure);
    for (const TermId term : samples) {
      if (!terms.is_ground(term)) continue;
      ASSERT_EQ(is_member(term, closure), is_member(term, plain)) << show(term);
    }
  }
}

TEST_F(Constrained, WideningEndsOnGrowingBounds) {
  for (const char* start : {"0", "[]"}) {
    TypeId element = type(start);
    TypeId widened = TypeId::none;
    int changes = 0;
    for (int step = 1; step < 200; ++step) {
      element = types.join(types.cons(type("atom"), element), types.ints(IntSet::range(0, step)));
      const TypeId next = types.widen(widened, types.constrained(element), Rung::merge);
      ASSERT_TRUE(types.includes(next, types.constrained(element)));
      changes += next != widened ? 1 : 0;
      widened = next;
    }
    EXPECT_LT(changes, 20);
    EXPECT_NE(widened, TypeId::any);
  }
}

TEST_F(Constrained, BytesKeepTheType) {
  for (int trial = 0; trial < kConstrainedTrials; ++trial) {
    const TypeId original = random_type();
    ASSERT_EQ(decode_type(types, encode_type(types, original)), original);
  }
}

TEST_F(Constrained, DemandsAgreeWithMembership) {
  constexpr uint32_t kSampleVariables = 16;
  for (int trial = 0; trial < kConstrainedTrials; ++trial) {
    const TypeId whole = random_type();
    for (const TermId term : samples) {
      const auto demands = variable_demands(types, terms, {term, kSampleVariables, {}}, whole);
      bool is_met = demands.has_value();
      for (uint32_t i = 0; is_met && i < kSampleVariables; ++i) {
        is_met = (*demands)[i] == TypeId::any || is_member(terms.make_variable(i), (*demands)[i]);
      }
      ASSERT_EQ(is_met, is_member(term, whole)) << show(term) << " in " << show(whole);
    }
  }
}

TEST_F(Constrained, EntailmentLooksAtAllDisjunctsTogether) {
  const auto covers = [&](const char* inner, std::initializer_list<const char*> parts) {
    Dvt conclusion;
    for (const char* part : parts) conclusion.push_back(only(0, type(part))[0]);
    return entails(types, only(0, type(inner)), conclusion);
  };
  EXPECT_TRUE(covers("list(0..5)", {"[]", "[0..2|any]", "[3..9|list(int)]"}));
  EXPECT_FALSE(covers("list(int ; atom)", {"list(int)", "list(atom)"}));
  EXPECT_FALSE(covers("constrained(int ; atom)", {"constrained(int)", "constrained(atom)"}));
  EXPECT_FALSE(covers("fd(0..3)", {"fd(0..1)", "fd(2..3)"}));
}

TEST_F(Constrained, EntailmentAgreesWithMembership) {
  int held = 0;
  for (int trial = 0; trial < 5 * kConstrainedTrials; ++trial) {
    const TypeId a = random_type();
    const TypeId b = random_type();
    const TypeId inner = types.meet(types.join(a, b), below(2) == 0 ? TypeId::any : random_type());
    Dvt either = only(0, a);
    for (const Conjunct& conjunct : only(0, b)) either.push_back(conjunct);
    ASSERT_EQ(entails(types, only(0, inner), only(0, a)), types.includes(a, inner));
    if (!entails(types, only(0, inner), either)) continue;
    held += types.includes(a, inner) || types.includes(b, inner) ? 0 : 1;
    for (const TermId term : samples) {
      ASSERT_TRUE(!is_member(term, inner) || is_member(term, a) || is_member(term, b))
          << show(term);
    }
  }
  EXPECT_GT(held, 0);
}

}  // namespace
}  // namespace pltypes
