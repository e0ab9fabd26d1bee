#include "domain/rulc/leaves.h"

#include <algorithm>

namespace pltypes {
namespace {

uint64_t hash_of(const Leaves& leaves) {
  uint64_t hash = hash_mix(hash_mix(0, leaves.ints.hash()), leaves.fd.hash());
  hash = hash_mix(hash, uint64_t{raw(leaves.bound)} << 16 | raw(leaves.all) << 8 |
                            raw(leaves.compounds) << 4 | raw(leaves.dicts));
  if (leaves.dummies != 0) hash = hash_mix(hash, leaves.dummies);
  for (const ConstId constant : leaves.constants) hash = hash_step(hash, raw(constant));
  return hash_mix(hash, leaves.constants.size());
}

}  // namespace

bool Leaves::has_all(ConstKind kind) const {
  if ((all & kind_bit(kind)) != 0) return true;
  if (kind == ConstKind::integer) return ints.is_all();
  return kind == ConstKind::nil && !constants.empty() && constants.front() == ConstId::nil;
}

LeavesTable::LeavesTable(const Symbols& symbols) : symbols_(&symbols) { intern({}); }

void LeavesTable::normalise(Leaves& leaves) const {
  if (leaves.bound != TypeId::none) {
    const Leaves& values = bounds_->top(leaves.bound);
    leaves.fd = leaves.fd | values.ints;
    leaves.all |= values.all;
    leaves.constants.insert(leaves.constants.end(), values.constants.begin(),
                            values.constants.end());
    if (values.compounds != Rest::none) leaves.compounds = Rest::any;
    if (values.dicts != Rest::none) leaves.dicts = Rest::any;
  }
  if ((leaves.all & kind_bit(ConstKind::integer)) != 0) leaves.ints = IntSet::all();
  if (!leaves.ints.includes(leaves.fd)) leaves.ints = leaves.ints | leaves.fd;
  if (leaves.fd.single()) leaves.fd = {};  // CLP(FD) binds a variable that has one value left.

  if ((leaves.all & kind_bit(ConstKind::nil)) != 0) leaves.constants.push_back(ConstId::nil);
  leaves.all &= kind_bit(ConstKind::atom) | kind_bit(ConstKind::string) |
                kind_bit(ConstKind::letter) | kind_bit(ConstKind::floating) |
                kind_bit(ConstKind::fraction) | kind_bit(ConstKind::blob);
  std::erase_if(leaves.constants, [&](ConstId constant) {
    return (leaves.all & kind_bit(symbols_->kind(constant))) != 0;
  });
  if (std::ranges::adjacent_find(leaves.constants, std::greater_equal()) !=
      leaves.constants.end()) {
    sort_unique(leaves.constants);
  }
}

LeavesId LeavesTable::intern(Leaves leaves) {
  normalise(leaves);
  const uint64_t hash = hash_of(leaves);
  if (const auto known = ids_.find(hash, [&](uint32_t id) { return leaves_[id] == leaves; })) {
    return LeavesId{*known};
  }
  uint8_t kinds = leaves.all;
  if (!leaves.ints.empty()) kinds |= kind_bit(ConstKind::integer);
  for (const ConstId constant : leaves.constants) kinds |= kind_bit(symbols_->kind(constant));

  const auto id = static_cast<uint32_t>(leaves_.size());
  leaves_.emplace_back(std::move(leaves));
  kinds_.push_back(kinds);
  ids_.insert(hash, id);
  return LeavesId{id};
}

LeavesId LeavesTable::meet(LeavesId a, LeavesId b) {
  if (a > b) std::swap(a, b);
  if (a == b || a == LeavesId::none) return a;
  if (const LeavesId* known = meets_.find(pair_key(a, b))) return *known;

  if ((*this)[a].constants.size() > (*this)[b].constants.size()) std::swap(a, b);
  const Leaves& few = (*this)[a];
  const Leaves& many = (*this)[b];
  Leaves result;
  result.ints = few.ints & many.ints;
  result.fd = few.fd & many.fd;
  result.bound = bounds_->meet(few.bound, many.bound);
  result.all = few.all & many.all;
  result.compounds = std::min(few.compounds, many.compounds);
  result.dicts = std::min(few.dicts, many.dicts);
  result.dummies = few.dummies & many.dummies;
  for (const ConstId constant : few.constants) {
    if (contains(b, constant)) result.constants.push_back(constant);
  }
  if ((few.all & kinds(b)) != 0) {
    for (const ConstId constant : many.constants) {
      if (few.has_all(symbols_->kind(constant))) result.constants.push_back(constant);
    }
  }
  return meets_[pair_key(std::min(a, b), std::max(a, b))] = intern(std::move(result));
}

LeavesId LeavesTable::join(LeavesId a, LeavesId b) {
  if (a > b) std::swap(a, b);
  if (a == b || a == LeavesId::none) return b;
  if (const LeavesId* known = joins_.find(pair_key(a, b))) return *known;

  const Leaves& left = (*this)[a];
  const Leaves& right = (*this)[b];
  Leaves result;
  result.ints = left.ints | right.ints;
  result.fd = left.fd | right.fd;
  result.bound = bounds_->join(left.bound, right.bound);
  result.all = left.all | right.all;
  result.compounds = std::max(left.compounds, right.compounds);
  result.dicts = std::max(left.dicts, right.dicts);
  result.dummies = left.dummies | right.dummies;
  result.constants.reserve(left.constants.size() + right.constants.size());
  std::ranges::set_union(left.constants, right.constants, std::back_inserter(result.constants));
  return joins_[pair_key(a, b)] = intern(std::move(result));
}

LeavesId LeavesTable::join(std::span<const LeavesId> ids) {
  if (ids.size() <= 2) return ids.empty() ? LeavesId::none : join(ids.front(), ids.back());
  SmallVector<LeavesId, 16> distinct(ids.begin(), ids.end());
  sort_unique(distinct);
  if (distinct.size() <= 2) return join(distinct.front(), distinct.back());

  Leaves result;
  std::vector<Interval> ints;
  std::vector<Interval> fd;
  for (const LeavesId id : distinct) {
    const Leaves& part = (*this)[id];
    ints.insert(ints.end(), part.ints.intervals().begin(), part.ints.intervals().end());
    fd.insert(fd.end(), part.fd.intervals().begin(), part.fd.intervals().end());
    result.constants.insert(result.constants.end(), part.constants.begin(), part.constants.end());
    result.bound = bounds_->join(result.bound, part.bound);
    result.all |= part.all;
    result.compounds = std::max(result.compounds, part.compounds);
    result.dicts = std::max(result.dicts, part.dicts);
    result.dummies |= part.dummies;
  }
  result.ints = IntSet::covering(std::move(ints));
  result.fd = IntSet::covering(std::move(fd));
  return intern(std::move(result));
}

LeavesId LeavesTable::subtract(LeavesId a, LeavesId b) {
  if (a == LeavesId::none || b == LeavesId::none) return a;
  const Leaves& taken = (*this)[b];
  Leaves result = (*this)[a];
  result.ints = result.ints - taken.ints;
  if (taken.fd.includes(result.fd)) result.fd = {};
  if (includes_bound(taken, result)) result.bound = TypeId::none;
  result.all &= static_cast<uint8_t>(~taken.all);
  result.dummies &= ~taken.dummies;
  if (result.compounds <= taken.compounds) result.compounds = Rest::none;
  if (result.dicts <= taken.dicts) result.dicts = Rest::none;
  std::erase_if(result.constants, [&](ConstId constant) { return contains(b, constant); });
  return intern(std::move(result));  // This restores the instances of the variables that are left.
}

bool LeavesTable::includes(LeavesId outer, LeavesId inner) const {
  if (outer == inner || inner == LeavesId::none) return true;
  if ((kinds(inner) & ~kinds(outer)) != 0) return false;
  const Leaves& large = (*this)[outer];
  const Leaves& small = (*this)[inner];
  return (small.all & ~large.all) == 0 && (small.dummies & ~large.dummies) == 0 &&
         includes_bound(large, small) && small.compounds <= large.compounds &&
         small.dicts <= large.dicts && large.ints.includes(small.ints) &&
         large.fd.includes(small.fd) &&
         std::ranges::all_of(small.constants, [&](ConstId c) { return contains(outer, c); });
}

bool LeavesTable::contains(LeavesId id, ConstId constant) const {
  const Leaves& leaves = (*this)[id];
  const ConstKind kind = symbols_->kind(constant);
  if (kind == ConstKind::integer) return leaves.ints.contains(symbols_->value(constant));
  return (leaves.all & kind_bit(kind)) != 0 ||
         std::ranges::binary_search(leaves.constants, constant);
}

}  // namespace pltypes
