#include "term/terms.h"

#include <algorithm>
#include <array>

namespace pltypes {

TermId Terms::add(const Node& node) {
  symbols_->heartbeat.beat();
  nodes_.push_back(node);
  return static_cast<TermId>(nodes_.size() - 1);
}

TermId Terms::make_variable(uint32_t number, Extent extent) {
  return add({nullptr, 0, number, extent, TermKind::variable, false});
}

TermId Terms::make_constant(ConstId constant, Extent extent) {
  return add({nullptr, 0, raw(constant), extent, TermKind::constant, true});
}

TermId Terms::make_compound(FunctorId functor, std::span<const TermId> args, Extent extent) {
  const bool ground = std::ranges::all_of(args, [&](TermId arg) { return is_ground(arg); });
  const auto arity = static_cast<uint32_t>(args.size());
  return add({args_.copy(args).data(), arity, raw(functor), extent, TermKind::compound, ground});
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

bool Terms::is(TermId term, std::string_view name, size_t arity) const {
  if (node(term).arity != arity) return false;
  const bool has_name = arity == 0 ? kind(term) == TermKind::constant &&
                                         symbols_->kind(constant(term)) == ConstKind::atom
                                   : !symbols_->is_dict(functor(term));
  return has_name && this->name(term) == name;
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
