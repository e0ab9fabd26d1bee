#include "program/meta_predicates.h"

#include <unordered_map>

namespace pltypes {
namespace {

// A letter for each argument, as far as the last one that is called:
//
//   -  data          0 to 3  a closure that gets so many arguments      n  one that gets the rest
//   g  grammar body  c       a goal whose exceptions may be caught      l  a goal that runs later
//   u  a goal whose bindings are undone
struct Row {
  size_t least_arity;
  size_t most_arity;
  std::string_view letters;
};

const std::unordered_map<std::string_view, Row>& standard_meta_predicates() {
  static const std::unordered_map<std::string_view, Row> rows{
      {"$", {1, 1, "0"}},
      {"^", {2, 2, "-0"}},
      {"aggregate_all", {3, 3, "-u"}},
      {"assertion", {1, 1, "l"}},
      {"bagof", {3, 3, "-0"}},
      {"call", {1, 11, "n"}},
      {"call_cleanup", {2, 2, "00"}},
      {"catch", {3, 3, "c-l"}},
      {"catch_with_backtrace", {3, 3, "c-l"}},
      {"convlist", {3, 3, "2"}},
      {"exclude", {3, 3, "1"}},
      {"findall", {3, 4, "-u"}},
      {"foldl", {4, 7, "n"}},
      {"forall", {2, 2, "uu"}},
      {"freeze", {2, 2, "-l"}},
      {"ignore", {1, 1, "0"}},
      {"include", {3, 3, "1"}},
      {"limit", {2, 2, "-0"}},
      {"maplist", {2, 7, "n"}},
      {"not", {1, 1, "u"}},
      {"once", {1, 1, "0"}},
      {"partition", {4, 4, "1"}},
      {"phrase", {2, 3, "g"}},
      {"predsort", {3, 3, "3"}},
      {"setof", {3, 3, "-0"}},
      {"setup_call_cleanup", {3, 3, "000"}},
      {"time", {1, 1, "0"}},
      {"when", {2, 2, "-l"}},
      {"with_mutex", {2, 2, "-0"}},
      {"with_output_to", {2, 2, "-0"}},
  };
  return rows;
}

}  // namespace

Control control_of(std::string_view name, size_t arity) {
  using enum Control;
  if (arity == 2) {
    if (name == ",") return conjunction;
    if (name == ";" || name == "|") return disjunction;
    return name == "->" || name == "*->" ? if_then : none;
  }
  if (arity == 1) return name == "\\+" ? negation : none;
  if (arity != 0) return none;
  if (name == "!" || name == "$") return cut;
  if (name == "fail" || name == "false") return falsity;
  return name == "true" ? truth : none;
}

std::optional<MetaPredicate> MetaPredicate::of(const Terms& terms, TermId goal) {
  const size_t arity = terms.args(goal).size();
  const auto row = standard_meta_predicates().find(terms.name(goal));
  if (row == standard_meta_predicates().end() || arity < row->second.least_arity ||
      arity > row->second.most_arity) {
    return std::nullopt;
  }
  return MetaPredicate(row->second.letters, arity);
}

MetaArgument MetaPredicate::operator[](size_t position) const {
  using enum MetaArgument::Role;
  switch (const char letter = position < letters_.size() ? letters_[position] : '-') {
    case '-': return {};
    case 'g': return {grammar, 2};
    case 'n': return {closure, static_cast<uint8_t>(arity_ - 1)};
    case 'c': return {.role = closure, .is_caught = true};
    case 'l': return {.role = closure, .is_later = true};
    case 'u': return {.role = closure, .is_undone = true};
    default: return {closure, static_cast<uint8_t>(letter - '0')};
  }
}

MetaArgument declared_argument(const Terms& terms, TermId mode) {
  using enum MetaArgument::Role;
  if (terms.is(mode, "closure", 1)) {
    return {closure, static_cast<uint8_t>(digit_of(terms, terms.args(mode)[0]).value_or(0))};
  }
  if (const auto extra = digit_of(terms, mode)) return {closure, static_cast<uint8_t>(*extra)};
  if (terms.is(mode, "^", 0)) return {existential};
  if (terms.is(mode, "//", 0)) return {grammar, 2};
  if (terms.is(mode, ":", 0)) return {qualified};
  return {terms.is(mode, "escapes", 0) ? escaping : data};
}

std::optional<uint32_t> digit_of(const Terms& terms, TermId term) {
  if (terms.kind(term) != TermKind::constant) return std::nullopt;
  const ConstId constant = terms.constant(term);
  if (terms.symbols().kind(constant) != ConstKind::integer) return std::nullopt;
  const int64_t value = terms.symbols().value(constant).small().value_or(-1);
  if (value < 0 || value > 9) return std::nullopt;
  return value;
}

}  // namespace pltypes
