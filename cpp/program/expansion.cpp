#include "program/expansion.h"

#include "budgets.h"
#include "program/goal_arguments.h"
#include "program/grammar_rules.h"

namespace pltypes {
namespace {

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
  bool is_written_phrase(TermId term) const {
    return (terms_.is(term, "phrase", 2) || terms_.is(term, "phrase", 3)) &&
           GrammarTranslator::is_composite(terms_, terms_.args(term)[0]);
  }

  bool needs_expansion(TermId term) const {
    bool found = false;
    for_subterms(terms_, term, [&](TermId part) {
      found = found || terms_.is(part, ".", 2) || is_written_phrase(part);
      return !found;
    });
    return found;
  }

  TermId goal(TermId term, size_t depth) {
    if (terms_.kind(term) != TermKind::compound) return term;
    if (depth > kTranslationDepth) return terms_.make("call", {unknown(term)});
    if (terms_.is(term, ",", 2)) {
      std::vector<TermId> goals = conjuncts(terms_, term);
      for (TermId& part : goals) part = goal(part, depth + 1);
      const TermId last = goals.back();
      goals.pop_back();
      return after(goals, last);
    }
    if (is_written_phrase(term)) return goal(phrase(term), depth + 1);
    std::vector<TermId> steps;
    const TermId expanded =
        terms_.is(term, ".", 2)
            ? terms_.make("call", {extract(term, steps, true, depth)}, terms_.extent(term))
            : with_expanded_arguments(term, steps, depth);
    return after(steps, expanded);
  }

  TermId with_expanded_arguments(TermId term, std::vector<TermId>& steps, size_t depth) {
    const std::string_view standard = goal_arguments(terms_, term);
    const std::optional<PredId> callee = resolver_.find(clause_.module, terms_.functor(term));
    // Neither a library's table nor a model says which arguments are goals.
    const bool is_known = !standard.empty() || (callee && program_.is_defined(*callee) &&
                                                program_[program_[*callee].module].read &&
                                                program_[*callee].models.empty());
    std::vector<TermId> args(terms_.args(term).begin(), terms_.args(term).end());
    for (size_t i = 0; i < args.size(); ++i) {
      const bool is_goal = (i < standard.size() && standard[i] == '0') ||
                           (callee && takes_goal(*callee, i)) || terms_.is(args[i], ">>", 2);
      // Where an argument may be a goal, it is not known when its dicts are evaluated.
      const bool evaluate = is_known || terms_.is(args[i], ".", 2);
      args[i] = is_goal ? goal(args[i], depth + 1) : extract(args[i], steps, evaluate, depth + 1);
    }
    return terms_.make_compound(terms_.functor(term), args, terms_.extent(term));
  }

  bool takes_goal(PredId id, size_t position) {
    const Predicate& callee = program_[id];
    const auto is_zero = [&](TermId term) {
      return terms_.kind(term) == TermKind::constant &&
             terms_.constant(term) == terms_.symbols().integer(0);
    };
    if (position < callee.meta.size())
      return is_zero(callee.meta[position]) || terms_.is(callee.meta[position], "^", 0);
    if (callee.table.empty()) return false;
    const TermId type = callee.table.front().call[position];
    return terms_.is(type, "closure", 1) && is_zero(terms_.args(type)[0]);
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

void expand_clause(Program& program, Resolver& resolver, Clause& clause) {
  Expander(program, resolver, clause).run();
}

}  // namespace pltypes
