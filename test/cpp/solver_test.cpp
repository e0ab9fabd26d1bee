#include "solver/solver.h"

#include "program_world.h"

namespace pltypes {
namespace {

class Solving : public ProgramWorld {
 protected:
  static const std::optional<Pattern>& solve(Solver& by, const Call& made) {
    const EntryId id = by.enter(made);
    by.drain();
    return by[id].success;
  }
  const std::optional<Pattern>& solve(std::string_view name, Texts arguments) {
    return solve(solver, call(name, arguments));
  }

  void two_callers_of_same() {
    clause("same(X, X)");
    clause("p(A, B)", {"same(1, A)", "same(a, B)"});
  }

  Solver solver{context, Solver::Precision::per_pattern};
};

TEST_F(Solving, FindsARecursiveType) {
  define("peano", 0, "^z ; ^s(peano)");
  clause("nat(z)");
  clause("nat(s(N))", {"nat(N)"});
  EXPECT_TRUE(is_pattern(solve("nat", {"var"}), {"peano"}));
}

TEST_F(Solving, GivesTheLeastFixpoint) {
  clause("ping(X)", {"pong(X)"});
  clause("pong(X)", {"ping(X)"});
  EXPECT_FALSE(solve("ping", {"var"}));
}

TEST_F(Solving, CarriesElementTypesThroughARecursion) {
  clause("join([], L, L)");
  clause("join([|](H, T), L, [|](H, R))", {"join(T, L, R)"});
  EXPECT_TRUE(is_pattern(solve("join", {"list(int)", "list(int)", "var"}),
                         {"list(int)", "list(int)", "list(int)"}));
}

TEST_F(Solving, EndsOnCallsThatKeepGrowing) {
  clause("grow(X, X)");
  clause("grow(X, Y)", {"grow(f(X), Y)"});
  const std::optional<Pattern>& success = solve("grow", {"^a", "var"});
  const TypeId result = success ? (*success)[1].type : TypeId::none;
  EXPECT_TRUE(types.includes(result, type("^a ; ^f(^f(^f(^f(^f(^a)))))")));
  EXPECT_FALSE(types.includes(result, type("1")));
}

TEST_F(Solving, KeepsCallPatternsApart) {
  two_callers_of_same();
  EXPECT_TRUE(is_pattern(solve("p", {"var", "var"}), {"1", "^a"}));
}

TEST_F(Solving, MergesThemWithOneEntryForEachPredicate) {
  two_callers_of_same();
  Solver merging(context, Solver::Precision::per_predicate);
  EXPECT_TRUE(is_pattern(solve(merging, call("p", {"var", "var"})), {"1 ; ^a", "1 ; ^a"}));
}

TEST_F(Solving, FollowsKnownTermsOnlyWhenAsked) {
  clause("even(z)");
  clause("even(s(s(N)))", {"even(N)"});
  clause("count(z, A, A)");
  clause("count(s(N), A, R)", {"count(N, s(A), R)"});
  clause("p", {"count(s(s(s(s(s(z))))), z, R)", "even(R)"});
  EXPECT_TRUE(solve("p", {}));
  Solver exact(context, Solver::Precision::per_value);
  EXPECT_FALSE(solve(exact, call("p", {})));
}

TEST_F(Solving, BorrowsAnAnswerInsteadOfSolvingIt) {
  clause("p(X)", {"q(X)"});
  clause("q(a)");
  const Call lent = call("q", {"var"});
  Entry lender;
  lender.call = lent;
  lender.success = pattern({"atom"});
  solver.borrow([&](const Call& made) { return made == lent ? &lender : nullptr; });
  EXPECT_TRUE(is_pattern(solve("p", {"var"}), {"atom"}));
}

TEST_F(Solving, TakesInANewClauseWhenTold) {
  clause("p(f(X))", {"q(X)"});
  clause("q(a)");
  EXPECT_TRUE(is_pattern(solve("p", {"var"}), {"^f(^a)"}));
  clause("q(1)");
  solver.reconsider({{call("q", {"var"}).predicate}});
  EXPECT_TRUE(is_pattern(solve("p", {"var"}), {"^f(^a ; 1)"}));
}

}  // namespace
}  // namespace pltypes
