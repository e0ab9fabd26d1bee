// How types are spelt in reports and messages.
#include "domain/namer.h"

#include <string>

#include "random_types.h"

namespace pltypes {
namespace {

class Names : public RandomTypes {
 protected:
  std::string spelling(const char* text) { return show(type(text)); }
  std::string sketch(const char* text) {
    return show(Namer(terms, types, definitions).sketch(type(text)));
  }

  // From a report's syntax back to a canonical expression.
  TermId read_back(TermId term) {
    if (terms.is(term, "between", 2) || terms.is(term, "fd", 2)) return term;
    const bool quoted = terms.is(term, "^", 1);
    if (quoted) term = terms.args(term)[0];
    std::vector<TermId> args;
    for (const TermId arg : terms.args(term)) args.push_back(read_back(arg));
    const TermId list = terms.make_list(args);
    const std::string_view name = terms.name(term);
    if (args.empty())
      return quoted || name.empty() ? terms.make("const", {term}) : expression(name);
    if (name == ";") return terms.make("or", {list});
    if (name == "constrained" && !quoted) return terms.make("constrained", {args[0]});
    return terms.make(quoted || name == "[|]" ? "term" : "named", {terms.make(name), list});
  }
};

TEST_F(Names, BuiltIn) {
  EXPECT_EQ(spelling("0..sup"), "nat");
  EXPECT_EQ(spelling("inf..-1 ; 1 ; 3..4"), "neg ; 1 ; between(3, 4)");
  EXPECT_EQ(spelling("fd(1..sup) ; 0"), "fd(1, sup) ; nat");
  EXPECT_EQ(spelling("atom ; compound ; float ; rational"), "num ; callable ; compound");
  EXPECT_EQ(spelling("list(list(anyfd))"), "list(list(anyfd))");
  EXPECT_EQ(spelling("[int|list(int)]"), "[int|list(int)]");
  EXPECT_EQ(spelling("^z(1) ; [] ; \"s\" ; ^b ; ^a ; 1"), "1 ; ^a ; ^b ; \"s\" ; [] ; ^z(1)");
  EXPECT_EQ(spelling("atom ; [] ; [int|list(int)]"), "atom ; list(int)");
}

TEST_F(Names, NumbersAreSortedByValue) {
  const std::vector numbers{types.constant(symbols.constant(ConstKind::floating, "10.5")),
                            types.constant(symbols.constant(ConstKind::fraction, "7r2")),
                            types.constant(symbols.constant(ConstKind::floating, "4.0"))};
  EXPECT_EQ(show(types.join(numbers)), "7r2 ; 4.0 ; 10.5");
}

TEST_F(Names, WhatHasNoSpellingIsRoundedUp) {
  EXPECT_EQ(spelling("fd(0..1) ; fd(5..6)"), "fd(0, 6)");
  EXPECT_EQ(show(types.compound(symbols.dict({}), std::vector{type("^tag")})), "dict");
  EXPECT_EQ(show(types.meet(type("ground"), type("compound"))), "compound");
  EXPECT_EQ(show(types.constant(symbols.constant(ConstKind::blob, "<stream>(0x1)"))), "blob");
}

TEST_F(Names, CyclesAndLargeUnionsGetInventedNames) {
  define("even", 0, "0 ; ^s(^s(even))");
  define("rose", 0, "^node(list(rose))");
  define("lists", 0, "list(lists)");
  EXPECT_EQ(spelling("even"), "t1, t1 = 0 ; ^s(t2), t2 = ^s(t1)");
  EXPECT_EQ(spelling("list(rose)"), "list(t1), t1 = ^node(list(t1))");
  EXPECT_EQ(spelling("lists"), "t1, t1 = [] ; [t1|t1]");
  define("t1", 0, "^taken", "user");
  EXPECT_EQ(spelling("^f(^a ; ^b ; ^c ; ^d ; ^e ; ^f ; ^g)"),
            "^f(t2), t2 = ^a ; ^b ; ^c ; ^d ; ^e ; ^f ; ^g");
}

TEST_F(Names, DeclaredNamesComeFirst) {
  define("even", 0, "0 ; ^s(^s(even))", "user");
  define("tree", 1, "^leaf ; ^node(tree(A), A, tree(A))", "user");
  define("colour", 0, "^red ; ^green", "user");
  define("path", 0, "list(atom)", "user");
  define("anything", 0, "any", "user");
  EXPECT_EQ(spelling("even"), "even, even = 0 ; ^s(^s(even))");
  EXPECT_EQ(spelling("tree(nat)"),
            "tree(nat), tree(nat) = ^leaf ; ^node(tree(nat), nat, tree(nat))");
  EXPECT_EQ(spelling("^red ; ^green ; ^none"), "^none ; colour, colour = ^green ; ^red");
  EXPECT_EQ(spelling("^f(list(atom), any)"), "^f(path, any), path = list(atom)");
  EXPECT_EQ(spelling("^leaf"), "^leaf");
}

TEST_F(Names, ClashingNamesAreToldApart) {
  define("one", 0, "^a ; ^b", "user", "kind");
  define("two", 0, "^c ; ^d", "user", "kind");
  define("peano", 0, "0 ; ^s(peano)", "user", "nat");
  define("own_list", 1, "[] ; [A|own_list(A)]", "user", "list");
  EXPECT_EQ(spelling("^f(one, two)"), "^f(kind, kind_2), kind = ^a ; ^b, kind_2 = ^c ; ^d");
  EXPECT_EQ(spelling("^f(peano, nat)"), "^f(nat_2, nat), nat_2 = 0 ; ^s(nat_2)");
  EXPECT_EQ(spelling("list(int)"), "list(int)");
}

TEST_F(Names, ADescriptionDenotesItsType) {
  define("evaluable", 0, "num ; ^f(evaluable) ; ^g(evaluable, evaluable)");
  define("neg", 0, "inf..-1");
  for (int trial = 0; trial < 500; ++trial) {
    const TypeId given =
        types.join(random_type(), below(4) == 0 ? type("evaluable") : TypeId::none);
    Namer namer(terms, types, definitions);
    const TermId description = namer.describe(given);
    for (const TermId item : namer.typedefs()) {
      if (!terms.is(item, "typedef", 2)) continue;
      const TermId name = terms.args(item)[0];
      definitions.add(terms.make("typedef", {name, name, terms.make_integer(0),
                                             read_back(terms.args(item)[1]), terms.make("table")}));
    }
    const TypeId described = definitions.instantiate(read_back(description));
    ASSERT_TRUE(types.includes(described, given)) << show(given);
    ASSERT_EQ(described, Vocabulary(terms, types, definitions).spellable(given)) << show(given);
  }
}

TEST_F(Names, SketchesNeedNoTypedef) {
  define("peano", 0, "0 ; ^s(peano)");
  EXPECT_EQ(sketch("list(^-(atom, list(int)))"), "list(^-(atom, list(int)))");
  EXPECT_EQ(sketch("peano"), "0 ; ^s(...)");
  EXPECT_EQ(sketch("^a ; ^b ; ^c ; ^d ; ^e ; ^f ; ^g"), "^a ; ^b ; ^c ; ^d ; ^e ; ...");
  EXPECT_EQ(sketch("[1, 2, 3, 4, 5, 6, 7, 8, 9]"), "[1|[2|[3|[4|[5|[6|...]]]]]]");
}

}  // namespace
}  // namespace pltypes
