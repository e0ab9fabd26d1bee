#include "program/goal_arguments.h"

#include <unordered_map>

namespace pltypes {

std::string_view goal_arguments(const Terms& terms, TermId goal) {
  struct Shape {
    size_t least_arity;
    size_t most_arity;
    std::string_view arguments;
  };
  static const std::unordered_map<std::string_view, Shape> shapes{
      {",", {2, 2, "00"}},
      {";", {2, 2, "00"}},
      {"|", {2, 2, "00"}},
      {"->", {2, 2, "00"}},
      {"*->", {2, 2, "00"}},
      {"\\+", {1, 1, "0"}},
      {"$", {1, 1, "0"}},
      {":", {2, 2, "-0"}},
      {"^", {2, 2, "-0"}},
      {">>", {2, 2, "-0"}},
      {"not", {1, 1, "0"}},
      {"once", {1, 1, "0"}},
      {"ignore", {1, 1, "0"}},
      {"time", {1, 1, "0"}},
      {"assertion", {1, 1, "0"}},
      {"forall", {2, 2, "00"}},
      {"findall", {3, 4, "-0"}},
      {"bagof", {3, 3, "-0"}},
      {"setof", {3, 3, "-0"}},
      {"aggregate_all", {3, 3, "-0"}},
      {"catch", {3, 3, "0-0"}},
      {"catch_with_backtrace", {3, 3, "0-0"}},
      {"call_cleanup", {2, 2, "00"}},
      {"setup_call_cleanup", {3, 3, "000"}},
      {"with_mutex", {2, 2, "-0"}},
      {"with_output_to", {2, 2, "-0"}},
      {"limit", {2, 2, "-0"}},
      {"freeze", {2, 2, "-0"}},
      {"when", {2, 2, "-0"}},
      {"call", {1, 11, "c"}},
      {"maplist", {2, 7, "c"}},
      {"foldl", {4, 7, "c"}},
      {"include", {3, 3, "c"}},
      {"exclude", {3, 3, "c"}},
      {"partition", {4, 4, "c"}},
      {"convlist", {3, 3, "c"}},
      {"predsort", {3, 3, "c"}},
      {"phrase", {2, 3, "g"}},
  };
  const size_t arity = terms.args(goal).size();
  if (arity == 0) return {};
  const auto shape = shapes.find(terms.name(goal));
  if (shape == shapes.end()) return {};
  if (arity < shape->second.least_arity || arity > shape->second.most_arity) return {};
  return shape->second.arguments;
}

TermId first_goal(const Terms& terms, TermId body) {
  for (;;) {
    const std::string_view name = terms.name(body);
    const size_t position = goal_arguments(terms, body).find('0');
    const bool is_deferred = name == "freeze" || name == "when" || name == ">>" ||
                             name == "assertion" || name.starts_with("catch");
    if (position == std::string_view::npos || is_deferred) return body;
    body = terms.args(body)[position];
  }
}

uint32_t closure_arguments(const Terms& terms, TermId goal) {
  const std::string_view name = terms.name(goal);
  if (name == "include" || name == "exclude" || name == "partition") return 1;
  return static_cast<uint32_t>(terms.args(goal).size() - (name == "predsort" ? 0 : 1));
}

std::optional<uint32_t> closure_mode(const Terms& terms, TermId mode) {
  if (terms.kind(mode) != TermKind::constant) return std::nullopt;
  const ConstId constant = terms.constant(mode);
  if (terms.symbols().kind(constant) != ConstKind::integer) return std::nullopt;
  const int64_t value = terms.symbols().value(constant).small().value_or(-1);
  if (value < 0 || value > 9) return std::nullopt;
  return value;
}

}  // namespace pltypes
