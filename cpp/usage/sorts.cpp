#include "usage/sorts.h"

namespace pltypes {

Sorts sorts_of(const Terms& terms, TermId term) {
  const Symbols& symbols = terms.symbols();
  if (terms.kind(term) == TermKind::variable) return kAllSorts;
  if (terms.kind(term) == TermKind::compound) {
    if (terms.functor(term) == FunctorId::cons) return kList;
    return symbols.is_dict(terms.functor(term)) ? kDict : kCompound;
  }
  switch (symbols.kind(terms.constant(term))) {
    case ConstKind::atom: return kAtom;
    case ConstKind::nil: return kList;
    case ConstKind::string:
    case ConstKind::letter: return kString;
    case ConstKind::blob: return kBlob;
    default: return kNumber;
  }
}

Sorts sorts_of(Types& types, TypeId type) {
  if (type == TypeId::any) return kAllSorts;
  Sorts sorts = 0;
  for (const auto& [basic, sort] : {std::pair(Basic::num, kNumber), std::pair(Basic::atom, kAtom),
                                    std::pair(Basic::string, kString),
                                    std::pair(Basic::dict, kDict), std::pair(Basic::blob, kBlob)}) {
    if (types.overlap(type, types.basic(basic))) sorts |= sort;
  }
  if (types.contains(type, ConstId::nil)) sorts |= kList;
  if (types.leaves(type).compounds != Rest::none) sorts |= kCompound | kList;
  for (const Alternative& form : types.alternatives(type)) {
    if (types.symbols().is_dict(form.functor)) continue;
    sorts |= form.functor == FunctorId::cons ? kList : kCompound;
  }
  return sorts;
}

std::vector<FunctorId> constructors_of(Types& types, TypeId type) {
  Symbols& symbols = types.symbols();
  std::vector<FunctorId> found;
  for (const ConstId constant : types.leaves(type).constants) {
    if (symbols.kind(constant) == ConstKind::atom) found.push_back(symbols.atom_functor(constant));
  }
  for (const Alternative& form : types.alternatives(type)) {
    if (!symbols.is_dict(form.functor)) found.push_back(form.functor);
  }
  std::ranges::sort(found, {}, [&](FunctorId one) {
    return std::pair(std::string_view(symbols.text(symbols.name(one))), symbols.arity(one));
  });
  return found;
}

}  // namespace pltypes
