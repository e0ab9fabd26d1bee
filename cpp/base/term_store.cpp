#include "base/term_store.h"

#include <algorithm>

#include "base/small_vector.h"
#include "base/terms.h"

namespace pltypes {

static_assert(static_cast<int>(TermStore::Kind::integer) == static_cast<int>(ConstKind::integer));

namespace {

Extent extent_of(TermStore::Place place) { return {place.from, place.to}; }

}  // namespace

TermStore::Symbol TermStore::symbol(Kind kind, std::string_view text) {
  Symbols& symbols = terms_->symbols();
  return static_cast<Symbol>(
      kind == Kind::nil ? symbols.nil() : symbols.constant(static_cast<ConstKind>(kind), text));
}

TermStore::Symbol TermStore::integer(int64_t value) {
  return static_cast<Symbol>(terms_->symbols().integer(value));
}

TermStore::Term TermStore::constant(Symbol symbol, Place place) {
  return static_cast<Term>(terms_->make_constant(ConstId{symbol}, extent_of(place)));
}

TermStore::Term TermStore::variable(uint32_t number, Place place) {
  return static_cast<Term>(terms_->make_variable(number, extent_of(place)));
}

TermStore::Term TermStore::compound(Symbol name, const Term* args, size_t arity, Place place) {
  SmallVector<TermId, 8> children(arity);
  std::transform(args, args + arity, children.begin(), [](Term arg) { return TermId{arg}; });
  const FunctorId functor = terms_->symbols().functor(ConstId{name}, arity);
  return static_cast<Term>(terms_->make_compound(functor, children, extent_of(place)));
}

TermStore::Term TermStore::dict(Term tag, std::vector<std::pair<Symbol, Term>> fields,
                                Place place) {
  std::sort(fields.begin(), fields.end());
  std::vector<ConstId> keys;
  std::vector<TermId> args{TermId{tag}};
  for (const auto& [key, value] : fields) {
    keys.push_back(ConstId{key});
    args.push_back(TermId{value});
  }
  return static_cast<Term>(
      terms_->make_compound(terms_->symbols().dict(keys), args, extent_of(place)));
}

TermStore::Kind TermStore::kind(Term term) const {
  const Terms& terms = *terms_;
  if (terms.kind(TermId{term}) == TermKind::variable) return Kind::variable;
  if (terms.kind(TermId{term}) == TermKind::constant) return kind_of_symbol(name(term));
  return terms.symbols().is_dict(terms.functor(TermId{term})) ? Kind::dict : Kind::compound;
}

TermStore::Symbol TermStore::name(Term term) const {
  const Terms& terms = *terms_;
  const TermId id{term};
  return static_cast<Symbol>(terms.kind(id) == TermKind::constant
                                 ? terms.constant(id)
                                 : terms.symbols().name(terms.functor(id)));
}

TermStore::Kind TermStore::kind_of_symbol(Symbol symbol) const {
  return static_cast<Kind>(terms_->symbols().kind(ConstId{symbol}));
}

std::string_view TermStore::text(Symbol symbol) const {
  return terms_->symbols().text(ConstId{symbol});
}

size_t TermStore::arity(Term term) const { return terms_->args(TermId{term}).size(); }

TermStore::Term TermStore::argument(Term term, size_t position) const {
  return static_cast<Term>(terms_->args(TermId{term})[position]);
}

}  // namespace pltypes
