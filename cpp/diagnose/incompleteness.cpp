#include "diagnose/incompleteness.h"

#include <algorithm>
#include <map>
#include <set>

#include "budgets.h"

namespace pltypes {
namespace {

// The library's types for a whole class of input list their forms, but nobody means to give each.
bool is_catalogue(Context& context, TypeId type) {
  if (context.types.leaves(type).has_rest()) return true;
  return std::ranges::any_of(std::array{"evaluable", "fdexpr", "text/0"}, [&](const char* key) {
    return context.definitions.named(key) == type;
  });
}

// Each constructor of a state, as a type.
std::vector<TypeId> constructors_of(Context& context, TypeId state) {
  Types& types = context.types;
  const Leaves& leaves = types.leaves(state);
  std::vector<TypeId> constructors;
  for (const ConstId constant : leaves.constants) constructors.push_back(types.constant(constant));
  const auto intervals = leaves.ints.intervals();
  const auto is_point = [](const Interval& range) { return range.low && range.low == range.high; };
  if (leaves.fd.empty() && intervals.size() <= kConstructorIntegers &&
      std::ranges::all_of(intervals, is_point)) {
    for (const Interval& point : intervals) {
      constructors.push_back(types.ints(IntSet::range(point.low, point.high)));
    }
  }
  for (const Alternative& form : types.alternatives(state)) {
    constructors.push_back(
        types.compound(form.functor, std::vector(form.children.size(), TypeId::any)));
  }
  return constructors;
}

// A constructor counts as given if it is, at any of the places that its state describes. So a
// predicate that gives no empty list does not lack [].
TypeId absent_constructors(Context& context, TypeId declared, TypeId inferred) {
  Types& types = context.types;
  std::map<TypeId, std::vector<TypeId>> given;
  std::set<std::pair<TypeId, TypeId>> seen{{declared, inferred}};
  for (std::vector pending{std::pair(declared, inferred)}; !pending.empty();) {
    const auto [state, found] = pending.back();
    pending.pop_back();
    if (state == TypeId::any || is_catalogue(context, state)) continue;
    given[state].push_back(found);
    for (const Alternative& form : types.alternatives(state)) {
      const auto children = types.arguments(found, form.functor);
      for (size_t i = 0; children && i < children->size(); ++i) {
        const std::pair next(form.children[i], (*children)[i]);
        if (seen.insert(next).second) pending.push_back(next);
      }
    }
  }
  std::vector<TypeId> absent;
  for (const auto& [state, parts] : given) {
    for (const TypeId constructor : constructors_of(context, state)) {
      const auto has_it = [&](TypeId part) { return types.overlap(part, constructor); };
      if (std::ranges::none_of(parts, has_it)) absent.push_back(constructor);
    }
  }
  return types.join(absent);
}

}  // namespace

std::vector<Omission> find_omissions(const Evidence& evidence, Specification& specification,
                                     PredId id) {
  Context& context = evidence.context;
  const Predicate& predicate = context.program[id];
  std::vector<Omission> omissions;
  if (!predicate.in_sources || predicate.dynamic || !specification.covers(id) ||
      specification.is_trusted(id)) {
    return omissions;
  }
  for (const Contract& contract : specification.contracts_of(id)) {
    if (!contract.success || !contract.success_span) continue;
    const std::optional<Pattern> found =
        evidence.solver[evidence.solver.probe(contract.call)].success;
    for (size_t i = 0; i < contract.success->size(); ++i) {
      const TypeId declared =
          context.types.meet((*contract.success)[i].type, contract.call.pattern[i].type);
      const TypeId inferred = found ? (*found)[i].type : TypeId::none;
      const TypeId absent = absent_constructors(context, declared, inferred);
      if (absent == TypeId::none) continue;
      omissions.push_back({*contract.success_span, i, declared, inferred, absent});
      break;
    }
  }
  return omissions;
}

}  // namespace pltypes
