// A state that is threaded through a clause, and a step that starts from an old version of it:
//
//   run(S0, S) :- push(a, S0, S1), log(S1), push(b, S0, S).
#include "check/slips/slips.h"

namespace pltypes {
namespace {

class StateThreading {
 public:
  StateThreading(Slips& slips, const Outline& outline) : slips_(slips), outline_(outline) {}

  void run() {
    for (LiteralId at = 0; at < outline_.literal_count(); ++at) add_steps({&outline_, at});
    for (const Step& made : steps_) {
      if (outline_.is_in_head(made.to) || !outline_.is_fresh(made.to) || !is_threaded(made) ||
          !is_dead_end(made))
        continue;
      for (const Step& later : steps_) {
        if (!outline_.is_same_variable(later.from, made.from) ||
            outline_.is_same_variable(later.to, made.to) || rank(later.to) <= rank(made.to) ||
            !outline_.is_seen_by(outline_[made.to].literal, outline_[later.to].literal) ||
            !outline_.holds(outline_.literal_of(made.to).scope, outline_[later.to].literal)) {
          continue;
        }
        const Occurrence old{&outline_, later.from};
        slips_.report(
            "suspect_arguments", old,
            slips_.terms.make("skipped_state", {slips_.text(old), slips_.text(old.with(made.to)),
                                                slips_.place(old.with(made.to))}));
        return;
      }
    }
  }

 private:
  // Two arguments of a literal whose names differ only in a number, and the second is the later.
  struct Step {
    PartId from;
    PartId to;
  };

  const VariableName* name(PartId part) { return slips_.profiles.name_of({&outline_, part}); }
  uint32_t rank(PartId part) { return name(part)->number.value_or(UINT32_MAX); }

  void add_steps(LiteralSite site) {
    const size_t arity = std::min<size_t>(site->arity, kComparedArguments);
    for (size_t i = 0; i < arity; ++i) {
      const PartId from = site.argument(i).part;
      if (name(from) == nullptr || !name(from)->number) continue;
      for (size_t j = 0; j < arity; ++j) {
        const PartId to = site.argument(j).part;
        if (name(to) != nullptr && !name(to)->is_void && name(to)->stem == name(from)->stem &&
            rank(to) > rank(from)) {
          steps_.push_back({from, to});
        }
      }
    }
  }

  // The head takes its first version, and gives the last.
  bool is_threaded(const Step& step) {
    return std::ranges::any_of(steps_, [&](const Step& head) {
      return outline_.is_in_head(head.from) && name(head.from)->stem == name(step.from)->stem &&
             !name(head.to)->number;
    });
  }

  // Nothing is made from the new version.
  bool is_dead_end(const Step& step) {
    for (const PartId use : outline_.occurrences(step.to)) {
      if (use == step.to) continue;
      const LiteralId at = outline_[use].literal;
      if (!outline_.is_argument(use) ||
          outline_.literals[at].scope != outline_.literal_of(step.to).scope)
        return false;
      for (PartId part = outline_.literals[at].arguments;
           part < outline_.parts.size() && outline_[part].literal == at; ++part) {
        if (part != use && outline_.is_variable(part) && outline_.is_fresh(part, true))
          return false;
      }
    }
    return true;
  }

  Slips& slips_;
  const Outline& outline_;
  std::vector<Step> steps_;
};

}  // namespace

void check_state_threading(Slips& slips) {
  for (const Outline* outline : slips.outlines()) {
    if (outline->literals.size() > 2 && outline->literals.size() < kComparedClauses)
      StateThreading(slips, *outline).run();
  }
}

}  // namespace pltypes
