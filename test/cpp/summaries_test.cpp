#include "solver/summaries.h"

#include "budgets.h"
#include "program_world.h"

namespace pltypes {
namespace {

class Summarising : public ProgramWorld {
 protected:
  const Entry& entry(std::string_view name, Texts arguments) {
    const Call made = call(name, arguments);
    if (!std::exchange(has_begun_, true)) summaries.begin(context);
    return summaries[summaries.probe(made)];
  }

  // same/2, with so many clauses that its calls are answered by its most general summary.
  void heavy_same() {
    clause("same(X, X)");
    for (size_t i = 0; i < kLightWeight; ++i) clause("same(X, X)", {"fail"});
  }

  Summaries summaries{universe};

 private:
  bool has_begun_ = false;
};

TEST_F(Summarising, GivesEachOfManyCallersItsOwnAnswer) {
  clause("wrap(X, t(X))");
  const auto atom = [](size_t i) { return "^a" + std::to_string(i); };
  for (size_t i = 0; i < 4 * kVariants; ++i) {
    EXPECT_TRUE(
        is_pattern(entry("wrap", {atom(i), "var"}).success, {atom(i), "^t(" + atom(i) + ")"}));
  }
}

TEST_F(Summarising, SolvesACallOnce) {
  clause("leaf(a)");
  clause("p(X)", {"leaf(X)"});
  clause("q(X)", {"leaf(X)"});
  entry("p", {"var"});
  const size_t known = summaries.size();
  EXPECT_TRUE(is_pattern(entry("q", {"var"}).success, {"^a"}));
  EXPECT_EQ(summaries.size(), known + 1);
}

TEST_F(Summarising, SolvesACycleInATableOfItsOwn) {
  define("twos", 0, "^z ; ^s(^s(twos))");
  clause("even(z)");
  clause("even(s(N))", {"odd(N)"});
  clause("odd(s(N))", {"even(N)"});
  EXPECT_TRUE(entry("odd", {"^s(^z)"}).success);
  EXPECT_TRUE(is_pattern(entry("even", {"var"}).success, {"twos"}));
}

TEST_F(Summarising, DefersACallOfAHeavyPredicate) {
  heavy_same();
  clause("p(X)", {"same(a, X)"});
  const Entry& caller = entry("p", {"var"});
  EXPECT_TRUE(is_pattern(caller.success, {"any"}));
  ASSERT_EQ(caller.callees.size(), 1);
  EXPECT_TRUE(caller.callees[0].is_deferred);
  EXPECT_TRUE(is_pattern(entry("same", {"^a", "var"}).success, {"^a", "^a"}));
}

TEST_F(Summarising, FollowsAClosureThatLeadsBackToItsCaller) {
  clause("apply(G, X)", {"call(G, X)"});
  clause("p(a)");
  clause("p(f(X))", {"apply(p, X)"});
  define("nest", 0, "^a ; ^f(nest)");
  EXPECT_TRUE(is_pattern(entry("p", {"var"}).success, {"nest"}));
}

TEST_F(Summarising, FollowsAChainThatIsDeeperThanItsStack) {
  const size_t length = 20 * kSummaryDepth;
  for (size_t i = 0; i < length; ++i) {
    clause("p" + std::to_string(i) + "(X)", {"p" + std::to_string(i + 1) + "(X)"});
  }
  clause("p" + std::to_string(length) + "(end)");
  EXPECT_TRUE(is_pattern(entry("p0", {"var"}).success, {"^end"}));
}

}  // namespace
}  // namespace pltypes
