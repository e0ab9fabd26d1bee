#include "domain/rulc/examples.h"

#include <algorithm>
#include <array>
#include <string>

namespace pltypes {
namespace {

// The least member that is not negative, or else the greatest.
Integer plainest(const IntSet& values) {
  const IntSet natural = values & IntSet::range(0, std::nullopt);
  return (natural.empty() ? values.hull().high : natural.hull().low).value_or(0);
}

constexpr size_t kLetters = 26;

// a, b, ..., z, a26, b27, ...
std::string nth_name(size_t n) {
  return static_cast<char>('a' + n % kLetters) + (n < kLetters ? "" : std::to_string(n));
}

// a, b, ..., z, and then ideographs in UTF-8, of which there are enough.
std::string nth_character(size_t n) {
  if (n < kLetters) return nth_name(n);
  const size_t code = 0x20000 + n;
  const auto tail = [&](size_t shift) { return static_cast<char>(0x80 | (code >> shift & 0x3F)); };
  return {static_cast<char>(0xF0 | code >> 18), tail(12), tail(6), tail(0)};
}

std::string nth_text(ConstKind kind, size_t n) {
  switch (kind) {
    case ConstKind::floating: return std::to_string(n) + ".5";
    case ConstKind::fraction: return "1r" + std::to_string(n + 2);
    case ConstKind::blob: return "<stream>(" + std::to_string(n) + ")";
    case ConstKind::string: return nth_name(n) + "bc";
    case ConstKind::letter: return nth_character(n);
    default: return nth_name(n);
  }
}

}  // namespace

Examples::Examples(Automaton& automaton, Terms& terms, TypeId root, StandIns* stand_ins)
    : automaton_(automaton), terms_(terms), stand_ins_(stand_ins) {
  // Children are older than their parents, so only cycles need more than one pass.
  std::vector<TypeId> pending = automaton.reachable(root);
  std::sort(pending.begin(), pending.end());
  while (!pending.empty()) std::erase_if(pending, [&](TypeId type) { return find_member(type); });
}

bool Examples::find_member(TypeId type) {
  if (const auto leaf = leaf_outside(TypeId::none, type)) {
    members_[raw(type)] = *leaf;
    return true;
  }
  if (automaton_.leaves_of(type).dummies != 0) {
    members_[raw(type)] = variable();
    return true;
  }
  const auto has_member = [&](TypeId child) { return members_.find(raw(child)) != nullptr; };
  const auto alternatives = automaton_[type].alternatives;
  const auto ready = std::ranges::find_if(alternatives, [&](const Alternative& alternative) {
    return std::ranges::all_of(alternative.children, has_member);
  });
  if (ready == alternatives.end()) return false;
  members_[raw(type)] = terms_.make_compound(ready->functor, members(ready->children));
  return true;
}

std::vector<TermId> Examples::members(std::span<const TypeId> types) const {
  std::vector<TermId> result;
  for (const TypeId type : types) result.push_back(*members_.find(raw(type)));
  return result;
}

TermId Examples::outside(TypeId outer, TypeId inner) {
  if (inner == TypeId::any) return variable();
  if (const auto leaf = leaf_outside(outer, inner)) return *leaf;
  for (const auto& [functor, children] : automaton_[inner].alternatives) {
    if (!automaton_.arguments(outer, functor))
      return terms_.make_compound(functor, members(children));
  }
  Leaves variables;
  variables.fd = automaton_.leaves_of(inner).fd;
  LeavesTable& table = automaton_.leaves();
  const bool has_domain =
      table.includes(automaton_[outer].leaves, table.intern(std::move(variables)));
  return stand_in(has_domain ? StandIn::Kind::constrained : StandIn::Kind::fd, inner);
}

TermId Examples::stand_in(StandIn::Kind kind, TypeId state) {
  const TermId term = variable();
  if (stand_ins_ != nullptr) stand_ins_->push_back({kind, term, state});
  return term;
}

// Leaves out variables at the top, which make the poorest examples.
std::optional<TermId> Examples::leaf_outside(TypeId outer, TypeId inner) {
  const LeavesId outer_id = automaton_[outer].leaves;
  const Leaves& theirs = automaton_.leaves()[outer_id];
  const Leaves& ours = automaton_.leaves()[automaton_[inner].leaves];
  const auto lacks_some = [&](ConstKind kind) {
    return ours.has_all(kind) && !theirs.has_all(kind);
  };

  if (lacks_some(ConstKind::atom)) {
    return terms_.make_constant(unlisted_constant(ConstKind::atom, outer_id));
  }
  if (const IntSet ints = ours.ints - theirs.ints; !ints.empty()) {
    return terms_.make_integer(plainest(ints));
  }
  for (const ConstId constant : ours.constants) {
    if (!automaton_.leaves().contains(outer_id, constant)) return terms_.make_constant(constant);
  }
  for (const ConstKind kind : {ConstKind::floating, ConstKind::string, ConstKind::letter,
                               ConstKind::fraction, ConstKind::blob}) {
    if (!lacks_some(kind)) continue;
    if (kind == ConstKind::blob && stand_ins_ != nullptr)
      return stand_in(StandIn::Kind::blob, inner);
    return terms_.make_constant(unlisted_constant(kind, outer_id));
  }
  if (ours.compounds > theirs.compounds) return unlisted_compound(outer, false);
  if (ours.dicts <= theirs.dicts) return std::nullopt;
  if (stand_ins_ == nullptr) return unlisted_compound(outer, true);
  return stand_in(
      theirs.dicts == Rest::none ? StandIn::Kind::ground_dict : StandIn::Kind::open_dict, inner);
}

ConstId Examples::unlisted_constant(ConstKind kind, LeavesId outer) {
  for (size_t n = 0;; ++n) {
    const ConstId constant = automaton_.symbols().constant(kind, nth_text(kind, n));
    if (!automaton_.leaves().contains(outer, constant)) return constant;
  }
}

TermId Examples::unlisted_compound(TypeId outer, bool dict) {
  Symbols& symbols = automaton_.symbols();
  constexpr size_t kLetterF = 5;
  for (size_t n = kLetterF;; ++n) {
    const ConstId name = symbols.atom(nth_name(n));
    const FunctorId functor = dict ? symbols.dict(std::array{name}) : symbols.functor(name, 1);
    if (automaton_[outer].find(functor) != nullptr) continue;
    const bool takes_ground = automaton_.arguments(outer, functor).has_value();
    const std::vector<TermId> args(symbols.arity(functor),
                                   takes_ground ? variable() : terms_.make("a"));
    return terms_.make_compound(functor, args);
  }
}

}  // namespace pltypes
