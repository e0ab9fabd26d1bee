// Examples 3 to 7 of Lu and King, "Backward Type Inference Generalises Type Checking". Their `nat`
// is `numeral` here. Where they write a union of two list types, it is two disjuncts here.
#include <array>

#include "backward/unification.h"
#include "domain/dvt/lower_bounds.h"
#include "world.h"

namespace pltypes {
namespace {

class BackwardUnification : public World {
 protected:
  enum Name : uint32_t { x, y, h, l1, l2 };

  BackwardUnification() {
    define("numeral", 0, "0 ; ^s(numeral)", "user");
    define("even", 0, "0 ; ^s(odd)", "user");
    define("odd", 0, "^s(even)", "user");
    rules.emplace(terms, domain, definitions, shapes);
    numeral = type("numeral");
    numerals = type("list(numeral)");
  }

  TermId cons(Name head, Name tail) {
    return terms.make("[|]", {terms.make_variable(head), terms.make_variable(tail)});
  }

  static Conjunct with(std::initializer_list<Constraint> constraints) {
    Conjunct conjunct;
    for (const auto& [variable, type] : constraints) conjunct.set(variable, type);
    return conjunct;
  }

  bool same(const Dvt& a, const Dvt& b) {
    return a.size() == b.size() && domain.includes(a, b) && domain.includes(b, a);
  }

  Conjunct all_typed() {
    return with({{x, numerals}, {y, numerals}, {h, numeral}, {l1, numerals}, {l2, numerals}});
  }

  Domain domain{types};
  Shapes shapes{terms, types};
  std::optional<TypeRules> rules;
  TypeId numeral = TypeId::none;
  TypeId numerals = TypeId::none;
};

TEST_F(BackwardUnification, Example3FindsTheLargestValuations) {
  const auto valuation = [&](std::string_view bound, std::string_view general) {
    return largest_parameters(types, definitions, expression(general), type(bound));
  };
  EXPECT_EQ(valuation("numeral", "A"), std::vector{numeral});
  EXPECT_EQ(valuation("list(numeral)", "list(A)"), std::vector{numeral});
  EXPECT_EQ(valuation("list(list(numeral))", "list(A)"), std::vector{numerals});
  EXPECT_EQ(valuation("any", "list(A)"), std::vector{TypeId::any});
  EXPECT_EQ(valuation("numeral", "list(A)"), std::nullopt);
}

TEST_F(BackwardUnification, Example4GivesATypeToATerm) {
  EXPECT_EQ(rules->type_low(with({{h, numeral}, {l1, numerals}}), cons(h, l1)),
            std::vector{numerals});
  // The rule for lists leaves no cell here, so the paper has nothing. The term's own form does.
  EXPECT_EQ(rules->type_low(with({{h, numeral}, {l1, type("list(list(numeral))")}}), cons(h, l1)),
            std::vector{type("[numeral|list(list(numeral))]")});
}

TEST_F(BackwardUnification, Example5GivesTypesToVariables) {
  Dvt found;
  for (const std::string_view list : {"list(odd)", "list(even)"}) {
    Conjunct conjunct;
    ASSERT_TRUE(rules->tc_low(conjunct, type(list), cons(x, y)));
    found = domain.join(found, {conjunct});
  }
  EXPECT_TRUE(same(found, {with({{x, type("odd")}, {y, type("list(odd)")}}),
                           with({{x, type("even")}, {y, type("list(even)")}})}));
  Conjunct unused;
  EXPECT_FALSE(rules->tc_low(unused, TypeId::none, cons(x, y)));
  EXPECT_FALSE(rules->tc_low(unused, numeral, cons(x, y)));
  EXPECT_TRUE(rules->tc_low(unused, TypeId::any, cons(x, y)));
  EXPECT_TRUE(unused.constraints.empty());
}

TEST_F(BackwardUnification, Example6DependsOnTheOrderOfEquations) {
  const std::array first{Equation{x, cons(h, l1)}};
  const std::array second{Equation{y, cons(h, l2)}};
  const Conjunct mu1 = with({{x, numerals}, {y, numerals}, {l2, numerals}});
  const Conjunct mu2 = with({{x, numerals}, {y, numerals}});
  const Conjunct mu3 = with({{x, numerals}, {h, numeral}, {l1, numerals}, {l2, numerals}});
  const Conjunct mu4 = with({{x, numerals}, {l2, numerals}});
  const auto reaches = [&](const Conjunct& from, std::span<const Equation> by, const Conjunct& to) {
    return domain.includes(unify_backward(*rules, by, {from}), {to});
  };
  EXPECT_TRUE(reaches(all_typed(), first, mu1));
  EXPECT_TRUE(reaches(mu1, second, mu2));
  EXPECT_TRUE(reaches(all_typed(), second, mu3));
  EXPECT_TRUE(reaches(mu3, first, mu4));
  EXPECT_FALSE(reaches(mu1, second, mu4));
  EXPECT_FALSE(reaches(mu3, first, mu2));
  EXPECT_FALSE(domain.includes(mu2, mu4) || domain.includes(mu4, mu2));
}

TEST_F(BackwardUnification, Example7HasFourLargestResults) {
  const std::array equations{Equation{x, cons(h, l1)}, Equation{y, cons(h, l2)}};
  EXPECT_TRUE(same(unify_backward(*rules, equations, {all_typed()}),
                   {with({{x, numerals}, {y, numerals}}), with({{x, numerals}, {l2, numerals}}),
                    with({{y, numerals}, {l1, numerals}}),
                    with({{h, numeral}, {l1, numerals}, {l2, numerals}})}));
}

TEST_F(BackwardUnification, AHeadIsUnificationAndThenTheQuantifier) {
  const std::array head{cons(h, l1), cons(h, l2)};
  const std::array equations{Equation{x, head[0]}, Equation{y, head[1]}};
  const std::array<uint32_t, 3> own{h, l1, l2};
  for (const Conjunct& after : {with({{h, numeral}}), with({{h, numeral}, {l2, numerals}}),
                                with({{l1, numerals}, {l2, type("list(even)")}})}) {
    const Dvt general = domain.for_all(unify_backward(*rules, equations, {after}), own);
    EXPECT_FALSE(general.empty());
    EXPECT_TRUE(same(enter_backward(*rules, head, {after}), general));
  }
}

TEST_F(BackwardUnification, AVariableOfAHeadIsFreshIfAllItsArgumentsAre) {
  const std::array head{cons(h, l1), cons(h, l2)};
  EXPECT_TRUE(same(enter_backward(*rules, head, {with({{h, kFresh}})}),
                   {with({{x, kFresh}, {y, kFresh}})}));
  EXPECT_TRUE(same(enter_backward(*rules, head, {with({{h, numeral}, {l2, kFresh}})}),
                   {with({{x, numerals}, {y, kFresh}})}));
}

}  // namespace
}  // namespace pltypes
