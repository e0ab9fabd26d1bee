#include "check/macros.h"

#include <algorithm>
#include <unordered_set>

#include "base/spelling.h"

namespace pltypes {
namespace {

using Functors = std::unordered_set<FunctorId>;

// The clauses of a multifile predicate may be the definitions of the macros.
Functors matched_functors(Program& program) {
  const Terms& terms = program.terms();
  Functors matched;
  for (size_t i = 0; i < program.clause_count(); ++i) {
    const Clause& clause = program[ClauseId(i)];
    const bool is_standard = program[clause.module].is_library && !clause.in_sources;
    if (is_standard || program[clause.predicate].multifile) continue;
    for_subterms(terms, clause.head, [&](TermId part) {
      if (part != clause.head && terms.kind(part) == TermKind::compound) {
        matched.insert(terms.functor(part));
      }
      return true;
    });
  }
  return matched;
}

bool is_standard_data(const Symbols& symbols, FunctorId functor) {
  static const std::unordered_set<std::string_view> names{
      "[|]", "{}", ",", ";",  "->",   ":",      "=",     "-",    "+",
      "*",   "/",  "^", "**", "atom", "string", "codes", "chars"};
  return symbols.arity(functor) == 0 || symbols.is_dict(functor) ||
         names.contains(symbols.text(symbols.name(functor)));
}

class Macros {
 public:
  Macros(Context& context, std::vector<ModuleId> rewritable)
      : context_(context),
        rewritable_(std::move(rewritable)),
        matched_(matched_functors(context.program)) {}

  // Types write each constructor under `^`. Those of the operands and excesses are the actual ones.
  bool explain(TermId finding) {
    const Terms& terms = context_.terms;
    bool found = false;
    for_subterms(terms, terms.args(finding)[2], [&](TermId part) {
      const bool is_actual = terms.is(part, "operand", 4) || terms.is(part, "excess", 7);
      if (is_actual)
        found = found || holds_macro(terms.args(part)[terms.args(part).size() == 4 ? 2 : 4]);
      return !is_actual;
    });
    return found;
  }

 private:
  bool holds_macro(TermId type) {
    const Terms& terms = context_.terms;
    bool found = false;
    for_subterms(terms, type, [&](TermId part) {
      const auto functor =
          terms.is(part, "^", 1) ? callable_functor(terms, terms.args(part)[0]) : std::nullopt;
      found = found || (functor && is_macro(*functor));
      return !found;
    });
    return found;
  }

  bool is_macro(FunctorId functor) {
    const Symbols& symbols = context_.symbols;
    if (context_.program.macros.contains(functor)) return true;
    const auto writes = [&](ModuleId id) {
      return std::ranges::count(context_.mentions.data_of(id), functor) > 0;
    };
    const auto is_meant = [&](FunctorId other) {
      return symbols.name(other) == symbols.name(functor) ||
             likeness(symbols.text(symbols.name(other)), symbols.text(symbols.name(functor))) ==
                 Likeness::slip;
    };
    return !is_standard_data(symbols, functor) && std::ranges::any_of(rewritable_, writes) &&
           std::ranges::none_of(matched_, is_meant);
  }

  Context& context_;
  std::vector<ModuleId> rewritable_;
  Functors matched_;
};

}  // namespace

void remove_explained_by_macros(Context& context, std::vector<TermId>& results) {
  std::vector<ModuleId> rewritable;
  for (size_t i = 0; i < context.program.module_count(); ++i) {
    if (context.program[ModuleId(i)].rewritable) rewritable.push_back(ModuleId(i));
  }
  if (rewritable.empty() || results.empty()) return;
  Macros macros(context, std::move(rewritable));
  const Terms& terms = context.terms;
  std::erase_if(results, [&](TermId result) {
    return terms.is(result, "finding", 3) &&
           !terms.is(terms.args(result)[0], "malformed_error", 0) && macros.explain(result);
  });
}

}  // namespace pltypes
