#include "diagnose/assumer.h"

namespace pltypes {

// Solves library predicates, and hands the calls that they make of the sources back.
class Assumer::Libraries : public Solver {
 public:
  explicit Libraries(Assumer& owner)
      : Solver(owner.context_, Precision::per_pattern), owner_(owner) {}

  bool assumes(PredId id) override { return owner_.assumes(id); }
  const Pattern* assume(Access access, const Call& call) override {
    return owner_.assume(access, call);
  }
  Answer answer(const Call& call) override {
    return owner_.context_.program[call.predicate].in_sources ? Answer{} : Solver::answer(call);
  }

 private:
  Assumer& owner_;
};

Assumer::Assumer(Context& context, Specification& specification, Oracle oracle)
    : context_(context),
      specification_(specification),
      oracle_(std::move(oracle)),
      store_(context) {}

Assumer::~Assumer() = default;

Selection Assumer::select(const Call& call) {
  store_.set_assigned(context_.assigned[raw(call.predicate)]);
  return {context_, store_, *this, call};
}

Trace Assumer::run(const Clause& clause, const Call& call) {
  store_.set_assigned(context_.assigned[raw(call.predicate)]);
  Trace trace;
  Walk walk(context_, store_, *this, &trace);
  const Scoped<const Walk*> current(walk_, &walk);
  trace.success = walk.run(clause, call);
  return trace;
}

// What has been solved is kept for later calls unless it rests on the oracle, which has to hear of
// each goal that leads to the sources.
AnswerSource::Answer Assumer::answer(const Call& call) {
  // A source predicate comes here only if the tables speak for it, and nobody reads the answer.
  if (context_.program[call.predicate].in_sources) return {};
  if (!libraries_) libraries_ = std::make_unique<Libraries>(*this);
  const size_t before = assumptions_;
  const EntryId entry = libraries_->probe(call);
  success_ = (*libraries_)[entry].success;
  if (assumptions_ != before) libraries_.reset();
  return {entry, success_ ? &*success_ : nullptr};
}

const Pattern* Assumer::assume(Access access, const Call& call) {
  ++assumptions_;
  const bool is_seen = walk_ != nullptr && walk_->is_tracing();
  success_ = oracle_({access, call, is_seen ? walk_->site() : std::nullopt,
                      is_seen ? walk_->around : GoalContext{}, !is_seen});
  return success_ ? &*success_ : nullptr;
}

}  // namespace pltypes
