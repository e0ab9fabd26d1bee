#include "analysis/fixpoint.h"

#include <memory>

namespace pltypes {
namespace {

// For a class that cannot be assigned to, since it holds references.
template <typename T>
void replace(T& object, T fresh) {
  std::destroy_at(&object);
  std::construct_at(&object, std::move(fresh));
}

}  // namespace

void Fixpoint::advance(Reuse* reuse) {
  if (reuse != nullptr && !reuse->prepare()) return;
  if (!attempt_) start(reuse);
  for (;;) {
    inference().advance();
    if (reuse == nullptr || !context_.resolver.wanted().empty() ||
        reuse->holds(solver(), inference()))
      return;
    forget_effects();
    start(reuse);
  }
}

void Fixpoint::start(Reuse* reuse) {
  attempt_ = std::make_unique<Attempt>(context_, precision_, schedule_);
  if (reuse != nullptr) reuse->begin(solver(), inference());
}

void Fixpoint::forget_effects() {
  Program& program = context_.program;
  Effects effects(program, context_.mentions, context_.types);
  effects.loses_names = context_.effects.loses_names;
  replace(context_.effects, std::move(effects));
  replace(context_.assignments, {program, context_.mentions, context_.types, context_.effects});
  for (size_t i = 0; i < program.predicate_count(); ++i) program[PredId(i)].may_assign = false;
  context_.goals_walked = 0;
}

}  // namespace pltypes
