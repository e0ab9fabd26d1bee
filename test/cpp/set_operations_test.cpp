// The set operations, held against membership of sample terms and against the laws of a lattice.
#include <array>

#include "domain/rulc/interning.h"
#include "random_types.h"

namespace pltypes {
namespace {

using SetOperations = RandomTypes;
using Lattice = RandomTypes;
using Interning = RandomTypes;
using Construction = World;

constexpr int kTrials = 300;

TEST_F(SetOperations, AgreeWithMembership) {
  for (int trial = 0; trial < kTrials; ++trial) {
    const TypeId a = random_type();
    const TypeId b = random_type();
    const TypeId meet = types.meet(a, b);
    const TypeId join = types.join(a, b);
    const TypeId difference = types.subtract(a, b);
    for (const TermId term : samples) {
      const bool in_a = is_member(term, a);
      const bool in_b = is_member(term, b);
      ASSERT_EQ(is_member(term, meet), in_a && in_b) << show(term);
      ASSERT_TRUE(is_member(term, join) || !(in_a || in_b)) << show(term);
      ASSERT_TRUE(is_member(term, difference) || !in_a || in_b) << show(term);
      ASSERT_TRUE(in_a || !in_b || !types.includes(a, b)) << show(term);
      ASSERT_TRUE(!in_a || terms.is_ground(term) || !types.is_ground(a)) << show(term);
    }
    ASSERT_TRUE(types.includes(a, difference));
    ASSERT_EQ(types.overlap(a, b), meet != TypeId::none);
  }
}

TEST_F(SetOperations, CounterexamplesLieOutside) {
  for (int trial = 0; trial < 5 * kTrials; ++trial) {
    const TypeId inner = types.unconstrained(random_type());
    const TypeId outer = below(2) == 0 ? random_type() : types.meet(inner, random_type());
    const auto term = types.counterexample(outer, inner, terms);
    ASSERT_EQ(term.has_value(), !types.includes(outer, inner));
    if (!term) continue;
    ASSERT_TRUE(is_member(*term, inner)) << show(*term) << " in " << show(inner);
    ASSERT_FALSE(is_member(*term, outer)) << show(*term) << " in " << show(outer);
  }
}

TEST_F(SetOperations, CounterexamplesAreSmall) {
  const auto example = [&](const char* outer, const char* inner) {
    return show(types.counterexample(type(outer), type(inner), terms).value());
  };
  EXPECT_EQ(example("list(nat)", "list(int)"), "[-1|[]]");
  EXPECT_EQ(example("^a ; ^b", "atom"), "c");
  EXPECT_EQ(example("ground", "^f(any, 1)"), "f(_, 1)");
  EXPECT_EQ(example("int", "anyfd"), "_");
}

TEST_F(SetOperations, StringsOfOneCharacterHaveExamplesOfTheirOwn) {
  const TypeId letter = types.basic(Basic::letter);
  for (const auto& [outer, inner] :
       {std::pair(TypeId::none, letter), std::pair(letter, types.basic(Basic::string))}) {
    const TermId term = types.counterexample(outer, inner, terms).value();
    EXPECT_TRUE(types.contains(inner, terms.constant(term)));
    EXPECT_FALSE(types.contains(outer, terms.constant(term)));
  }
}

TEST_F(SetOperations, SubtractWhatCanBeSpelt) {
  const auto minus = [&](const char* a, const char* b) { return types.subtract(type(a), type(b)); };
  EXPECT_TYPE(minus("list(int)", "[]"), "[int|list(int)]");
  EXPECT_TYPE(minus("list(int)", "[] ; [any]"), "[int, int|list(int)]");
  EXPECT_TYPE(minus("nat ; ^a ; ^b", "0 ; ^a"), "1..sup ; ^b");
  EXPECT_TYPE(minus("fd(0..5) ; 9", "int"), "fd(0..5)");
  EXPECT_TYPE(minus("any", "nonvar"), "any");
}

TEST_F(Lattice, Laws) {
  for (int trial = 0; trial < 5 * kTrials; ++trial) {
    const TypeId a = random_type();
    const TypeId b = random_type();
    const TypeId c = random_type();
    ASSERT_EQ(types.meet(a, b), types.meet(b, a));
    ASSERT_EQ(types.join(a, b), types.join(b, a));
    ASSERT_EQ(types.meet(types.meet(a, b), c), types.meet(a, types.meet(b, c)));
    ASSERT_EQ(types.join(types.join(a, b), c), types.join(a, types.join(b, c)));
    ASSERT_EQ(types.join(types.join(a, b), c), types.join(std::array{a, b, c}));
    ASSERT_EQ(types.meet(a, types.join(a, b)), a);
    ASSERT_EQ(types.join(a, types.meet(a, b)), a);
    ASSERT_EQ(types.includes(a, b), types.meet(a, b) == b);
    ASSERT_EQ(types.includes(a, b), types.join(a, b) == a);
    // The join is the least upper bound.
    ASSERT_EQ(types.includes(c, types.join(a, b)), types.includes(c, a) && types.includes(c, b));
  }
}

TEST_F(Interning, KeepsTheMembers) {
  for (int trial = 0; trial < kTrials; ++trial) {
    const Draft original = random_draft();
    bool exact = true;  // A rest rule may have to grow to absorb an edge.
    for (uint32_t node = 0; node < original.size(); ++node) {
      exact = exact && types.automaton().leaves()[original.leaves(node)].compounds != Rest::ground;
    }
    Draft draft = original;
    const TypeId type = intern(types.automaton(), draft)[0];
    for (const TermId term : samples) {
      const bool expected = is_member(term, original, node_ref(0));
      ASSERT_TRUE(is_member(term, type) == expected || (!exact && !expected)) << show(term);
    }
  }
}

TEST_F(Interning, NoTwoStatesAreEqual) {
  while (types.automaton().size() < 600)
    types.meet(types.join(random_type(), random_type()), random_type());
  for (uint32_t a = 0; a < types.automaton().size(); ++a) {
    for (uint32_t b = 0; b < a; ++b) {
      ASSERT_FALSE(types.includes(TypeId{a}, TypeId{b}) && types.includes(TypeId{b}, TypeId{a}));
    }
  }
}

// Draws each state several times, and lets each edge lead to any copy or to the state itself.
TEST_F(Interning, UnrolledCopiesGetTheSameId) {
  for (int trial = 0; trial < 10 * kTrials; ++trial) {
    const std::vector<TypeId> states = types.automaton().reachable(random_type());
    if (states[0] == TypeId::any) continue;
    const size_t copies = 1 + below(3);
    const bool may_leave = below(2) == 0;
    Draft draft;
    for (size_t node = 0; node < copies * states.size(); ++node) {
      const State& state = types.automaton()[states[node / copies]];
      draft.add_node(state.leaves);
      for (const Alternative& alternative : state.alternatives) {
        draft.add_edge(alternative.functor);
        for (const TypeId child : alternative.children) {
          const size_t index = std::ranges::find(states, child) - states.begin();
          const bool leave = child == TypeId::any || (may_leave && below(4) == 0);
          draft.add_child(leave ? type_ref(child) : node_ref(index * copies + below(copies)));
        }
      }
    }
    ASSERT_EQ(intern(types.automaton(), draft)[0], states[0]) << show(states[0]);
  }
}

TEST_F(Construction, NormalForms) {
  EXPECT_TYPE(types.join(type("[]"), types.cons(type("int"), types.list(type("int")))),
              "list(int)");
  EXPECT_TYPE(types.list(TypeId::none), "[]");
  EXPECT_TYPE(types.cons(TypeId::none, TypeId::any), "none");
  EXPECT_TYPE(type("fd(3..3)"), "3");
  EXPECT_TYPE(type("atomic ; compound"), "nonvar");
  EXPECT_TYPE(type("ground ; ^f(int)"), "ground");
  EXPECT_TRUE(types.includes(type("ground ; ^f(any)"), type("callable")));
  EXPECT_TYPE(types.meet(type("ground"), type("list(anyfd)")), "list(int)");
  EXPECT_TYPE(types.meet(type("atom"), type("[]")), "none");
  EXPECT_TYPE(types.meet(type("callable"), type("dict")), "none");
}

TEST_F(Construction, Loosening) {
  const auto first_of_g = [&](FunctorId functor, size_t position) {
    return functor == symbols.functor("g", 2) && position == 0;
  };
  const TypeId given = type("list(^g(0, ^g(1, ground)))");
  EXPECT_TYPE(types.loosen(given, first_of_g, false), "list(^g(any, ^g(any, ground)))");
  EXPECT_TYPE(types.loosen(given, first_of_g, true), "list(^g(any, ^g(any, nonvar)))");
}

TEST_F(Construction, TakingApart) {
  EXPECT_TYPE(types.elements(type("[^a, 1|list(string)]")), "^a ; 1 ; string");
  EXPECT_TYPE(types.elements(type("[^a|ground]")), "ground");
  EXPECT_TYPE(types.list_onto(type("1"), type("[^a]")), "[1 ; ^a|list(1 ; ^a)]");
  EXPECT_TYPE(types.unconstrained(type("list(^f(fd(0..9), int))")), "list(^f(any, int))");
  EXPECT_TYPE(types.arguments(type("ground"), symbols.functor("f", 3)).value()[2], "ground");
  EXPECT_FALSE(types.arguments(type("atom"), FunctorId::cons));
  EXPECT_EQ(types.single_constant(type("[]")), ConstId::nil);
  EXPECT_EQ(types.single_constant(type("7")), symbols.integer(7));
  EXPECT_FALSE(types.single_constant(type("7 ; ^a")));
  EXPECT_TRUE(types.may_be_variable(type("anynum")));
  EXPECT_FALSE(types.may_be_variable(type("nonvar")));
}

}  // namespace
}  // namespace pltypes
