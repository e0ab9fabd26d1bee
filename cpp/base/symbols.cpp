#include "base/symbols.h"

#include <algorithm>

#include "base/bytes.h"

namespace pltypes {

Symbols::Symbols() {
  constant(ConstKind::nil, "[]");
  functor("[|]", 2);
}

ConstId Symbols::constant(ConstKind kind, std::string_view text) {
  if (kind == ConstKind::nil) text = "[]";
  if (is_string(kind)) {
    const auto starts_character = [](unsigned char byte) { return (byte & 0xC0U) != 0x80U; };
    kind =
        std::ranges::count_if(text, starts_character) == 1 ? ConstKind::letter : ConstKind::string;
  }
  const uint64_t hash = hash_mix(digest_of(text), raw(kind));
  const auto known = constant_ids_.find(
      hash, [&](uint32_t id) { return kinds_[id] == kind && constants_[id].text == text; });
  if (known) return ConstId{*known};

  const auto id = static_cast<uint32_t>(constants_.size());
  Integer value = kind == ConstKind::integer ? Integer::parse(text) : Integer();
  constants_.emplace_back(Constant{std::string(text), std::move(value)});
  kinds_.push_back(kind);
  digests_.push_back(hash);
  constant_ids_.insert(hash, id);
  return ConstId{id};
}

ConstId Symbols::integer(const Integer& value) {
  const int64_t natural = value.small().value_or(-1);
  if (natural < 0) return constant(ConstKind::integer, value.to_string());
  const auto [id, is_new] = naturals_.insert(static_cast<uint64_t>(natural));
  if (is_new) *id = constant(ConstKind::integer, value.to_string());
  return *id;
}

FunctorId Symbols::functor(ConstId name, uint32_t arity) {
  const auto next = static_cast<FunctorId>(functors_.size());
  const auto [id, is_new] = functor_ids_.insert(pair_key(name, arity), next);
  if (is_new) functors_.push_back({name, arity, false, {}});
  return *id;
}

FunctorId Symbols::dict(std::span<const ConstId> sorted_keys) {
  const auto [key_set, is_new] = key_sets_.intern(sorted_keys);
  if (is_new) {
    dicts_.push_back(static_cast<FunctorId>(functors_.size()));
    const auto arity = static_cast<uint32_t>(sorted_keys.size() + 1);
    functors_.push_back({atom("dict"), arity, true, key_sets_[key_set]});
  }
  return dicts_[key_set];
}

Digest Symbols::digest(FunctorId functor) const {
  Digest sum = hash_step(digest(name(functor)), arity(functor));
  for (const ConstId key : keys(functor)) sum += hash_step(1, digest(key));
  return sum;
}

SmallVector<uint32_t, 8> Symbols::stable_positions(FunctorId functor) const {
  SmallVector<uint32_t, 8> positions;
  for (uint32_t i = 0; i < arity(functor); ++i) positions.push_back(i);
  if (is_dict(functor)) {
    std::ranges::sort(std::span(positions).subspan(1), {},
                      [&](uint32_t i) { return digest(keys(functor)[i - 1]); });
  }
  return positions;
}

}  // namespace pltypes
