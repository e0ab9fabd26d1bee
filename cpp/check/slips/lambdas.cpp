// A lambda of library(yall) that takes a variable from its clause without saying so:
//
//   scale(K, Xs, Ys) :- maplist([X, Y]>>(Y is K*X), Xs, Ys).
//
// Called as a term it sees the value of K. Once library(yall) is loaded it is compiled, and does
// not.
#include "check/slips/slips.h"

namespace pltypes {
namespace {

// Whether the variable has a value from outside, and is neither a parameter nor declared free.
bool is_captured(const Outline& outline, ScopeId lambda, PartId variable) {
  const LiteralId start = outline.scopes[lambda].first;
  bool is_outside = false;
  for (const PartId part : outline.occurrences(variable)) {
    const LiteralId at = outline[part].literal;
    if (at == start) return false;
    const std::optional<ScopeId> other = outline.around(at, Scope::Kind::lambda);
    is_outside |= at < start && (at == 0 || outline.is_seen_by(at, start)) &&
                  (!other || outline.holds(*other, start));
  }
  return is_outside;
}

// A result of the clause that is bound after the lambda is unbound within it either way.
bool is_name_clash(Slips& slips, Occurrence variable, const Scope& lambda) {
  const Outline& outline = *variable.outline;
  return outline.is_fresh(variable.part, true) &&
         slips.profiles.direction(variable) == Direction::out &&
         outline[outline.occurrences(variable.part).back()].literal >= lambda.end;
}

void check_lambda(Slips& slips, const Outline& outline, ScopeId lambda) {
  const Scope& scope = outline.scopes[lambda];
  std::vector<TermId> names;
  std::vector<PartId> seen;
  for (PartId part = outline.literals[scope.first].arguments;
       part < outline.parts.size() && outline[part].literal < scope.end; ++part) {
    if (!outline.is_variable(part) || std::ranges::count(seen, outline.first(part)) > 0) continue;
    seen.push_back(outline.first(part));
    const std::optional<ConstId> name = outline.name(part);
    if (name && is_captured(outline, lambda, part) &&
        !is_name_clash(slips, {&outline, part}, scope))
      names.push_back(slips.terms.make_constant(*name));
  }
  if (names.empty()) return;
  slips.report("lambda_variable", LiteralSite{&outline, scope.first},
               slips.terms.make("captured", {slips.terms.make_list(names)}));
}

}  // namespace

void check_lambdas(Slips& slips) {
  for (const Outline* outline : slips.outlines()) {
    for (ScopeId at = 1; at < outline->scope_count(); ++at) {
      if (outline->scopes[at].kind == Scope::Kind::lambda) check_lambda(slips, *outline, at);
    }
  }
}

}  // namespace pltypes
