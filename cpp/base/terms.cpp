#include "base/terms.h"

#include <algorithm>
#include <array>
#include <stdexcept>

namespace pltypes {

TermId Terms::add(Node node, Extent extent) {
  symbols_->heartbeat.beat();
  extents_.emplace_back(extent);
  nodes_.emplace_back(node);
  return static_cast<TermId>(nodes_.size() - 1);
}

TermId Terms::make_variable(uint32_t number, Extent extent) {
  return add({nullptr, number, 0, raw(TermKind::variable), 0}, extent);
}

TermId Terms::make_constant(ConstId constant, Extent extent) {
  return add({nullptr, raw(constant), 0, raw(TermKind::constant), 1}, extent);
}

TermId Terms::make_compound(FunctorId functor, std::span<const TermId> args, Extent extent) {
  if (args.size() >> kArityBits != 0) throw std::length_error("a term has too many arguments");
  const bool ground = std::ranges::all_of(args, [&](TermId arg) { return is_ground(arg); });
  const auto arity = static_cast<uint32_t>(args.size());
  return add({args_.copy(args).data(), raw(functor), arity, raw(TermKind::compound), raw(ground)},
             extent);
}

TermId Terms::make(std::string_view name, std::initializer_list<TermId> args, Extent extent) {
  if (args.size() == 0) return make_constant(symbols_->atom(name), extent);
  const FunctorId functor = symbols_->functor(name, static_cast<uint32_t>(args.size()));
  return make_compound(functor, {args.begin(), args.size()}, extent);
}

TermId Terms::make_integer(const Integer& value) { return make_constant(symbols_->integer(value)); }

TermId Terms::make_string(std::string_view text) {
  return make_constant(symbols_->constant(ConstKind::string, text));
}

TermId Terms::make_list(std::span<const TermId> elements) {
  TermId list = make_constant(ConstId::nil);
  for (size_t i = elements.size(); i-- > 0;) {
    list = make_compound(FunctorId::cons, std::array{elements[i], list});
  }
  return list;
}

std::string_view Terms::name(TermId term) const {
  if (kind(term) == TermKind::compound) return symbols_->text(symbols_->name(functor(term)));
  if (kind(term) == TermKind::constant && symbols_->kind(constant(term)) == ConstKind::atom) {
    return symbols_->text(constant(term));
  }
  return {};
}

bool Terms::has_name(TermId term, std::string_view name) const {
  if (kind(term) == TermKind::variable) return false;
  if (kind(term) == TermKind::constant) {
    return symbols_->kind(constant(term)) == ConstKind::atom &&
           symbols_->text(constant(term)) == name;
  }
  return !args(term).empty() && !symbols_->is_dict(functor(term)) &&
         symbols_->text(symbols_->name(functor(term))) == name;
}

std::vector<TermId> Terms::elements(TermId list) const {
  std::vector<TermId> result;
  for (; kind(list) == TermKind::compound && functor(list) == FunctorId::cons;
       list = args(list)[1]) {
    result.push_back(args(list)[0]);
  }
  return result;
}

}  // namespace pltypes
