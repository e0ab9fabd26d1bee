#include "walk/walk.h"

#include <optional>
#include <vector>

#include "program_world.h"

namespace pltypes {
namespace {

// Gives every call the same answer, and keeps the calls.
class ScriptedAnswers : public AnswerSource {
 public:
  Answer answer(const Call& call) override {
    calls.push_back(call.pattern);
    return {.success = success ? &*success : nullptr};
  }

  std::optional<Pattern> success;
  std::vector<Pattern> calls;
};

class Walking : public ProgramWorld {
 protected:
  // The first clause of p.
  std::optional<Pattern> run(Texts arguments, Trace* trace = nullptr) {
    const Call made = call("p", arguments);
    Store store(context);
    return Walk(context, store, answers, trace).run(first_clause(made), made);
  }
  const Clause& first_clause(const Call& made) {
    return context.program[context.program[made.predicate].clauses.front()];
  }

  ScriptedAnswers answers;
};

TEST_F(Walking, UnifiesTheHeadWithTheCall) {
  clause("p(f(X), X)");
  EXPECT_TRUE(is_pattern(run({"^f(int) ; ^g(atom)", "var"}), {"^f(int)", "int"}));
  EXPECT_FALSE(run({"^g(atom)", "var"}));
}

TEST_F(Walking, KeepsAnUntouchedArgumentUnbound) {
  clause("p(X, Y)", {"=(X, a)"});
  EXPECT_TRUE(is_pattern(run({"var", "var"}), {"^a", "var"}));
}

TEST_F(Walking, JoinsTheBranchesOfAChoice) {
  clause("p(X)", {";(=(X, a), =(X, 1))"});
  EXPECT_TRUE(is_pattern(run({"var"}), {"^a ; 1"}));
  EXPECT_TRUE(is_pattern(run({"atom"}), {"^a"}));
}

TEST_F(Walking, AnElseBranchKnowsThatTheTestFailed) {
  clause("p(X, Y)", {";(->(integer(X), =(Y, none)), =(Y, X))"});
  EXPECT_TRUE(is_pattern(run({"1 ; ^a", "var"}), {"1 ; ^a", "^none ; ^a"}));
}

TEST_F(Walking, NegationBindsNothing) {
  clause("p(X)", {"\\+(=(X, a))"});
  EXPECT_TRUE(is_pattern(run({"^b ; ^c"}), {"^b ; ^c"}));
  EXPECT_FALSE(run({"^a"}));
}

TEST_F(Walking, AsksItsSourceAboutEachCall) {
  clause("p(X, Z)", {"q(s(X), Y)", "=(Z, t(Y))"});
  clause("q(A, B)");
  answers.success = pattern({"^s(1)", "atom"});
  EXPECT_TRUE(is_pattern(run({"int", "var"}), {"1", "^t(atom)"}));
  ASSERT_EQ(answers.calls.size(), 1U);
  EXPECT_TRUE(is_pattern(answers.calls[0], {"^s(int)", "var"}));
}

TEST_F(Walking, StopsAtACallWithoutSuccess) {
  clause("p", {"q(1)", "q(2)"});
  clause("q(A)");
  EXPECT_FALSE(run({}));
  EXPECT_EQ(answers.calls.size(), 1U);
}

TEST_F(Walking, TracesWhyAGoalRaises) {
  clause("p(X)", {"is(X, +(Y, 1))"});
  Trace trace;
  EXPECT_FALSE(run({"var"}, &trace));
  ASSERT_EQ(trace.visits.size(), 1U);
  ASSERT_EQ(trace.visits[0].stops.size(), 1U);
  const std::optional<Problem>& problem = trace.visits[0].stops[0].problem;
  EXPECT_EQ(problem ? problem->code : "", "instantiation_error");
}

TEST_F(Walking, ACutLeavesOnlyTheOtherCallsToLaterClauses) {
  clause("p(X)", {"atom(X)", "!"});
  Call left = call("p", {"^a ; 1"});
  Store store(context);
  EXPECT_EQ(Walk(context, store, answers).pass(first_clause(left), left), Denial::exact);
  EXPECT_TRUE(is_pattern(left.pattern, {"1"}));
}

}  // namespace
}  // namespace pltypes
