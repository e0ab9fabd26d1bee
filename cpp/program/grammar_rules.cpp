#include "program/grammar_rules.h"

#include "budgets.h"

namespace pltypes {
namespace {

bool is_constant_of(const Terms& terms, TermId term, ConstKind kind) {
  return terms.kind(term) == TermKind::constant &&
         terms.symbols().kind(terms.constant(term)) == kind;
}

bool is_text(const Terms& terms, TermId term) {
  return terms.kind(term) == TermKind::constant &&
         is_string(terms.symbols().kind(terms.constant(term)));
}

bool is_terminal(const Terms& terms, TermId body) {
  return terms.is(body, "[|]", 2) || is_constant_of(terms, body, ConstKind::nil) ||
         is_text(terms, body);
}

std::vector<TermId> character_codes(Terms& terms, std::string_view utf8) {
  std::vector<TermId> codes;
  for (size_t at = 0; at < utf8.size();) {
    const auto lead = static_cast<unsigned char>(utf8[at++]);
    size_t trailing = 0;
    for (const unsigned threshold : {0xC0U, 0xE0U, 0xF0U}) trailing += lead >= threshold ? 1 : 0;
    uint32_t code = trailing == 0 ? lead : lead & (0x3FU >> trailing);
    for (; trailing > 0 && at < utf8.size(); --trailing) {
      code = (code << 6U) | (static_cast<unsigned char>(utf8[at++]) & 0x3FU);
    }
    codes.push_back(terms.make_integer(code));
  }
  return codes;
}

}  // namespace

bool GrammarTranslator::is_composite(const Terms& terms, TermId body) {
  return is_terminal(terms, body) || joins_goals(control_of(terms, body)) ||
         terms.is(body, "{}", 1) || terms.is(body, "{}", 0) || terms.is(body, "!", 0);
}

std::optional<GrammarTranslator::Rule> GrammarTranslator::rule(TermId head, TermId body) {
  const TermId from = fresh();
  const TermId to = fresh();
  const bool pushes_back = terms_.is(head, ",", 2);
  const auto translated = extended(pushes_back ? terms_.args(head)[0] : head, from, to);
  if (!translated) return std::nullopt;
  if (!pushes_back) return Rule{*translated, translate(body, from, to, 0)};
  const TermId rest = fresh();
  return Rule{*translated, terms_.make(",", {translate(body, from, rest, 0),
                                             translate(terms_.args(head)[1], to, rest, 0)})};
}

TermId GrammarTranslator::translate(TermId body, TermId from, TermId to, size_t depth) {
  const Extent extent = terms_.extent(body);
  const auto args = terms_.args(body);
  if (depth > kTranslationDepth || terms_.kind(body) == TermKind::variable) {
    return terms_.make("$pltypes_phrase", {body, from, to}, extent);
  }
  if (is_terminal(terms_, body)) return terminals(body, from, to);
  const Control control = control_of(terms_, body);
  if (control == Control::conjunction) return sequence(body, from, to, depth);
  if (control == Control::disjunction) {
    return terms_.make(
        ";", {translate(args[0], from, to, depth + 1), translate(args[1], from, to, depth + 1)});
  }
  if (control == Control::if_then) {
    const TermId middle = fresh();
    return terms_.make(terms_.name(body), {translate(args[0], from, middle, depth + 1),
                                           translate(args[1], middle, to, depth + 1)});
  }
  if (control == Control::negation) {
    return then_same(terms_.make("\\+", {translate(args[0], from, fresh(), depth + 1)}, extent),
                     from, to);
  }
  if (terms_.is(body, "{}", 1)) return then_same(args[0], from, to);
  if (terms_.is(body, "{}", 0)) return terms_.make("=", {from, to});
  if (terms_.is(body, "!", 0)) return then_same(body, from, to);
  if (terms_.is(body, ":", 2)) {
    return terms_.make(":", {args[0], translate(args[1], from, to, depth + 1)}, extent);
  }
  return extended(body, from, to).value_or(body);
}

TermId GrammarTranslator::sequence(TermId body, TermId from, TermId to, size_t depth) {
  const std::vector<TermId> parts = conjuncts(terms_, body);
  std::optional<TermId> goals;
  for (size_t i = parts.size(); i-- > 0;) {
    const TermId start = i == 0 ? from : fresh();
    const TermId goal = translate(parts[i], start, to, depth + 1);
    goals = goals ? terms_.make(",", {goal, *goals}) : goal;
    to = start;
  }
  return goals.value_or(body);
}

TermId GrammarTranslator::terminals(TermId list, TermId from, TermId to) {
  const Extent extent = terms_.extent(list);
  std::vector<TermId> elements;
  if (is_text(terms_, list)) {
    elements = character_codes(terms_, terms_.symbols().text(terms_.constant(list)));
  } else {
    TermId tail = list;
    for (; terms_.is(tail, "[|]", 2); tail = terms_.args(tail)[1]) {
      elements.push_back(terms_.args(tail)[0]);
    }
    if (!is_constant_of(terms_, tail, ConstKind::nil)) {
      return terms_.make("$pltypes_phrase", {list, from, to}, extent);
    }
  }
  for (size_t i = elements.size(); i-- > 0;) to = terms_.make("[|]", {elements[i], to}, extent);
  return terms_.make("=", {from, to}, extent);
}

std::optional<TermId> GrammarTranslator::extended(TermId non_terminal, TermId from, TermId to) {
  const auto given = terms_.args(non_terminal);
  if (terms_.is(non_terminal, ":", 2) && !terms_.is(given[1], ":", 2)) {
    const auto inner = extended(given[1], from, to);
    if (!inner) return std::nullopt;
    return terms_.make(":", {given[0], *inner}, terms_.extent(non_terminal));
  }
  const auto functor = callable_functor(terms_, non_terminal);
  if (!functor) return std::nullopt;
  std::vector<TermId> args(given.begin(), given.end());
  args.insert(args.end(), {from, to});
  Symbols& symbols = terms_.symbols();
  return terms_.make_compound(symbols.functor(symbols.name(*functor), args.size()), args,
                              terms_.extent(non_terminal));
}

TermId GrammarTranslator::then_same(TermId goal, TermId from, TermId to) {
  return terms_.make(",", {goal, terms_.make("=", {to, from})});
}

}  // namespace pltypes
