#include "program/compiler.h"

#include "program_world.h"

namespace pltypes {
namespace {

class Compiling : public ProgramWorld {
 protected:
  using Goal = CompiledGoal;

  const Goal& compiled(std::string_view goal) {
    clause("p(X)", {goal});
    const PredId id = call("p", {"any"}).predicate;
    return context.program[context.program[id].clauses.back()].goals.front();
  }
  std::string name_of(const Goal& goal) {
    return symbols.text(symbols.name(goal.functor)) + "/" +
           std::to_string(symbols.arity(goal.functor));
  }
};

TEST_F(Compiling, FlattensAChainOfConditionals) {
  const Goal& choice = compiled(";(->(a, !), ;(*->(b, fail), =(X, c)))");
  ASSERT_TRUE(choice.is<Goal::Choice>());
  const Goal::Goals arms = choice.parts();
  ASSERT_EQ(arms.size(), 3);
  EXPECT_TRUE(arms[0].is<Goal::Conditional>() && arms[0].parts()[1].is<Goal::Cut>());
  EXPECT_TRUE(arms[1].is<Goal::Conditional>() && arms[1].parts()[1].is<Goal::Falsity>());
  EXPECT_TRUE(arms[2].is<Goal::Unification>());
}

TEST_F(Compiling, TakesTheInnermostModule) {
  const Goal& goal = compiled(":(outer, :(inner, q(X)))");
  EXPECT_TRUE(goal.is<Goal::Call>());
  EXPECT_EQ(symbols.text(context.program[goal.module].name), "inner");
}

TEST_F(Compiling, GivesAClosureItsArguments) {
  const Goal& goal = compiled("call(q(1), X, X)");
  ASSERT_TRUE(goal.is<Goal::MetaCall>());
  EXPECT_EQ(name_of(goal.parts().front()), "q/3");
}

TEST_F(Compiling, KnowsWhichGoalOfCatchIsCaught) {
  const Goal::Goals goals = compiled("catch(risky, X, recover)").parts();
  ASSERT_EQ(goals.size(), 2);
  EXPECT_TRUE(goals[0].as.is_caught);
  EXPECT_FALSE(goals[1].as.is_caught);
}

TEST_F(Compiling, LeavesAVariableToTheWalk) {
  const Goal& negation = compiled("\\+(X)");
  ASSERT_TRUE(negation.is<Goal::Negation>());
  EXPECT_TRUE(negation.parts().front().is<Goal::Unknown>());
}

}  // namespace
}  // namespace pltypes
