// A `pred` declaration holds if every call lies within one of the predicate's declarations, and
// its clauses, called as declared, succeed as declared. A PlDoc mode line is only ever refuted.
#include <algorithm>

#include "check/checkers.h"

namespace pltypes {
namespace {

enum class Status : uint8_t { checked, unproved, refuted };

// An argument that is, or may be, outside its declared type.
struct Excess {
  size_t argument;
  Slot actual;
  TypeId declared;
  bool needs_variable = false;
};

class Assertions {
 public:
  explicit Assertions(const Evidence& evidence)
      : evidence_(evidence),
        context_(evidence.context),
        terms_(context_.terms),
        types_(context_.types),
        explainer_(evidence.explainer) {}

  void run() {
    for (const Survey::Declared& declared : evidence_.survey.declared_calls()) {
      calls_[declared.call.predicate][declared.place.goal].push_back(&declared);
    }
    for (size_t i = 0; i < context_.program.predicate_count(); ++i) {
      if (!context_.program[PredId(i)].declarations.empty()) check(PredId(i));
    }
  }

 private:
  using Calls = std::vector<const Survey::Declared*>;

  void check(PredId id) {
    const Predicate& predicate = context_.program[id];
    const Status of_calls = check_calls(id);
    for (const Use& use : predicate.declarations) {
      if (!use.span) continue;
      if (use.kind == Use::Kind::pldoc) {
        check_documentation(id, use, *use.span);
        continue;
      }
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
      const TermId why = explain("call", id, span, call_excess(*uses.front(), *unproved));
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

  Excess call_excess(const Use& use, const Pattern& call) {
    const Pattern declared = context_.tables.pattern_of(use.call);
    size_t i = context_.tables.contradiction(use, call).value_or(0);
    while (i + 1 < call.size() && includes(types_, {declared[i]}, {call[i]})) ++i;
    return {i, call[i], declared[i].type, declared[i].unbound};
  }

  std::optional<Excess> excess(const std::vector<TypeId>& declared, const Pattern& success,
                               bool only_disjoint) {
    for (size_t i = 0; i < success.size(); ++i) {
      const Slot& slot = success[i];
      const bool stays_unbound = slot.unbound && !types_.may_be_variable(declared[i]);
      if (only_disjoint ? stays_unbound || !types_.overlap(declared[i], slot.type)
                        : !types_.includes(declared[i], slot.type)) {
        return Excess{i, slot, declared[i]};
      }
    }
    return std::nullopt;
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
      const auto found =
          trace && trace->success ? excess(*declared, *trace->success, true) : std::nullopt;
      if (!found) continue;
      const Span clause = explainer_.head_of(clauses[i]);
      explainer_.report("assertion_false",
                        context_.program[clauses[i]].in_sources ? clause : declaration,
                        explain("success", id, declaration, *found));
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
    if (refute_success(id, use, span, entry)) return Status::refuted;

    const bool is_parametric = promises_parameter(use);
    for (const EntryId real : evidence_.survey.entries()) {
      if (is_parametric && evidence_.solver[real].call.predicate == id &&
          refute_success(id, use, span, real)) {
        return Status::refuted;
      }
    }
    const std::optional<Pattern>& success = evidence_.solver[entry].success;
    const auto declared = context_.tables.apply(use, call.pattern);
    if (!success || !declared) return Status::checked;
    if (const auto found = excess(*declared, *success, false)) {
      return doubt(explain("success", id, span, *found));
    }
    return is_parametric ? doubt(terms_.make("parametric", {indicator})) : Status::checked;
  }

  // Whether it says that an argument gets a type which depends on the call.
  bool promises_parameter(const Use& use) {
    Definitions& definitions = context_.definitions;
    uint64_t given = 0;
    for (const TermId type : use.call) given |= definitions.parameters_in(type);
    for (size_t i = 0; i < use.call.size(); ++i) {
      const uint64_t gained =
          definitions.parameters_in(use.success[i]) & ~definitions.parameters_in(use.call[i]);
      if ((gained & given) != 0) return true;
    }
    return false;
  }

  // Documentation is loose, so only a predicate that never fits an argument's type contradicts it.
  void check_documentation(PredId id, const Use& use, Span span) {
    const Predicate& predicate = context_.program[id];
    if (!predicate.in_sources || !predicate.meta.empty()) return;
    Solver& solver = evidence_.solver;
    const std::optional<Pattern> general = solver[solver.probe(solver.most_general(id))].success;
    if (!general) return;
    std::vector<TypeId> declared;
    declared.reserve(use.success.size());
    for (const TermId type : use.success)
      declared.push_back(context_.definitions.instantiate(type));
    std::optional<Excess> found = excess(declared, *general, true);
    if (!found) {
      Call call = declared_call(id, use);
      // A result is documented for a call that leaves it to the predicate.
      for (size_t i = 0; i < declared.size(); ++i) {
        if (call.pattern[i].type == TypeId::any && declared[i] != TypeId::any) {
          call.pattern[i].unbound = true;
        }
      }
      std::optional<Pattern> success = solver[solver.probe(call)].success;
      if (!success) return;
      for (Slot& slot : *success) slot.unbound = false;
      found = excess(declared, *success, true);
    }
    if (found) explainer_.report("pldoc_mismatch", span, explain("documented", id, span, *found));
  }

  TermId explain(std::string_view what, PredId id, Span other, const Excess& excess) {
    const std::optional<TermId> example =
        excess.actual.unbound || excess.needs_variable
            ? std::nullopt
            : types_.counterexample(excess.declared, excess.actual.type, terms_);
    const Slot declared{excess.declared, excess.needs_variable};
    return terms_.make(
        "excess", {terms_.make(what), context_.program.indicator(id), explainer_.term_of(other),
                   terms_.make_integer(static_cast<int64_t>(excess.argument + 1)),
                   explainer_.term_of(excess.actual), explainer_.term_of(declared),
                   example ? terms_.make("example", {*example}) : terms_.make("none")});
  }

  const Evidence& evidence_;
  Context& context_;
  Terms& terms_;
  Types& types_;
  Explainer& explainer_;
  std::unordered_map<PredId, std::map<TermId, Calls>> calls_;
};

}  // namespace

void check_assertions(const Evidence& evidence) { Assertions(evidence).run(); }

}  // namespace pltypes
