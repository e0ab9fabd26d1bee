// The operations on dummy types, held against membership for random values of the dummies.
#include "domain/rulc/dummies.h"

#include <array>

#include "random_types.h"

namespace pltypes {
namespace {

class Dummies : public RandomTypes {
 protected:
  // A random type in which the atoms a and b have become dummies.
  TypeId symbolic_type() {
    Automaton& automaton = types.automaton();
    return rewrite(automaton, random_type(), [&](TypeId state) -> Rewrite {
      Leaves leaves = automaton.leaves_of(state);
      for (size_t i = 0; i < 2; ++i) {
        if (std::erase(leaves.constants, symbols.atom(i == 0 ? "a" : "b")) == 0) continue;
        leaves.dummies |= automaton.leaves_of(dummy(types, i)).dummies;
      }
      return automaton.leaves().intern(std::move(leaves));
    });
  }

  bool holds(TermId term, TypeId type) {
    if (type == TypeId::any) return true;
    Leaves leaves = types.automaton().leaves_of(type);
    const int combination =
        (is_member(term, values[0]) ? 1 : 0) + (is_member(term, values[1]) ? 2 : 0);
    if ((std::exchange(leaves.dummies, 0) >> combination & 1U) != 0) return true;
    if (is_member(term, types.leaves_only(leaves))) return true;
    if (terms.kind(term) != TermKind::compound) return false;
    const Alternative* form = types.automaton()[type].find(terms.functor(term));
    return form != nullptr &&
           std::ranges::equal(terms.args(term), form->children,
                              [&](TermId arg, TypeId child) { return holds(arg, child); });
  }

  // Whether taking the type apart allows for the term.
  bool appears_in(TermId term, TypeId type) {
    if (terms.kind(term) == TermKind::variable) return types.may_be_variable(type);
    if (terms.kind(term) == TermKind::constant) return types.contains(type, terms.constant(term));
    const auto children = types.arguments(type, terms.functor(term));
    return children &&
           std::ranges::equal(terms.args(term), *children,
                              [&](TermId arg, TypeId child) { return holds(arg, child); });
  }

  TypeId with_dummies(const char* text) {
    return definitions.instantiate(expression(text), std::array{dummy(types, 0), dummy(types, 1)});
  }

  std::string stray(const char* declared, const char* actual) {
    const auto found = stray_terms(types, with_dummies(declared), with_dummies(actual));
    return found ? show(*found) : "nothing";
  }

  std::array<TypeId, 2> values{};
};

TEST_F(Dummies, OperationsHoldWhateverTheyStandFor) {
  for (int trial = 0; trial < 250; ++trial) {
    values = {random_type(), random_type()};
    const TypeId a = symbolic_type();
    const TypeId b = symbolic_type();
    const TypeId real = random_type();
    const TypeId meet = types.meet(a, b);
    const TypeId difference = types.subtract(a, real);
    const std::array larger{types.join(a, b), types.widen(b, a, Rung::shorten),
                            types.widen(b, a, Rung::merge), types.widen(b, a, Rung::collapse),
                            types.unconstrained(a)};
    for (const TermId term : samples) {
      if (!holds(term, a)) continue;
      ASSERT_TRUE(!holds(term, b) || holds(term, meet)) << show(term);
      ASSERT_TRUE(is_member(term, real) || holds(term, difference)) << show(term);
      ASSERT_TRUE(!types.includes(b, a) || holds(term, b)) << show(term);
      ASSERT_TRUE(!types.is_ground(a) || terms.is_ground(term)) << show(term);
      ASSERT_TRUE(appears_in(term, a)) << show(term);
      for (const TypeId type : larger) ASSERT_TRUE(holds(term, type)) << show(term);
    }
  }
}

TEST_F(Dummies, SurviveWhatTheyMeet) {
  const TypeId first = with_dummies("A");
  EXPECT_EQ(types.meet(first, type("int")), first);
  EXPECT_EQ(types.subtract(first, type("nonvar")), first);
  EXPECT_EQ(types.meet(with_dummies("list(A)"), type("ground")), with_dummies("list(A)"));
  EXPECT_EQ(types.meet(with_dummies("A ; B"), first), first);
  const TypeId both = types.meet(first, with_dummies("B"));
  EXPECT_TRUE(both != TypeId::none && types.includes(first, both) && !types.includes(both, first));
  EXPECT_FALSE(types.includes(type("nonvar ; anynum"), first));
}

TEST_F(Dummies, StrayTermsAreFoundWhereOneIsDeclared) {
  EXPECT_EQ(stray("list(A)", "[A|list(A)]"), "nothing");
  EXPECT_EQ(stray("^f(A, int)", "^f(A, A)"), "nothing");
  EXPECT_EQ(stray("list(A ; 0)", "list(A ; 0..1)"), "1");
  EXPECT_EQ(stray("list(A)", "list(^f(A))"), "^f(any)");
  EXPECT_EQ(stray("list(A)", "A"), "any");
  EXPECT_EQ(stray("A", "B"), "none");
}

}  // namespace
}  // namespace pltypes
