#include "walk/selection.h"

#include <algorithm>

namespace pltypes {

Selection::Selection(Context& context, Store& store, AnswerSource& answers, const Call& call)
    : calls_{call} {
  Program& program = context.program;
  const Predicate& predicate = program[call.predicate];
  if (predicate.is_delayed()) {
    std::vector<Pattern> selected;
    for (const Call& one : selected_calls(context, call)) selected.push_back(one.pattern);
    if (selected.empty()) {
      reaches_.resize(predicate.clauses.size());
      return;
    }
    calls_[0].pattern = join(context.types, selected);
  }
  for (size_t i = 0; i < call.pattern.size(); ++i) {
    if (is_aggregated(context.terms, predicate, i)) calls_[0].pattern[i] = {};
  }
  const bool has_cut = std::any_of(predicate.clauses.begin(), predicate.clauses.end(),
                                   [&](ClauseId id) { return program[id].cut.has_value(); });
  if (!has_cut || predicate.dynamic || predicate.multifile || predicate.open) return;

  std::optional<uint32_t> current = 0;
  for (size_t i = 0; i < predicate.clauses.size(); ++i) {
    const Clause& clause = program[predicate.clauses[i]];
    // Of two files that define one predicate, either may be the one that is loaded.
    if (i > 0 && clause.file != program[predicate.clauses[i - 1]].file) current = 0;
    reaches_.push_back({current});
    if (!current || !clause.cut || i + 1 == predicate.clauses.size()) continue;
    Call rest = calls_[*current];
    const Denial denial =
        clause.conditional ? Denial::vague : Walk(context, store, answers).pass(clause, rest);
    reaches_.back().is_vague = denial == Denial::vague;
    if (denial == Denial::impossible) {
      current.reset();
    } else if (rest != calls_[*current]) {
      current = calls_.size();
      calls_.push_back(std::move(rest));
    }
  }
}

const Call* Selection::call_of(size_t clause) const {
  if (clause >= reaches_.size()) return calls_.data();
  const std::optional<uint32_t> call = reaches_[clause].call;
  return call ? &calls_[*call] : nullptr;
}

bool is_aggregated(const Terms& terms, const Predicate& predicate, size_t position) {
  return position < predicate.table_modes.size() &&
         !terms.is(predicate.table_modes[position], "index", 0);
}

}  // namespace pltypes
