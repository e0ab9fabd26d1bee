// Widening gives an upper bound, ends, and finds the shapes that programs build.
#include <array>
#include <string>
#include <utility>

#include "budgets.h"
#include "random_types.h"

namespace pltypes {
namespace {

class Widening : public RandomTypes {
 protected:
  // The limit of x = widen(x, step), where A in `step` is x.
  TypeId solve(const char* step, Rung rung = Rung::shorten, int most_rounds = 12) {
    TypeId x = TypeId::none;
    for (int round = 0; round < most_rounds; ++round) {
      const TypeId next = types.widen(x, definitions.instantiate(expression(step), {&x, 1}), rung);
      if (std::exchange(x, next) == next) return x;
    }
    ADD_FAILURE() << step << " goes on: " << show(x);
    return x;
  }

  TypeId chain(std::initializer_list<const char*> steps, Rung rung) {
    TypeId x = TypeId::none;
    for (const char* step : steps) x = types.widen(x, type(step), rung);
    return x;
  }
};

TEST_F(Widening, IsAnUpperBound) {
  for (int trial = 0; trial < 1000; ++trial) {
    const TypeId a = random_type();
    const TypeId b = random_type();
    for (const Rung rung : {Rung::join, Rung::shorten, Rung::merge, Rung::collapse}) {
      const TypeId wide = types.widen(a, b, rung);
      ASSERT_TRUE(types.includes(wide, a) && types.includes(wide, b))
          << show(a) << " and " << show(b) << " give " << show(wide);
    }
  }
}

TEST_F(Widening, EndsOnGrowingChains) {
  for (const Rung rung : {Rung::merge, Rung::collapse}) {
    for (int trial = 0; trial < 200; ++trial) {
      const TypeId other = random_type();
      const TermId step = expression(std::array{"^f(A)", "[B|A]", "[A|B]", "^g(^f(A), B) ; [A]",
                                                "list(A)", "^g(list(A), A)"}[below(6)]);
      TypeId x = random_type();
      for (int round = 0;; ++round) {
        ASSERT_LT(round, 12) << show(step) << " gives " << show(x);
        const TypeId next =
            types.widen(x, definitions.instantiate(step, std::array{x, other}), rung);
        if (std::exchange(x, next) == next) break;
      }
    }
  }
}

TEST_F(Widening, FindsRecursiveTypesExactly) {
  for (const char* step : {
           "0 ; ^s(^s(A))",
           "0 ; ^s(^s(^s(A)))",
           "[] ; [int|A]",
           "[] ; [^a, ^b|A]",
           "[] ; [list(int)|A]",
           "[] ; [^-(atom, list(int))|A]",
           "[] ; [^-(^-(int, atom), string)|A]",
           "^nil ; ^t(A, int, A)",
           "^node(int, list(A))",
           "num ; ^add(A, A) ; ^neg(A)",
           "int ; list(A)",
           "^z ; ^f(^g(A, 1))",
       }) {
    std::string body = step;
    for (size_t at = body.find('A'); at != std::string::npos; at = body.find('A')) {
      body.replace(at, 1, "self");
    }
    define("self", 0, body);
    EXPECT_TYPE(solve(step), "self") << "for " << step;
  }
}

TEST_F(Widening, Lists) {
  EXPECT_TYPE(chain({"[]", "[atom]", "[atom, atom]"}, Rung::shorten), "list(atom)");
  EXPECT_TYPE(chain({"[]", "[atom]"}, Rung::shorten), "[] ; [atom]");
  EXPECT_TYPE(chain({"[]", "[0]", "[0, 1]", "[0, 1, 2]"}, Rung::shorten), "list(nat)");
  EXPECT_TYPE(chain({"[^a]", "[^a, ^a]", "[^a, ^a, ^a]"}, Rung::shorten), "[^a|list(^a)]");
  EXPECT_TYPE(chain({"list(^a)", "[^b|list(^a)]"}, Rung::shorten), "list(^a ; ^b)");
  EXPECT_TYPE(chain({"[^a, ^b, ^c]", "[^b, ^c]"}, Rung::merge), "list(^a ; ^b ; ^c)");
}

TEST_F(Widening, KeepsElementsApartFromTheSpine) {
  for (const Rung rung : {Rung::shorten, Rung::merge}) {
    EXPECT_TYPE(chain({"[]", "[[]]", "[[^a], []]", "[[^a, ^a], [^a], []]"}, rung),
                "list(list(^a))");
    EXPECT_TYPE(chain({"[]", "[[]]", "[[any]]", "[[any, any], []]"}, rung), "list(list(any))");
    EXPECT_TYPE(chain({"list(^k([]))", "[^k([^a])]", "[^k([^a, ^a])]"}, rung),
                "list(^k(list(^a)))");
    EXPECT_TYPE(chain({"list(list([]))", "[[[^a]]]", "[[[^a, ^a]]]"}, rung),
                "list(list(list(^a)))");
  }
  EXPECT_TYPE(chain({"[[1, 2], [3, 4], [5, 6]]", "[[3, 4], [5, 6]]"}, Rung::merge),
              "list([1 ; 3 ; 5, 2 ; 4 ; 6])");
}

TEST_F(Widening, MergeKeepsFixedShapes) {
  EXPECT_TYPE(chain({"[^a, ^b]", "[^c, ^d]"}, Rung::merge), "[^a ; ^c, ^b ; ^d]");
  EXPECT_TYPE(chain({"[]", "[^-(^-(int, atom), string)]"}, Rung::merge),
              "[] ; [^-(^-(int, atom), string)]");
  EXPECT_TYPE(chain({"[int]", "[int|list(int)]"}, Rung::merge), "[int|list(int)]");
}

TEST_F(Widening, IntegerBoundsJumpToThresholds) {
  EXPECT_TYPE(chain({"0", "1"}, Rung::shorten), "0..1");
  EXPECT_TYPE(chain({"0", "1", "2"}, Rung::shorten), "nat");
  EXPECT_TYPE(chain({"9", "8"}, Rung::shorten), "1..9");
  EXPECT_TYPE(chain({"0..9", "-2..0"}, Rung::shorten), "inf..9");
  EXPECT_TYPE(chain({"^f(fd(1..3), 7)", "^f(fd(1..4), 7)"}, Rung::shorten), "^f(fd(1..sup), 7)");
  EXPECT_TYPE(chain({"10", "32", "9000"}, Rung::shorten), "10 ; 32 ; 9000");
  EXPECT_TYPE(chain({"10", "32"}, Rung::merge), "10..sup");
}

TEST_F(Widening, CollapseKeepsKinds) {
  EXPECT_TYPE(chain({"^a", "5 ; \"s\""}, Rung::collapse), "atom ; string ; 1..sup");
  EXPECT_TYPE(chain({"[]", "[^a, ^b]"}, Rung::collapse), "list(atom)");
  EXPECT_TYPE(chain({"^a", "^f(any)"}, Rung::collapse), "callable");
}

TEST_F(Widening, LimitCapsConstantsHarderInsideRecursion) {
  const auto atoms = [&](size_t count) {
    std::vector<TypeId> parts;
    while (parts.size() < count)
      parts.push_back(types.constant(symbols.atom(std::to_string(parts.size()))));
    return types.join(parts);
  };
  EXPECT_EQ(types.limit(atoms(kStateConstants)), atoms(kStateConstants));
  EXPECT_EQ(types.losses(), 0U);
  EXPECT_TYPE(types.limit(atoms(kStateConstants + 1)), "atom");
  EXPECT_TYPE(types.limit(types.list(atoms(kRecursiveConstants + 1))), "list(atom)");
  EXPECT_EQ(types.losses(), 2U);
}

TEST_F(Widening, LimitBoundsTheStates) {
  for (int trial = 0; trial < 20; ++trial) {
    TypeId big = TypeId::any;
    for (uint32_t level = 0; level < 200; ++level) {
      const FunctorId functor = symbols.functor("f" + std::to_string(below(10 * trial + 1)), 2);
      big = types.compound(functor, std::array{big, types.join(random_type(), type("[]"))});
    }
    const TypeId small = types.limit(big);
    EXPECT_TRUE(types.includes(small, big));
    size_t states = 0;
    for (const TypeId state : types.automaton().reachable(small)) {
      if (!types.alternatives(state).empty()) ++states;
    }
    EXPECT_LE(states, kTypeStates);
  }
}

}  // namespace
}  // namespace pltypes
