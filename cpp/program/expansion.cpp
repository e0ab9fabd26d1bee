#include "program/expansion.h"

#include "budgets.h"
#include "program/grammar_rules.h"

namespace pltypes {
namespace {

bool is_written_phrase(const Terms& terms, TermId term) {
  return (terms.is(term, "phrase", 2) || terms.is(term, "phrase", 3)) &&
         GrammarTranslator::is_composite(terms, terms.args(term)[0]);
}

bool holds_notation(const Terms& terms, TermId term) {
  bool found = false;
  for_subterms(terms, term, [&](TermId part) {
    found = found || terms.is(part, ".", 2) || is_written_phrase(terms, part);
    return !found;
  });
  return found;
}

class Expander {
 public:
  Expander(Program& program, Resolver& resolver, Clause& clause)
      : program_(program), resolver_(resolver), terms_(program.terms()), clause_(clause) {}

  void run() {
    if (needs_expansion(clause_.body)) clause_.body = goal(clause_.body, 0);
    if (!needs_expansion(clause_.head)) return;
    std::vector<TermId> steps;
    clause_.head = extract(clause_.head, steps, false, 0);
    clause_.body = after(steps, clause_.body);
  }

 private:
  bool needs_expansion(TermId term) const { return holds_notation(terms_, term); }

  TermId goal(TermId term, size_t depth) {
    if (terms_.kind(term) != TermKind::compound) return term;
    if (depth > kTranslationDepth) return terms_.make("call", {unknown(term)});
    if (control_of(terms_, term) == Control::conjunction) {
      std::vector<TermId> goals = conjuncts(terms_, term);
      for (TermId& part : goals) part = goal(part, depth + 1);
      const TermId last = goals.back();
      goals.pop_back();
      return after(goals, last);
    }
    if (is_written_phrase(terms_, term)) return goal(phrase(term), depth + 1);
    std::vector<TermId> steps;
    const TermId expanded =
        terms_.is(term, ".", 2)
            ? terms_.make("call", {extract(term, steps, true, depth)}, terms_.extent(term))
            : with_expanded_arguments(term, steps, depth);
    return after(steps, expanded);
  }

  TermId with_expanded_arguments(TermId term, std::vector<TermId>& steps, size_t depth) {
    const std::optional<MetaPredicate> standard = MetaPredicate::of(terms_, term);
    const bool is_control = joins_goals(control_of(terms_, term));
    const bool is_prefixed = terms_.is(term, ":", 2) || terms_.is(term, ">>", 2);
    const std::optional<PredId> callee = resolver_.find(clause_.module, terms_.functor(term));
    // Neither a library's table nor a model says which arguments are goals.
    const bool is_known =
        standard || is_control || is_prefixed ||
        (callee && program_.is_defined(*callee) && program_[program_[*callee].module].read &&
         program_[*callee].models.empty());
    std::vector<TermId> args(terms_.args(term).begin(), terms_.args(term).end());
    for (size_t i = 0; i < args.size(); ++i) {
      const bool is_declared = callee && i < program_[*callee].arguments.size() &&
                               program_[*callee].arguments[i].is_goal();
      const bool is_goal = is_control || (is_prefixed && i == 1) || is_declared ||
                           (standard && (*standard)[i].is_goal() && terms_.name(term) != "call") ||
                           terms_.is(args[i], ">>", 2);
      // Where an argument may be a goal, it is not known when its dicts are evaluated.
      const bool evaluate = is_known || terms_.is(args[i], ".", 2);
      args[i] = is_goal ? goal(args[i], depth + 1) : extract(args[i], steps, evaluate, depth + 1);
    }
    return terms_.make_compound(terms_.functor(term), args, terms_.extent(term));
  }

  // Replaces each Dict.Key by a variable, and adds the goal that gives it its value to `steps`.
  TermId extract(TermId term, std::vector<TermId>& steps, bool evaluate, size_t depth) {
    if (terms_.kind(term) != TermKind::compound || !needs_expansion(term)) return term;
    const Extent extent = terms_.extent(term);
    if (depth > kTranslationDepth || (!evaluate && terms_.is(term, ".", 2))) {
      const TermId value = terms_.make_variable(clause_.variables++, extent);
      steps.push_back(unknown(terms_.make("-", {value, term})));
      return value;
    }
    std::vector<TermId> args(terms_.args(term).begin(), terms_.args(term).end());
    for (TermId& arg : args) arg = extract(arg, steps, evaluate, depth + 1);
    if (!terms_.is(term, ".", 2)) return terms_.make_compound(terms_.functor(term), args, extent);
    const TermId value = terms_.make_variable(clause_.variables++, extent);
    steps.push_back(terms_.make(".", {args[0], args[1], value}, extent));
    return value;
  }

  // The call of phrase/3 that remains checks the two lists.
  TermId phrase(TermId term) {
    const auto args = terms_.args(term);
    const TermId rest = args.size() == 3 ? args[2] : terms_.make_list({});
    const TermId check =
        terms_.make("$pltypes_phrase_lists", {args[0], args[1], rest}, terms_.extent(term));
    const TermId body = GrammarTranslator(terms_, clause_.variables).body(args[0], args[1], rest);
    return terms_.make("call", {terms_.make(",", {check, body})});
  }

  TermId unknown(TermId term) { return terms_.make("$pltypes_unknown", {term}); }

  TermId after(const std::vector<TermId>& steps, TermId last) {
    for (size_t i = steps.size(); i-- > 0;) last = terms_.make(",", {steps[i], last});
    return last;
  }

  Program& program_;
  Resolver& resolver_;
  Terms& terms_;
  Clause& clause_;
};

}  // namespace

bool needs_expansion(const Terms& terms, const Clause& clause) {
  return holds_notation(terms, clause.head) || holds_notation(terms, clause.body);
}

void expand_clause(Program& program, Resolver& resolver, Clause& clause) {
  Expander(program, resolver, clause).run();
}

}  // namespace pltypes
