// A `pred` declaration holds if every call lies within one of the predicate's declarations, and
// its clauses, called as declared, succeed as declared.
#include <algorithm>

#include "check/excess.h"

namespace pltypes {
namespace {

enum class Status : uint8_t { checked, unproved, refuted };

class Assertions {
 public:
  explicit Assertions(const Evidence& evidence)
      : evidence_(evidence),
        context_(evidence.context),
        terms_(context_.terms),
        types_(context_.types),
        explainer_(evidence.explainer) {}

  void run() {
    for (const EntryId id : evidence_.survey.entries())
      entries_[evidence_.solver[id].call.predicate].push_back(id);
    for (const Survey::Declared& declared : evidence_.survey.declared_calls()) {
      calls_[declared.call.predicate][declared.place].push_back(&declared);
    }
    for (const PredId id : declared_predicates()) check(id);
  }

 private:
  using Calls = std::vector<const Survey::Declared*>;

  // In the order of their first declarations. One declaration may be about several modules.
  std::vector<PredId> declared_predicates() {
    Program& program = context_.program;
    std::vector<PredId> declared;
    for (size_t i = 0; i < program.predicate_count(); ++i) {
      if (!program[PredId(i)].declarations.empty()) declared.push_back(PredId(i));
    }
    std::ranges::sort(declared, {}, [&](PredId id) {
      const Span span = program[id].declarations.front().span.value_or(Span{});
      return std::tuple(span.file, span.extent.from, program.name_of(id));
    });
    return declared;
  }

  void check(PredId id) {
    const Predicate& predicate = context_.program[id];
    const Status of_calls = check_calls(id);
    for (const Use& use : predicate.declarations) {
      if (!use.span || use.kind == Use::Kind::pldoc) continue;
      std::string_view status = "trusted";
      if (use.kind == Use::Kind::check) {
        const Status worst = std::max(of_calls, check_success(id, use, *use.span, of_calls));
        status = worst == Status::checked   ? "checked"
                 : worst == Status::refuted ? "false"
                                            : "unproved";
      }
      explainer_.add_result(terms_.make(
          "assertion",
          {context_.program.indicator(id), terms_.make(status), explainer_.term_of(*use.span)}));
    }
  }

  std::vector<const Use*> binding_uses(PredId id) {
    std::vector<const Use*> uses;
    for (const Use& use : context_.program[id].declarations) {
      if (use.kind != Use::Kind::pldoc) uses.push_back(&use);
    }
    return uses;
  }

  Status check_calls(PredId id) {
    const std::vector<const Use*> uses = binding_uses(id);
    if (uses.empty()) return Status::checked;
    Status status = Status::checked;
    std::optional<TermId> doubt;
    const auto check_site = [&](Span span, const std::vector<Pattern>& patterns) {
      const auto is_refuted = [&](const Pattern& call) {
        return std::all_of(uses.begin(), uses.end(), [&](const Use* use) {
          return context_.tables.contradiction(*use, call).has_value();
        });
      };
      const auto unproved =
          std::find_if(patterns.begin(), patterns.end(), [&](const Pattern& call) {
            return std::none_of(uses.begin(), uses.end(), [&](const Use* use) {
              return context_.tables.apply(*use, call).has_value();
            });
          });
      if (unproved == patterns.end()) return;
      const TermId why = explain_excess(evidence_, "call", id, span,
                                        call_excess(context_, *uses.front(), *unproved));
      if (std::all_of(patterns.begin(), patterns.end(), is_refuted)) {
        status = Status::refuted;
        explainer_.report("assertion_false", span, why);
      } else if (!doubt) {
        doubt = why;
      }
    };
    for (const auto& [goal, calls] : calls_[id]) {
      std::vector<Pattern> patterns;
      for (const Survey::Declared* declared : calls) patterns.push_back(declared->call.pattern);
      check_site(explainer_.span_of(calls.front()->place), patterns);
    }
    for (const EntryDeclaration& entry : context_.program.entries()) {
      const std::optional<Span> span = entry.span ? entry.span : uses.front()->span;
      if (entry.predicate == id && span)
        check_site(*span, {context_.tables.pattern_of(entry.call)});
    }
    if (status == Status::refuted || !doubt) return status;
    const auto checked = std::find_if(uses.begin(), uses.end(), [](const Use* use) {
      return use->kind == Use::Kind::check && use->span;
    });
    if (checked != uses.end()) {
      explainer_.report("assertion_unproved", (*checked)->span.value_or(Span{}), *doubt);
    }
    return Status::unproved;
  }

  Call declared_call(PredId id, const Use& use) {
    return {id, context_.program[id].module, context_.tables.pattern_of(use.call)};
  }

