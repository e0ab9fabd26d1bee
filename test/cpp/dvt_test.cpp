// The DVT domain and the operations on types that approximate from below, held against membership.
#include "domain/dvt/dvt.h"

#include <array>

#include "budgets.h"
#include "domain/dvt/lower_bounds.h"
#include "random_types.h"

namespace pltypes {
namespace {

constexpr int kDvtTrials = 150;

class Constraints : public RandomTypes {
 protected:
  // The value of each of two variables. Nothing stands for a fresh one.
  using State = std::array<std::optional<TermId>, 2>;

  Dvt random_dvt() {
    Dvt dvt;
    for (size_t count = below(4); count > 0; --count) {
      Conjunct conjunct;
      bool is_possible = true;
      for (const uint32_t variable : {0, 1}) {
        const TypeId type = std::array{TypeId::any, kFresh, random_type(), random_type()}[below(4)];
        is_possible = is_possible && domain.constrain(conjunct, variable, type);
      }
      if (is_possible) dvt.push_back(conjunct);
    }
    return dvt;
  }

  State random_state() {
    State state;
    for (std::optional<TermId>& value : state) {
      if (below(6) > 0) value = samples[below(samples.size())];
    }
    return state;
  }

  bool holds(const Dvt& dvt, const State& state) {
    return std::ranges::any_of(dvt, [&](const Conjunct& conjunct) {
      return std::ranges::all_of(conjunct.constraints, [&](Constraint constraint) {
        const std::optional<TermId> value = state[constraint.variable];
        if (constraint.type == kFresh || !value) return constraint.type == kFresh && !value;
        return is_member(*value, constraint.type);
      });
    });
  }

  Domain domain{types};
};

TEST_F(Constraints, OperationsAgreeWithMembership) {
  size_t within = 0;
  for (int trial = 0; trial < kDvtTrials; ++trial) {
    const Dvt a = random_dvt();
    const Dvt b = random_dvt();
    const Dvt meet = domain.meet(a, b);
    const Dvt join = domain.join(a, b);
    const Dvt merged = domain.merged(join);
    const bool includes = domain.includes(a, b);
    for (int i = 0; i < 60; ++i) {
      const State state = random_state();
      const bool in_a = holds(a, state);
      const bool in_b = holds(b, state);
      within += in_a && in_b ? 1 : 0;
      ASSERT_EQ(holds(meet, state), in_a && in_b);
      ASSERT_EQ(holds(join, state), in_a || in_b);
      ASSERT_EQ(holds(merged, state), in_a || in_b);
      ASSERT_TRUE(in_a || !in_b || !includes);
    }
  }
  EXPECT_GT(within, 100U);
}

TEST_F(Constraints, QuantifiersLieOnEitherSide) {
  const std::array<uint32_t, 1> first{0};
  for (int trial = 0; trial < kDvtTrials; ++trial) {
    const Dvt dvt = random_dvt();
    const Dvt some = domain.exists(dvt, first);
    const Dvt all = domain.for_all(dvt, first);
    const Dvt fresh = domain.given_fresh(dvt, first);
    for (int i = 0; i < 30; ++i) {
      const State state = random_state();
      const State other{random_state()[0], state[1]};
      ASSERT_TRUE(!holds(dvt, state) || holds(some, other));
      ASSERT_TRUE(!holds(all, state) || holds(dvt, other));
      ASSERT_EQ(holds(fresh, state), holds(dvt, {std::nullopt, state[1]}));
    }
  }
}

TEST_F(Constraints, NoDisjunctIncludesAnother) {
  for (int trial = 0; trial < kDvtTrials; ++trial) {
    const Dvt dvt = domain.join(random_dvt(), random_dvt());
    for (const Conjunct& outer : dvt) {
      for (const Conjunct& inner : dvt)
        ASSERT_TRUE(&outer == &inner || !domain.includes(outer, inner));
    }
  }
}

TEST_F(Constraints, TheCapDropsTheNarrowestDisjuncts) {
  Dvt many;
  for (uint32_t i = 0; i < 3 * kDisjuncts; ++i)
    many.push_back({{{i, type("int")}, {100, type("atom")}}});
  many.push_back({{{200, type("int")}}});
  const Dvt kept = domain.reduced(many);
  EXPECT_EQ(kept.size(), kDisjuncts);
  EXPECT_TRUE(domain.includes(many, kept));
  EXPECT_TRUE(domain.includes(kept, {many.back()}));
}

TEST_F(Constraints, MergingKeepsUsefulStatesUseful) {
  const Dvt both =
      domain.merged(domain.join(only(0, type("int")), only(0, type("atom"), Course::idle)));
  ASSERT_EQ(both.size(), 1U);
  EXPECT_TRUE(is_useful(both));
}

using LowerBounds = RandomTypes;

TEST_F(LowerBounds, AUnionIsExactOrRefused) {
  EXPECT_FALSE(exact_union(types, type("^f(1, ^a)"), type("^f(2, ^b)")));
  EXPECT_FALSE(exact_union(types, type("list(int)"), type("list(atom)")));
  EXPECT_EQ(exact_union(types, type("[]"), type("[int|list(int)]")), type("list(int)"));
  for (int trial = 0; trial < 2 * kDvtTrials; ++trial) {
    const TypeId a = random_type();
    const TypeId b = random_type();
    const std::optional<TypeId> both = exact_union(types, a, b);
    for (size_t i = 0; both && i < samples.size(); ++i)
      ASSERT_EQ(is_member(samples[i], *both), is_member(samples[i], a) || is_member(samples[i], b));
  }
}

TEST_F(LowerBounds, NeverAddATerm) {
  for (int trial = 0; trial < 2 * kDvtTrials; ++trial) {
    const TypeId whole = random_type();
    ASSERT_TRUE(types.includes(whole, cut_at_depth(types, whole, below(3)))) << show(whole);
    ASSERT_TRUE(types.includes(whole, spellable_part(types, whole))) << show(whole);
    if (const std::optional<TypeId> element = largest_element(types, whole)) {
      ASSERT_TRUE(types.includes(whole, types.list(*element))) << show(whole);
    }
  }
}

TEST_F(LowerBounds, DepthKCutsToNothing) {
  EXPECT_TYPE(cut_at_depth(types, type("list(list(list(int)))"), 2), "list(list([]))");
  EXPECT_TYPE(cut_at_depth(types, type("^a ; ^f(^f(^f(int)))"), 2), "^a");
  EXPECT_TYPE(cut_at_depth(types, type("list(int)"), 2), "list(int)");
}

TEST_F(LowerBounds, RefiningKeepsTheRecursion) {
  define("tree", 2, "^nil ; ^leaf(B) ; ^fork(A, tree(A, B), tree(A, B))");
  const FunctorId fork = symbols.functor("fork", 3);
  const auto refined = [&](std::string_view key, std::string_view left) {
    return refine(types, type("tree(any, any)"), fork,
                  std::array{type(key), type(left), TypeId::any});
  };
  EXPECT_TYPE(refined("num", "any"), "tree(num, any)");
  EXPECT_TYPE(refined("num", "tree(atomic, atom)"), "tree(num, atom)");
  EXPECT_TYPE(refined("num", "^nil ; ^fork(int, any, any)"), "tree(int, none)");
  EXPECT_TYPE(refined("num", "tree(atom, any)"), "none");
}

}  // namespace
}  // namespace pltypes
