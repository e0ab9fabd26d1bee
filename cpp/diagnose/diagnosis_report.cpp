#include "diagnose/diagnosis_report.h"

#include <array>

namespace pltypes {
namespace {

std::string_view name_of(Port port) { return port == Port::call ? "call" : "success"; }

std::string_view name_of(Verdict verdict) {
  return std::array{"correct", "unknown", "incorrect"}[static_cast<size_t>(verdict)];
}

}  // namespace

void DiagnosisReport::add_prefix(const Prefix& prefix) {
  Program& program = context_.program;
  add(terms_.make("prefix",
                  {program.indicator(prefix.owner), terms_.make(name_of(prefix.target.port)),
                   terms_.make(name_of(prefix.verdict)), term_of(prefix.span), needs_of(prefix)}));
  if (prefix.verdict != Verdict::incorrect) return;
  if (prefix.problem && prefix.clause && prefix.site) {
    // No entry of the solver stands for the declared call, so no caller is named.
    explainer_.report_problem({*prefix.clause, *prefix.site}, EntryId(UINT32_MAX), *prefix.problem);
    return;
  }
  std::vector<TermId> excesses;
  for (const Excess& excess : prefix.excesses) excesses.push_back(term_of(prefix, excess));
  const size_t uses = specification_.contracts_of(prefix.target.predicate).size();
  const TermId declared = terms_.make(
      "declared", {term_of(prefix.declaration), terms_.make_integer(static_cast<int64_t>(uses))});
  explainer_.report(
      prefix.target.port == Port::call ? "incorrect_call" : "incorrect_success", prefix.span,
      terms_.make("incorrect", {term_of(prefix.target), terms_.make(place_of(prefix)),
                                terms_.make_list(excesses), declared, use_of(prefix)}));
}

std::string_view DiagnosisReport::place_of(const Prefix& prefix) {
  if (!prefix.clause) return "entry";
  if (!prefix.site || prefix.site == context_.program[*prefix.clause].head) return "head";
  const FunctorId target = context_.program[prefix.target.predicate].functor;
  const bool is_closure =
      terms_.name(*prefix.site) == context_.symbols.text(context_.symbols.name(target)) &&
      terms_.args(*prefix.site).size() < context_.symbols.arity(target);
  return is_closure ? "closure" : "goal";
}

TermId DiagnosisReport::use_of(const Prefix& prefix) {
  if (!prefix.use) return terms_.make("none");
  std::vector<TermId> types;
  for (const Slot& slot : *prefix.use) {
    types.push_back(slot.unbound ? terms_.make("var") : namer_.sketch(slot.type));
  }
  return terms_.make("use", {context_.program.indicator(prefix.owner), terms_.make_list(types)});
}

void DiagnosisReport::note_unknown(const Prefix& prefix) {
  explainer_.report("not_yet_known", prefix.span,
                    terms_.make("undecided", {term_of(prefix.target), needs_of(prefix)}));
}

void DiagnosisReport::add_omission(PredId id, const Omission& omission) {
  explainer_.report(
      "incomplete", omission.declaration,
      terms_.make("omission", {context_.program.indicator(id),
                               terms_.make_integer(static_cast<int64_t>(omission.argument + 1)),
                               namer_.sketch(omission.declared), namer_.sketch(omission.inferred),
                               namer_.sketch(omission.absent)}));
}

void DiagnosisReport::add_question(Subject subject, std::span<const Pattern> suggestion) {
  std::vector<TermId> uses;
  for (const Pattern& pattern : suggestion) {
    std::vector<TermId> types;
    for (const Slot& slot : pattern) {
      types.push_back(slot.unbound ? terms_.make("var") : namer_.describe(slot.type));
    }
    uses.push_back(terms_.make_list(types));
  }
  const std::vector<ClauseId>& clauses = context_.program[subject.predicate].clauses;
  const std::optional<Span> head =
      clauses.empty() ? std::nullopt : std::optional(explainer_.head_of(clauses.front()));
  add(terms_.make("question", {term_of(subject), terms_.make_list(uses), term_of(head)}));
}

void DiagnosisReport::add_given(PredId id) {
  if (context_.program.arity(id) == 0) return;
  const Predicate& predicate = context_.program[id];
  const bool has_clauses = !predicate.clauses.empty() || predicate.dynamic;
  add(terms_.make("involved", {context_.program.indicator(id),
                               terms_.make(has_clauses ? "defined" : "undefined")}));
  const bool is_entry = specification_.calls_of(id) == Specification::Calls::entries;
  for (const Port port : {Port::call, Port::success}) {
    const bool is_given = port == Port::call
                              ? specification_.calls_of(id) != Specification::Calls::missing
                              : specification_.has_success(id);
    if (!is_given) continue;
    std::vector<TermId> spans;
    for (const Contract& contract : specification_.contracts_of(id)) {
      spans.push_back(term_of(port == Port::call ? contract.call_span : contract.success_span));
    }
    add(terms_.make("given", {term_of(Subject{id, port}),
                              terms_.make(is_entry && port == Port::call ? "entry" : "declaration"),
                              terms_.make_list(spans)}));
  }
}

TermId DiagnosisReport::term_of(Subject subject) {
  return terms_.make(name_of(subject.port), {context_.program.indicator(subject.predicate)});
}

TermId DiagnosisReport::term_of(std::optional<Span> span) {
  return span ? explainer_.term_of(*span) : terms_.make("none");
}

TermId DiagnosisReport::term_of(const Prefix& prefix, const Excess& excess) {
  std::optional<Span> written;
  const FunctorId target = context_.program[prefix.target.predicate].functor;
  if (prefix.site && callable_functor(terms_, *prefix.site) == target) {
    const Extent extent = terms_.extent(terms_.args(*prefix.site)[excess.argument]);
    if (!extent.empty()) written = Span{prefix.span.file, extent};
  }
  return terms_.make("excess", {terms_.make_integer(static_cast<int64_t>(excess.argument + 1)),
                                term_of(written), explainer_.term_of(excess.actual),
                                explainer_.term_of(excess.declared), example_of(excess)});
}

TermId DiagnosisReport::needs_of(const Prefix& prefix) {
  std::vector<TermId> needs;
  for (const Subject need : prefix.needs) needs.push_back(term_of(need));
  return terms_.make_list(needs);
}

// A bound term where there is one, since a variable says less.
TermId DiagnosisReport::example_of(const Excess& excess) {
  Types& types = context_.types;
  const TypeId intended = excess.declared.unbound ? TypeId::none : excess.declared.type;
  std::optional<TermId> example;
  for (const TypeId among : {types.basic(Basic::ground), TypeId::any}) {
    if (example || excess.actual.unbound) break;
    example = types.counterexample(intended, types.meet(excess.actual.type, among), terms_);
  }
  return example ? *example : terms_.make_variable(0);
}

}  // namespace pltypes
