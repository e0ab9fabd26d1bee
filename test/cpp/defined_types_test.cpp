// The closest defined type, held against a search through all the closed ones.
#include "domain/defined_types.h"

#include <string>

#include "random_types.h"

namespace pltypes {
namespace {

class Defined : public RandomTypes {
 protected:
  Defined() {
    define("bit", 0, "0..1", "user");
    define("small", 0, "0..3 ; ^a", "user");
    define("name", 0, "^a ; ^b", "user");
    define("chain", 0, "[] ; ^a ; ^f(chain)", "user");
    define("box", 1, "^f(A)", "user");
    define("tree", 2, "[] ; ^f(A) ; ^g(B, tree(A, B))", "user");
    define("nest", 1, "A ; list(nest(A))", "user");
  }

  DefinedTypes domain() {
    return {types, definitions, {}, [](ConstId, std::optional<ConstId>) { return size_t{0}; }};
  }

  static size_t depth(const DefinedType& type) {
    size_t deepest = 0;
    for (const DefinedType* inner : type.arguments) deepest = std::max(deepest, 1 + depth(*inner));
    return deepest;
  }

  const ConstId module = symbols.atom("m");
};

TEST_F(Defined, NoOtherLiesBetween) {
  DefinedTypes defined = domain();
  std::vector<TypeId> others;
  for (const std::string inner : {"bit", "small", "name", "chain", "nat", "atom", "atomic",
                                  "ground", "callable", "anyfd", "any", "none"}) {
    for (const std::string& text :
         {inner, "list(" + inner + ")", "box(" + inner + ")", "tree(" + inner + ", any)"}) {
      others.push_back(type(text));
    }
  }
  for (int trial = 0; trial < 1000; ++trial) {
    const TypeId given = random_type();
    const DefinedType& closest = defined.closest(given, module);
    ASSERT_TRUE(types.includes(closest.type, given)) << show(given);
    ASSERT_LE(depth(closest), 3U);
    ASSERT_EQ(defined.closest(closest.type, module).type, closest.type) << show(given);
    for (const TypeId other : others) {
      ASSERT_FALSE(other != closest.type && types.includes(closest.type, other) &&
                   types.includes(other, given))
          << show(given) << " lies in " << show(other);
    }
  }
}

TEST_F(Defined, TheEnclosureSettlesNoTie) {
  DefinedTypes defined = domain();
  EXPECT_TYPE(defined.enclosure(type("^a")), "^a");
  EXPECT_TYPE(defined.enclosure(type("2")), "0..3");
  for (int trial = 0; trial < 1000; ++trial) {
    const TypeId given = random_type();
    const TypeId enclosure = defined.enclosure(given);
    ASSERT_TRUE(types.includes(enclosure, given)) << show(given);
    ASSERT_TRUE(types.includes(defined.closest(given, module).type, enclosure)) << show(given);
  }
}

TEST_F(Defined, WhatIsExpectedSettlesATie) {
  DefinedTypes defined = domain();
  EXPECT_TYPE(defined.closest(type("[2]"), module).type, "list(small)");
  EXPECT_TYPE(defined.closest(type("[2]"), module, type("list(int)")).type, "list(nat)");
}

TEST_F(Defined, AGrowingTypeComesToRest) {
  DefinedTypes defined = domain();
  TypeId grown = type("0");
  for (int round = 0; round < 10; ++round) {
    grown = defined.closest(types.join(grown, types.list(grown)), module).type;
  }
  EXPECT_EQ(defined.closest(types.join(grown, types.list(grown)), module).type, grown);
}

}  // namespace
}  // namespace pltypes
