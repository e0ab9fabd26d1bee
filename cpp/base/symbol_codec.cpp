#include "base/symbol_codec.h"

#include <algorithm>
#include <numeric>

#include "budgets.h"

namespace pltypes {

bool is_decimal(std::string_view text) {
  if (text == "0") return true;
  if (text.starts_with('-')) text.remove_prefix(1);
  return !text.empty() && text.front() != '0' &&
         text.find_first_not_of("0123456789") == std::string_view::npos;
}

bool SymbolWriter::introduces(FlatMap<uint32_t>& numbers, uint32_t symbol) {
  const auto [known, is_new] = numbers.insert(symbol, static_cast<uint32_t>(numbers.size()));
  number(*known);
  return is_new;
}

void SymbolWriter::constant(ConstId constant) {
  if (!introduces(constants_, raw(constant))) return;
  number(raw(symbols_.kind(constant)));
  text(symbols_.text(constant));
}

void SymbolWriter::functor(FunctorId functor) {
  if (!introduces(functors_, raw(functor))) return;
  flag(symbols_.is_dict(functor));
  if (symbols_.is_dict(functor)) {
    number(symbols_.keys(functor).size());
    for (const ConstId key : symbols_.in_stable_order(symbols_.keys(functor))) constant(key);
  } else {
    constant(symbols_.name(functor));
    number(symbols_.arity(functor));
  }
}

ConstId SymbolReader::constant() {
  const uint32_t index = below(constants_.size() + 1);
  if (index == constants_.size()) {
    const auto kind = static_cast<ConstKind>(below(raw(ConstKind::integer) + 1));
    const std::string_view spelling = text();
    require_intact(kind != ConstKind::integer || is_decimal(spelling));
    constants_.push_back(symbols_.constant(kind, spelling));
  }
  return constants_[index];
}

const SymbolReader::Functor& SymbolReader::functor() {
  const uint32_t index = below(functors_.size() + 1);
  if (index < functors_.size()) return functors_[index];
  if (flag()) return functors_.emplace_back(dict());
  const ConstId name = constant();
  return functors_.emplace_back(Functor{symbols_.functor(name, below(kCachedArity)), {}});
}

SymbolReader::Functor SymbolReader::dict() {
  std::vector<ConstId> keys(count());
  for (ConstId& key : keys) key = constant();
  std::vector<uint32_t> places(keys.size() + 1);
  std::iota(places.begin(), places.end(), 0);
  std::sort(places.begin() + 1, places.end(),
            [&](uint32_t a, uint32_t b) { return keys[a - 1] < keys[b - 1]; });
  std::sort(keys.begin(), keys.end());
  require_intact(std::adjacent_find(keys.begin(), keys.end()) == keys.end());
  return {symbols_.dict(keys), std::move(places)};
}

}  // namespace pltypes
