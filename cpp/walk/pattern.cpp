#include "walk/pattern.h"

#include <algorithm>

#include "budgets.h"

namespace pltypes {

size_t PatternHash::operator()(const Pattern& pattern) const {
  uint64_t hash = 0;
  for (const Slot& slot : pattern) hash = hash_step(hash, pair_key(slot.unbound, slot.type));
  return hash_mix(hash, pattern.size());
}

bool includes(Types& types, const Pattern& outer, const Pattern& inner) {
  return std::equal(outer.begin(), outer.end(), inner.begin(), [&](const Slot& a, const Slot& b) {
    return a.unbound ? a == b : types.includes(a.type, b.type);
  });
}

bool same_mode(const Pattern& a, const Pattern& b) {
  return std::equal(a.begin(), a.end(), b.begin(),
                    [](const Slot& x, const Slot& y) { return x.unbound == y.unbound; });
}

bool has_new_value(Types& types, const Pattern& older, const Pattern& newer) {
  const auto is_one_term = [&](TypeId whole) {
    SmallVector<TypeId, 16> pending{whole};
    for (size_t size = 0; size < kUnrolledSize && !pending.empty(); ++size) {
      const TypeId type = pending.back();
      pending.pop_back();
      if (types.single_constant(type)) continue;
      const auto forms = types.alternatives(type);
      if (forms.size() != 1 || types.compound(forms[0].functor, forms[0].children) != type)
        return false;
      pending.insert(pending.end(), forms[0].children.begin(), forms[0].children.end());
    }
    return pending.empty();
  };
  return !std::equal(older.begin(), older.end(), newer.begin(),
                     [&](const Slot& a, const Slot& b) { return a == b || !is_one_term(b.type); });
}

Pattern join(Types& types, std::span<const Pattern> patterns) {
  Pattern joined = patterns.front();
  if (patterns.size() == 1) return joined;
  SmallVector<TypeId, 16> column;
  for (size_t i = 0; i < joined.size(); ++i) {
    column.clear();
    for (const Pattern& pattern : patterns) {
      column.push_back(pattern[i].type);
      joined[i].unbound = joined[i].unbound && pattern[i] == joined[i];
    }
    joined[i].type = types.join(column);
  }
  return joined;
}

Pattern widen(Types& types, const Pattern& older, const Pattern& newer, Rung rung) {
  Pattern wider = older;
  for (size_t i = 0; i < wider.size(); ++i) {
    if (older[i] == newer[i]) continue;
    wider[i].unbound = false;
    if (!types.includes(older[i].type, newer[i].type)) {
      wider[i].type = types.widen(older[i].type, newer[i].type, rung);
    }
  }
  return wider;
}

Rung rung_of_round(size_t round) {
  if (round >= kCollapseRound) return Rung::collapse;
  if (round >= kMergeRound) return Rung::merge;
  return round >= kShortenRound ? Rung::shorten : Rung::join;
}

}  // namespace pltypes
