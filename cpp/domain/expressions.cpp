#include "domain/expressions.h"

#include "domain/basic_names.h"

namespace pltypes {

using Kind = Expression::Kind;

ExpressionId Expressions::make(Kind kind, uint32_t symbol, std::span<const ExpressionId> parts) {
  std::vector<ExpressionId> spelling(parts.begin(), parts.end());
  spelling.push_back(ExpressionId{raw(kind)});
  spelling.push_back(ExpressionId{symbol});
  const auto [id, is_new] = spellings_.intern(spelling);
  if (is_new) {
    uint64_t parameters = kind == Kind::parameter ? uint64_t{1} << symbol : 0;
    for (const ExpressionId part : parts) parameters |= (*this)[part].parameters;
    expressions_.push_back({kind, symbol, spellings_[id].first(parts.size()), parameters});
  }
  return ExpressionId{id};
}

ExpressionId Expressions::compile(TermId term) {
  if (const ExpressionId* known = compiled_.find(raw(term))) return *known;
  std::vector<TermId> pending{term};
  std::vector<ExpressionId> parts;
  while (!pending.empty()) {
    const TermId next = pending.back();
    parts.clear();
    for (const TermId part : parts_of(next)) {
      if (const ExpressionId* known = compiled_.find(raw(part))) {
        parts.push_back(*known);
      } else {
        pending.push_back(part);
      }
    }
    if (pending.back() == next) {
      compiled_[raw(next)] = assemble(next, parts);
      pending.pop_back();
    }
  }
  return compiled_[raw(term)];
}

std::vector<TermId> Expressions::parts_of(TermId term) const {
  if (terms_->is(term, "constrained", 1)) return {terms_->args(term)[0]};
  const bool has_parts = terms_->is(term, "term", 2) || terms_->is(term, "named", 2) ||
                         terms_->is(term, "or", 1) || terms_->is(term, "and", 1);
  return has_parts ? terms_->elements(terms_->args(term).back()) : std::vector<TermId>();
}

ExpressionId Expressions::assemble(TermId term, std::span<const ExpressionId> parts) {
  Symbols& symbols = terms_->symbols();
  if (terms_->is(term, "or", 1)) return make(Kind::either, 0, parts);
  if (terms_->is(term, "and", 1)) return make(Kind::both, 0, parts);
  if (terms_->is(term, "constrained", 1)) return make(Kind::constrained, 0, parts);
  const std::span<const TermId> args = terms_->args(term);
  if (!args.empty() && terms_->kind(args[0]) == TermKind::constant) {
    const ConstId first = terms_->constant(args[0]);
    if (terms_->is(term, "const", 1)) return make(Kind::type, raw(types_->constant(first)));
    if (terms_->is(term, "named", 2)) return make(Kind::named, raw(first), parts);
    if (terms_->is(term, "term", 2)) {
      return make(Kind::term, raw(symbols.functor(first, static_cast<uint32_t>(parts.size()))),
                  parts);
    }
    const int64_t number = symbols.value(first).small().value_or(-1);
    if (terms_->is(term, "param", 1) && number >= 0 && number < kMostParameters) {
      return make(Kind::parameter, static_cast<uint32_t>(number));
    }
  }
  return make(Kind::type, raw(simple_type(term)));
}

TypeId Expressions::simple_type(TermId term) {
  if (terms_->is(term, "between", 2)) return types_->ints(range_of(term));
  if (terms_->is(term, "fd", 2)) return types_->fd(range_of(term));
  if (terms_->is(term, "none", 0)) return TypeId::none;
  if (terms_->is(term, "$letter", 0)) return types_->basic(Basic::letter);
  for (const auto& [name, type] : kBasicNames) {
    if (terms_->is(term, name, 0)) return types_->basic(type);
  }
  return TypeId::any;
}

IntSet Expressions::range_of(TermId term) const {
  const auto bound = [&](TermId end) -> std::optional<Integer> {
    const Symbols& symbols = terms_->symbols();
    if (terms_->kind(end) != TermKind::constant ||
        symbols.kind(terms_->constant(end)) != ConstKind::integer) {
      return std::nullopt;
    }
    return symbols.value(terms_->constant(end));
  };
  const std::span<const TermId> ends = terms_->args(term);
  if (terms_->is(ends[0], "sup", 0) || terms_->is(ends[1], "inf", 0)) return {};
  return IntSet::range(bound(ends[0]), bound(ends[1]));
}

}  // namespace pltypes
