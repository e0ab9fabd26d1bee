// Instantiating typedefs, and matching types against parametric expressions.
#include <array>
#include <string>

#include "random_types.h"

namespace pltypes {
namespace {

class Typedefs : public RandomTypes {
 protected:
  // The values of A and B, or "no".
  std::string match(const char* given, const char* pattern) {
    std::array<TypeId, 2> values{};
    if (!definitions.match(type(given), expression(pattern), values)) return "no";
    return show(values[0]) + " / " + show(values[1]);
  }
};

TEST_F(Typedefs, MayComeInAnyOrder) {
  define("even", 0, "0 ; ^s(odd)");
  EXPECT_TYPE(type("even"), "0 ; ^s(any)");
  define("odd", 0, "^s(even)");
  define("peano", 0, "0 ; ^s(peano)");
  EXPECT_TYPE(type("even ; odd"), "peano");
  EXPECT_TYPE(types.meet(definitions.named("even"), type("odd")), "none");
}

TEST_F(Typedefs, DenoteTheLeastSolution) {
  define("endless", 0, "^s(endless)");
  define("circular", 0, "circular ; int");
  EXPECT_TYPE(type("endless"), "none");
  EXPECT_TYPE(type("circular"), "int");
  EXPECT_TYPE(type("^f(^a, endless) ; ^f(^b, 1)"), "^f(^b, 1)");
  EXPECT_TYPE(type("^f(^a, 1) ; ^f(^b, 2)"), "^f(^a ; ^b, 1..2)");
}

TEST_F(Typedefs, TakeParameters) {
  define("zigzag", 2, "[] ; [A|zigzag(B, A)]");
  define("pairs", 0, "[] ; [int] ; [int, atom|pairs]");
  EXPECT_TYPE(type("zigzag(int, atom)"), "pairs");
  EXPECT_TYPE(definitions.instantiate(expression("^f(B, C)"), std::array{type("1"), type("2")}),
              "^f(2, any)");
  EXPECT_EQ(definitions.parameters_in(expression("^f(A, list(C))")), 0b101U);
}

TEST_F(Typedefs, AnIrregularOneIsCutShort) {
  define("nest", 1, "A ; ^n(nest(^f(A)))");
  EXPECT_TRUE(types.includes(type("nest(int)"), type("^n(^n(^f(^f(1))))")));
  EXPECT_GT(types.losses(), 0U);
}

TEST_F(Typedefs, MatchingFindsTheLeastValues) {
  define("nested", 1, "A ; [] ; [nested(A)|nested(A)]");
  EXPECT_EQ(match("[1, ^a]", "list(A)"), "1 ; ^a / none");
  EXPECT_EQ(match("[]", "list(A)"), "none / none");
  EXPECT_EQ(match("list(^-(atom, nat))", "list(^-(A, B))"), "atom / nat");
  EXPECT_EQ(match("[1, [2, [^a]], []]", "nested(A)"), "between(1, 2) ; ^a / none");
  EXPECT_EQ(match("^f(atom)", "A ; ^f(int)"), "^f(atom) / none");
  EXPECT_EQ(match("[any]", "list(A ; int)"), "any / none");
  EXPECT_EQ(match("[1|any]", "list(A)"), "no");
}

TEST_F(Typedefs, AMatchIncludesTheType) {
  define("tree", 2, "A ; ^g(tree(A, B), B)");
  for (int trial = 0; trial < 3000; ++trial) {
    const TermId pattern =
        expression(std::array{"list(A)", "A ; ^f(B)", "tree(A, B)", "A ; atomic",
                              "^g(A, A) ; ground", "[A|B] ; ^f(A ; int)"}[below(6)]);
    const TypeId given = types.meet(random_type(), definitions.instantiate(pattern));
    std::array<TypeId, 2> values{};
    ASSERT_TRUE(definitions.match(given, pattern, values));
    ASSERT_TRUE(types.includes(definitions.instantiate(pattern, values), given))
        << show(given) << " against " << show(pattern);
  }
}

}  // namespace
}  // namespace pltypes
