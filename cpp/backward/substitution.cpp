#include "backward/substitution.h"

#include "budgets.h"

namespace pltypes {
namespace {

using TermPairs = std::vector<std::pair<TermId, TermId>>;

// For two terms that are no variables: whether they start alike. Adds their arguments.
bool descend(const Terms& terms, TermId a, TermId b, TermPairs& pending) {
  if (terms.kind(a) != terms.kind(b)) return false;
  if (terms.kind(a) == TermKind::constant) return terms.constant(a) == terms.constant(b);
  if (terms.functor(a) != terms.functor(b)) return false;
  for (size_t i = terms.args(a).size(); i-- > 0;)
    pending.emplace_back(terms.args(a)[i], terms.args(b)[i]);
  return true;
}

std::optional<TermId> substituted(Terms& terms, TermId term, const Substitution& values,
                                  bool keep_extents, size_t depth) {
  const Extent extent = keep_extents ? terms.extent(term) : Extent{};
  if (terms.kind(term) == TermKind::variable) {
    const uint32_t number = terms.variable(term);
    return number < values.size() && values[number] ? values[number] : term;
  }
  if (terms.kind(term) == TermKind::constant)
    return terms.make_constant(terms.constant(term), extent);
  if (depth > kCopyDepth) return terms.is_ground(term) ? std::optional(term) : std::nullopt;
  std::vector<TermId> args;
  for (const TermId arg : terms.args(term)) {
    const std::optional<TermId> copy = substituted(terms, arg, values, keep_extents, depth + 1);
    if (!copy) return std::nullopt;
    args.push_back(*copy);
  }
  return terms.make_compound(terms.functor(term), args, extent);
}

}  // namespace

std::vector<uint32_t> occurrences(const Terms& terms, std::span<const TermId> within) {
  std::vector<uint32_t> found;
  for (const TermId term : within) {
    if (terms.is_ground(term)) continue;
    for_subterms(terms, term, [&](TermId part) {
      if (terms.kind(part) == TermKind::variable) found.push_back(terms.variable(part));
      return !terms.is_ground(part);
    });
  }
  return found;
}

Variables variables_of(const Terms& terms, std::span<const TermId> within) {
  Variables variables = occurrences(terms, within);
  sort_unique(variables);
  return variables;
}

bool match_term(const Terms& terms, TermId pattern, TermId term, Substitution& values) {
  Substitution extended = values;
  for (TermPairs pending{{pattern, term}}; !pending.empty();) {
    const auto [general, special] = pending.back();
    pending.pop_back();
    if (terms.kind(general) != TermKind::variable) {
      if (!descend(terms, general, special, pending)) return false;
    } else if (std::exchange(extended[terms.variable(general)], special)) {
      return false;
    }
  }
  values = std::move(extended);
  return true;
}

std::optional<TermId> substitute(Terms& terms, TermId term, const Substitution& values,
                                 bool keep_extents) {
  return substituted(terms, term, values, keep_extents, 0);
}

std::optional<std::vector<Equation>> equations_of(const Terms& terms, TermId a, TermId b) {
  std::vector<Equation> equations;
  for (TermPairs pending{{a, b}}; !pending.empty();) {
    const auto [left, right] = pending.back();
    pending.pop_back();
    if (terms.kind(left) == TermKind::variable) {
      equations.push_back({terms.variable(left), right});
    } else if (terms.kind(right) == TermKind::variable) {
      equations.push_back({terms.variable(right), left});
    } else if (!descend(terms, left, right, pending)) {
      return std::nullopt;
    }
  }
  return equations;
}

}  // namespace pltypes
