#include "domain/defined_types.h"

#include <algorithm>
#include <bit>

#include "budgets.h"

namespace pltypes {
namespace {

uint64_t listed_functor(FunctorId functor) { return pair_key(1, functor); }
uint64_t listed_constant(ConstId constant) { return pair_key(2, constant); }

}  // namespace

DefinedTypes::DefinedTypes(Types& types, Definitions& definitions,
                           std::vector<ExpressionId> written, Distance distance)
    : types_(types), definitions_(definitions), distance_(std::move(distance)) {
  for (const Typedef& declaration : definitions.typedefs()) {
    if (declaration.by_user) add_typedef(declaration);
  }
  if (const Typedef* list = definitions.find(types.symbols().atom("list"))) add_typedef(*list);
  add_written(std::move(written));
  add_library();

  for (uint32_t id = 0; id < candidates_.size(); ++id) index(id);
  for (Candidate& candidate : candidates_) {
    if (candidate.arity > 0) continue;
    candidate.supertypes = likely_supertypes(candidate.widest);
    std::erase_if(candidate.supertypes, [&](uint32_t id) {
      const Candidate& other = candidates_[id];
      return other.arity > 0 || other.widest == candidate.widest ||
             !types_.includes(other.widest, candidate.widest);
    });
  }
}

void DefinedTypes::add_typedef(const Typedef& declaration) {
  const TypeId widest = definitions_.instantiate(declaration.body);
  // Another name for nothing, or for anything, would turn up wherever nothing is known.
  if (widest == TypeId::none || (widest == TypeId::any && declaration.arity == 0)) return;
  candidates_.push_back(
      {widest, &typedefs_.emplace_back(declaration), declaration.body, declaration.arity});
}

void DefinedTypes::add_written(std::vector<ExpressionId> written) {
  using Kind = Expression::Kind;
  const Expressions& expressions = definitions_.expressions();
  FlatMap<bool> seen;
  for (size_t next = 0; next < written.size(); ++next) {
    const ExpressionId id = written[next];
    if (!seen.insert(raw(id)).second) continue;
    const Expression whole = expressions[id];
    for (const ExpressionId part : whole.parts) {
      // One alternative of a union is not meant as a type, but its arguments are.
      const auto inner = whole.kind == Kind::either ? expressions[part].parts : std::span(&part, 1);
      written.insert(written.end(), inner.begin(), inner.end());
    }
    const Typedef* named =
        whole.kind == Kind::named ? definitions_.find(ConstId{whole.symbol}) : nullptr;
    const bool is_known =
        whole.kind == Kind::parameter || (named != nullptr && (named->by_user || named->arity > 0));
    if (is_known) continue;
    const auto arity = static_cast<uint32_t>(std::bit_width(whole.parameters));
    candidates_.push_back({definitions_.instantiate(id), nullptr, id, arity});
  }
}

// These are the types that a report has a name for.
void DefinedTypes::add_library() {
  using enum Basic;
  const auto add = [&](TypeId type) { candidates_.push_back({type}); };
  add(types_.ints(IntSet::range(std::nullopt, -1)));
  for (const Basic basic :
       {nat, integer, floating, rational, num, anyfd, anynum, atom, string, blob, atomic, dict}) {
    add(types_.basic(basic));
  }
  add(definitions_.named("evaluable"));
  add(definitions_.named("fdexpr"));
  for (const Basic basic : {compound, callable, ground, nonvar}) add(types_.basic(basic));
  add(TypeId::any);
}

void DefinedTypes::index(uint32_t id) {
  const TypeId type = candidates_[id].widest;
  const Leaves& leaves = types_.leaves(type);
  if (leaves.all != 0 || leaves.has_rest() || !leaves.ints.empty()) {
    broad_.push_back(id);
    return;
  }
  for (const ConstId constant : leaves.constants) listing_[listed_constant(constant)].push_back(id);
  for (const Alternative& form : types_.alternatives(type)) {
    listing_[listed_functor(form.functor)].push_back(id);
  }
}

// Looking at one member of the type keeps the work linear in the number of typedefs.
std::vector<uint32_t> DefinedTypes::likely_supertypes(TypeId type) {
  const std::vector<uint32_t>* listing = nullptr;
  if (!types_.alternatives(type).empty()) {
    listing = listing_.find(listed_functor(types_.alternatives(type).back().functor));
  } else if (!types_.leaves(type).constants.empty()) {
    listing = listing_.find(listed_constant(types_.leaves(type).constants.back()));
  }
  std::vector<uint32_t> found = broad_;
  if (listing != nullptr) found.insert(found.end(), listing->begin(), listing->end());
  return found;
}

// Leaves out each candidate that the subtyping shows to be larger than another.
const std::vector<DefinedTypes::Fit>& DefinedTypes::fits(TypeId type) {
  const auto [place, is_new] = fits_.try_emplace(type);
  std::vector<Fit>& found = place->second;
  if (!is_new) return found;

  std::vector<uint32_t> ids = likely_supertypes(type);
  std::ranges::stable_sort(ids, std::greater(),
                           [&](uint32_t id) { return candidates_[id].supertypes.size(); });
  FlatMap<bool> too_large;
  for (const uint32_t id : ids) {
    const Candidate& candidate = candidates_[id];
    if (too_large.find(id) != nullptr || !types_.includes(candidate.widest, type)) continue;
    for (const uint32_t above : candidate.supertypes) too_large.insert(above);
    std::vector<TypeId> arguments(candidate.arity, TypeId::none);
    if (candidate.arity > 0) definitions_.match(type, candidate.body, arguments);
    // A type like (T ; []) holds anything by way of its parameter, which says nothing.
    const auto is_all = [&](TypeId argument) { return types_.includes(argument, type); };
    if (candidate.widest == TypeId::any && std::ranges::any_of(arguments, is_all)) continue;
    if (!types_.includes(instance(candidate, arguments), type)) {
      std::ranges::fill(arguments, TypeId::any);
    }
    found.push_back({id, std::move(arguments)});
  }
  return found;
}

TypeId DefinedTypes::instance(const Candidate& candidate, std::span<const TypeId> arguments) {
  return arguments.empty() ? candidate.widest : definitions_.instantiate(candidate.body, arguments);
}

// Replaces the arguments by defined types in turn.
DefinedType DefinedTypes::complete(const Fit& fit, ConstId module, TypeId expected, size_t depth) {
  const Candidate& candidate = candidates_[fit.candidate];
  DefinedType result;
  if (candidate.declaration != nullptr) result.name = candidate.declaration->key;
  std::vector<TypeId> arguments(candidate.arity, TypeId::none);
  if (candidate.arity == 0 || depth == 0 ||
      !definitions_.match(types_.meet(expected, candidate.widest), candidate.body, arguments)) {
    std::ranges::fill(arguments, TypeId::any);
  }
  for (size_t i = 0; depth > 0 && i < arguments.size(); ++i) {
    result.arguments.push_back(&closest(fit.arguments[i], module, arguments[i], depth - 1));
    arguments[i] = result.arguments.back()->type;
  }
  result.type = instance(candidate, arguments);
  return result;
}

const DefinedType& DefinedTypes::closest(TypeId type, ConstId module, TypeId expected) {
  return closest(type, module, expected, kDefinedDepth);
}

const DefinedType& DefinedTypes::closest(TypeId type, ConstId module, TypeId expected,
                                         size_t depth) {
  const auto [place, is_new] = closest_.try_emplace({type, module, expected, depth});
  DefinedType& best = place->second;
  if (type == TypeId::none) best.type = type;
  if (!is_new || type == TypeId::none || type == TypeId::any) return best;

  const std::vector<Fit>& all = fits(type);
  std::vector<DefinedType> options;
  options.reserve(all.size());
  for (const Fit& fit : all) options.push_back(complete(fit, module, expected, depth));

  std::optional<std::tuple<bool, size_t, uint32_t>> best_rank;
  for (size_t i = 0; i < options.size(); ++i) {
    const Candidate& candidate = candidates_[all[i].candidate];
    const Typedef* declaration = candidate.declaration;
    const bool by_user = declaration != nullptr && declaration->by_user;
    const TypeId own = options[i].type;
    const std::tuple rank(!types_.includes(expected, own),
                          by_user ? distance_(module, declaration->module) : SIZE_MAX,
                          all[i].candidate);
    const auto is_smaller = [&](const DefinedType& other) {
      return other.type != own && types_.includes(own, other.type);
    };
    if ((best_rank && *best_rank < rank) || std::ranges::any_of(options, is_smaller)) continue;
    best_rank = rank;
    best = depth == 0 && candidate.arity > 0 ? DefinedType() : options[i];
  }
  // Other arguments for a parametric type may give an instance within the one that has won.
  if (best.type != expected && best.type != TypeId::any) {
    const DefinedType& inner = closest(type, module, best.type, depth);
    if (inner.type != best.type && types_.includes(best.type, inner.type)) best = inner;
  }
  return best;
}

TypeId DefinedTypes::enclosure(TypeId type) { return enclosure(type, kDefinedDepth); }

TypeId DefinedTypes::enclosure(TypeId type, size_t depth) {
  if (type == TypeId::none || type == TypeId::any) return type;
  if (const TypeId* known = enclosures_.find(pair_key(type, depth))) return *known;
  TypeId result = TypeId::any;
  for (Fit fit : fits(type)) {
    for (TypeId& argument : fit.arguments) {
      argument = depth == 0 ? TypeId::any : enclosure(argument, depth - 1);
    }
    result = types_.meet(result, instance(candidates_[fit.candidate], fit.arguments));
  }
  return enclosures_[pair_key(type, depth)] = result;
}

}  // namespace pltypes
