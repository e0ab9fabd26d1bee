#include "session/analysis.h"

#include <set>

#include "check/checkers.h"
#include "check/findings.h"
#include "check/macros.h"
#include "diagnose/diagnosis.h"
#include "session/report.h"
#include "session/variable_types.h"
#include "solver/foresight.h"
#include "walk/intrinsics.h"

namespace pltypes {
namespace {

void append(std::vector<TermId>& all, const std::vector<TermId>& more) {
  all.insert(all.end(), more.begin(), more.end());
}

}  // namespace

Analysis::Analysis(Memory& memory, const Resolver::Requests& answered)
    : memory_(memory),
      options_(memory.options),
      context_(memory.universe),
      loader_(context_.program, context_.resolver, context_.mentions, context_.definitions,
              memory.clauses),
      defined_(context_.program, context_.types, context_.definitions) {
  context_.program.clear();
  define_intrinsics(context_.program);
  context_.resolver.take_for_answered(answered);
  context_.is_strict = options_.strict;
  if (options_.defined_types) context_.defined = &defined_;
}

void Analysis::add(TermId item, uint32_t variables) {
  inference_.reset();
  is_linked_ = false;
  loader_.add(item, variables);
}

bool Analysis::link() {
  if (std::exchange(is_linked_, true)) return false;
  loader_.link();
  is_outdated_ = has_explored_;
  return true;
}

std::vector<TermId> Analysis::wanted() {
  context_.resolver.resume();
  if (options_.signatures) {
    signatures_.gather();
  } else {
    infer();
  }
  return context_.resolver.wanted();
}

// Tells whether all that the text shows to be needed has been read. The graph is then that of the
// whole program, as if that had come in one round.
bool Analysis::explore() {
  has_explored_ = true;
  if (!context_.graph.explore()) return false;
  if (std::exchange(is_outdated_, false)) {
    context_.resolver.forget();
    context_.graph.forget();
    if (!context_.graph.explore()) return false;
  }
  if (options_.findings) want_written_callees(context_);
  return context_.resolver.wanted().empty();
}

void Analysis::infer() {
  if (inference_ || !explore()) return;
  if (!options_.polyvariant || options_.top_down || options_.from_above) {
    using enum Solver::Precision;
    table_ = std::make_unique<Solver>(context_, options_.polyvariant ? per_pattern : per_predicate,
                                      Schedule{options_.top_down, options_.from_above});
  } else {
    memory_.summaries.begin(context_);
  }
  auto inference = std::make_unique<Inference>(context_, solution());
  inference->run();
  // What was presumed to be undefined is so, unless an item comes.
  if (!context_.resolver.has_gaps()) inference_ = std::move(inference);
}

Solution& Analysis::solution() {
  if (table_) return *table_;
  return memory_.summaries;
}

std::vector<TermId> Analysis::solve() {
  link();
  context_.resolver.close();
  std::vector<TermId> results = report_entries(context_);
  if (options_.signatures) {
    append(results, signatures_.solve());
    return results;
  }
  infer();
  Solution& solution = this->solution();
  Inferences inferences(*inference_);
  Namer namer(context_.terms, context_.types, context_.definitions);
  if (options_.types)
    append(results, report_types(context_, solution, inferences.refined(), namer));
  if (options_.call_sites) append(results, report_call_sites(context_));
  if (options_.findings) {
    std::vector<TermId> faults =
        options_.diagnose ? diagnose(context_, solution, inferences, namer, options_.strict)
                          : find_faults(context_, solution, inferences, namer, options_.strict);
    remove_explained_by_macros(context_, faults);
    append(results, faults);
  }
  if (options_.variable_types) {
    append(results, report_variable_types(context_, solution, inferences.refined(), namer));
  }
  append(results, solved_files());
  return results;
}

// No inference tells what the program asserts, or what its hooks assign, so this assumes the worst.
std::vector<TermId> Analysis::types_at(Span place) {
  inference_.reset();
  context_.resolver.resume();
  if (!explore()) return requests();
  context_.forget_effects();
  context_.effects.assumes_worst = true;
  assume_worst_assignments(context_);
  memory_.summaries.begin(context_);
  Namer namer(context_.terms, context_.types, context_.definitions);
  const std::vector<TermId> results = report_clauses_at(context_, memory_.summaries, place, namer);
  return context_.resolver.wanted().empty() ? results : requests();
}

std::vector<TermId> Analysis::requests() {
  std::vector<TermId> all;
  for (const TermId one : context_.resolver.wanted())
    all.push_back(context_.terms.make("wanted", {one}));
  return all;
}

std::vector<TermId> Analysis::solved_files() {
  Program& program = context_.program;
  std::vector<PredId> solved = memory_.summaries.solved();
  if (table_) solved.assign(program.sources().begin(), program.sources().end());
  sort_unique(solved);
  std::set<FileId> files;
  for (const PredId id : solved) {
    for (const ClauseId clause : program[id].clauses) files.insert(program[clause].file);
  }
  std::vector<TermId> results;
  results.reserve(files.size());
  for (const FileId file : files) {
    results.push_back(context_.terms.make("solved", {context_.terms.make_integer(file)}));
  }
  return results;
}

}  // namespace pltypes
