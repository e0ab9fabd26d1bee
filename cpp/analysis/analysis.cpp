#include "analysis/analysis.h"

#include "analysis/report.h"
#include "analysis/state.h"
#include "analysis/variable_types.h"
#include "check/checkers.h"
#include "check/findings.h"
#include "check/macros.h"
#include "diagnose/diagnosis.h"
#include "walk/intrinsics.h"

namespace pltypes {

namespace {

void append(std::vector<Analysis::Term>& all, const std::vector<TermId>& more) {
  for (const TermId term : more) all.push_back(static_cast<Analysis::Term>(term));
}

}  // namespace

void Analysis::Options::set(std::string_view name, std::string_view value) {
  if (name == "variants") polyvariant = value != "mono";
  if (name == "findings") findings = value != "reading";
  if (name == "report_types") types = value == "true";
  if (name == "types") defined_types = value == "defined";
  if (name == "strict") strict = value == "true";
  if (name == "call_sites") call_sites = value == "true";
  if (name == "direction") signatures = value == "backward";
  if (name == "diagnose") diagnose = value == "true";
  if (name == "variable_types") variable_types = value == "true";
  if (name == "schedule") top_down = value == "top_down";
  if (name == "success_policy") from_above = value == "over";
}

Analysis::Analysis(const Options& options, std::function<void()> poll)
    : state_(std::make_unique<State>(options)) {
  keep_terms_in(state_->context.terms);
  state_->context.symbols.heartbeat.listen(std::move(poll));
  if (options.defined_types) state_->context.defined = &state_->defined;
  state_->context.effects.loses_names = options.defined_types;
  state_->context.mentions.is_one_group = options.defined_types;
  state_->context.is_strict = options.strict;
  define_intrinsics(state_->context.program);
}

Analysis::~Analysis() = default;

void Analysis::add(Term item, uint32_t variables) {
  const TermId term{item};
  if (Cache* cache = state_->cache.get()) {
    if (cache->tape) cache->tape->record(term);
    if (cache->reuse.catalogue().note(term)) return;
    if (state_->context.terms.is(term, "link", 0)) return state_->loader.link();
  }
  state_->loader.add(term, variables);
}

std::vector<Analysis::Term> Analysis::wanted() {
  state_->loader.link();
  state_->context.resolver.resume();
  if (state_->options.signatures) {
    state_->signatures.gather();
  } else {
    state_->fixpoint.advance(state_->reuse());
    if (state_->options.diagnose) want_all_callees(state_->context);
    const bool checks = state_->options.findings || state_->reuse() != nullptr;
    if (checks && state_->context.resolver.wanted().empty()) want_written_callees(state_->context);
  }
  std::vector<Term> wanted;
  append(wanted, state_->context.resolver.wanted());
  return wanted;
}

std::vector<Analysis::Term> Analysis::solve() {
  Context& context = state_->context;
  state_->loader.link();
  context.resolver.close();
  if (state_->options.signatures) {
    std::vector<Term> results;
    append(results, state_->signatures.solve());
    append(results, report_entries(context));
    return results;
  }
  state_->fixpoint.advance(state_->reuse());

  Solver& solver = state_->fixpoint.solver();
  const Inference& inference = state_->fixpoint.inference();
  Reuse* reuse = state_->reuse();
  Coverage coverage = reuse != nullptr ? reuse->settle(solver, inference) : Coverage{};

  // The types come first, since the checkers ask the solver questions of their own.
  Namer namer(context.terms, context.types, context.definitions);
  std::vector<Term> results;
  if (state_->options.types) {
    append(results, report_types(context, solver, inference, namer));
  }
  append(results, report_entries(context));
  if (state_->options.call_sites) append(results, report_call_sites(context));
  std::vector<TermId> faults;
  if (state_->options.diagnose && state_->options.findings) {
    faults = diagnose(context, solver, inference, namer, state_->options.strict);
  } else if (state_->options.findings || reuse != nullptr) {
    faults = find_faults(context, solver, inference, namer, state_->options.strict, &coverage);
    if (reuse != nullptr) {
      append(results, report_files(context, reuse->solved_files()));
      if (auto memory = reuse->finish(coverage, faults))
        cache().memory = add_piece(std::move(*memory));
    }
  }
  remove_explained_by_macros(context, faults);
  append(results, faults);
  if (state_->options.variable_types)
    append(results, report_variable_types(context, solver, inference, namer));
  return results;
}

}  // namespace pltypes