  // Looks for a clause that can succeed, but only outside what is declared.
  bool refute_success(PredId id, const Use& use, Span declaration, EntryId entry) {
    const auto declared = context_.tables.apply(use, evidence_.solver[entry].call.pattern);
    const std::vector<ClauseId>& clauses = context_.program[id].clauses;
    for (size_t i = 0; declared && i < clauses.size(); ++i) {
      const std::optional<Trace> trace = evidence_.solver.trace(entry, i);
      const auto found = trace && trace->success
                             ? success_excess(types_, *declared, *trace->success, true)
                             : std::nullopt;
      if (!found) continue;
      const Span clause = explainer_.head_of(clauses[i]);
      explainer_.report("assertion_false",
                        context_.program[clauses[i]].in_sources ? clause : declaration,
                        explain_excess(evidence_, "success", id, declaration, *found));
      return true;
    }
    return false;
  }

  Status check_success(PredId id, const Use& use, Span span, Status of_calls) {
    const auto doubt = [&](TermId why) {
      if (of_calls == Status::checked) explainer_.report("assertion_unproved", span, why);
      return Status::unproved;
    };
    const TermId indicator = context_.program.indicator(id);
    if (!context_.program.is_defined(id)) return doubt(terms_.make("not_defined", {indicator}));
    const Call call = declared_call(id, use);
    const EntryId entry = evidence_.solver.probe(call);
    const std::optional<Excess> excess = excess_of(use, call, entry);
    const bool is_parametric = context_.proofs.is_parametric(use);

    // A proof has inferred types and a table to itself, so it may do better without parameters too.
    const Proof* proof = excess || is_parametric ? context_.proofs.prove(id, use) : nullptr;
    if (proof != nullptr && proof->holds()) return Status::checked;
    if (refute_success(id, use, span, entry)) return Status::refuted;
    for (const EntryId real : entries_[id]) {
      if (is_parametric && refute_success(id, use, span, real)) return Status::refuted;
    }
    if (excess) return doubt(explain_excess(evidence_, "success", id, span, *excess));
    if (!is_parametric || (proof != nullptr && !proof->doubt)) return Status::checked;
    return doubt(explain(indicator, proof != nullptr ? proof->doubt : std::nullopt));
  }

  // Where the declared call may succeed outside the declaration, with `any` for each parameter.
  std::optional<Excess> excess_of(const Use& use, const Call& call, EntryId entry) {
    const std::optional<Pattern>& success = evidence_.solver[entry].success;
    const auto declared = context_.tables.apply(use, call.pattern);
    if (!success || !declared) return std::nullopt;
    const std::optional<Excess> excess = success_excess(types_, *declared, *success, false);
    return excess && !is_confirmed(call, *declared) ? excess : std::nullopt;
  }

  TermId explain(TermId indicator, const std::optional<Proof::Doubt>& known) {
    using enum Proof::Doubt::Reason;
    const Proof::Doubt doubt = known.value_or(Proof::Doubt());
    const TermId argument = terms_.make_integer(static_cast<int64_t>(doubt.argument + 1));
    TermId why = terms_.make(doubt.reason == assignment ? "assignment" : "too_large");
    if (doubt.reason == other_parameter) why = terms_.make("other_parameter", {argument});
    if (doubt.reason == stray_terms) {
      why = terms_.make("stray_terms", {argument, explainer_.term_of(Slot{doubt.terms})});
    }
    return terms_.make("parametric", {indicator, why});
  }

  // Widening may do better on a call that the program makes than on the declared one. And since no
  // declaration can name the keys of a dict, one about dicts is about those that the program
  // passes.
  bool is_confirmed(const Call& call, const std::vector<TypeId>& declared) {
    const bool is_about_dicts =
        std::any_of(call.pattern.begin(), call.pattern.end(), [&](Slot slot) {
          return slot.type != TypeId::any && types_.overlap(slot.type, types_.basic(Basic::dict));
        });
    size_t within = 0;
    bool all_hold = true;
    for (const EntryId id : entries_[call.predicate]) {
      const Entry& entry = evidence_.solver[id];
      std::optional<Pattern> success = entry.success;
      for (size_t i = 0; success && i < success->size(); ++i) {
        (*success)[i].type = types_.meet((*success)[i].type, call.pattern[i].type);
      }
      const bool holds = !success || !success_excess(types_, declared, *success, false);
      if (holds && includes(types_, entry.call.pattern, call.pattern)) return true;
      within += includes(types_, call.pattern, entry.call.pattern) ? 1 : 0;
      all_hold = all_hold && holds;
    }
    return is_about_dicts && within > 0 && all_hold;
  }

  const Evidence& evidence_;
  Context& context_;
  Terms& terms_;
  Types& types_;
  Explainer& explainer_;
  std::unordered_map<PredId, std::map<Place, Calls>> calls_;
  std::unordered_map<PredId, std::vector<EntryId>> entries_;
};

}  // namespace

void check_assertions(const Evidence& evidence) { Assertions(evidence).run(); }

}  // namespace pltypes
