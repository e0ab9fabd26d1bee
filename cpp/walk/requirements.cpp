#include "walk/requirements.h"

#include <algorithm>
#include <cctype>

#include "budgets.h"
#include "walk/intrinsics.h"

namespace pltypes {
namespace {

// A variable within a term, at a place where the type has none.
std::optional<Complaint> unbound_within(Walk& walk, CellId term, TypeId type) {
  struct Part {
    CellId cell;
    TypeId expected;
  };
  SmallVector<Part, 8> pending{{term, type}};
  for (size_t step = 0; !pending.empty() && step < kExpressionSteps; ++step) {
    const auto [cell, expected] = pending.back();
    pending.pop_back();
    if (walk.store.is_unbound(cell) && !walk.types.may_be_variable(expected))
      return unbound(cell, expected);
    const std::optional<FunctorId> functor = walk.store.functor(cell);
    const auto children = functor ? walk.types.arguments(expected, *functor) : std::nullopt;
    for (size_t i = children ? children->size() : 0; children && i-- > 0;) {
      if ((*children)[i] != TypeId::any)
        pending.push_back({walk.store.child(cell, i), (*children)[i]});
    }
  }
  return std::nullopt;
}

// If an argument must have a type while another is unbound, then it is the input, and needs to be
// bound as far as that type.
void remark_on_input(Walk& walk, const Goal& goal, const Raises& line) {
  const Terms& terms = walk.context.terms;
  std::optional<size_t> input;
  bool has_output = false;
  for (size_t i = 0; i < goal.args.size(); ++i) {
    if (terms.is(line.patterns[i], "not", 1) && !input && walk.store.functor(goal.args[i])) {
      input = i;
    } else if (terms.is(line.patterns[i], "var", 0) && walk.store.is_plain_variable(goal.args[i])) {
      has_output = true;
    } else if (!terms.is(line.patterns[i], "any", 0)) {
      return;
    }
  }
  if (!input || !has_output) return;
  const TypeId type = walk.context.definitions.instantiate(terms.args(line.patterns[*input])[0]);
  if (const auto complaint = unbound_within(walk, goal.args[*input], type)) walk.remark(*complaint);
}

// Any atom may be an alias, but not in a program that makes none; and a library would not choose
// one that reads like a message.
bool is_no_alias(Walk& walk, CellId stream) {
  const Symbols& symbols = walk.context.symbols;
  const std::optional<ConstId> name = walk.store.constant(stream);
  if (!name || symbols.kind(*name) != ConstKind::atom || walk.context.mentions.has_flag("alias") ||
      walk.context.resolver.is_opaque(walk.clause().module))
    return false;
  const std::string& text = symbols.text(*name);
  return std::any_of(text.begin(), text.end(), [](unsigned char c) {
    return std::isspace(c) != 0 || c == ':' || c == '=' || c == '~';
  });
}

}  // namespace

void remark_on_arguments(Walk& walk, const Goal& goal) {
  Context& context = walk.context;
  const Terms& terms = context.terms;
  const Predicate& predicate = context.program[goal.predicate];
  // A library predicate may bind what a built-in would reject.
  if (predicate.module != context.program.system()) return;
  if (!predicate.table.empty() && goal.args.size() > 1 && is_no_alias(walk, goal.args[0])) {
    const TermId first = predicate.table[0].success[0];
    const std::string_view key =
        terms.is(first, "named", 2) ? terms.name(terms.args(first)[0]) : "";
    if (key == "stream/0" || key == "output_sink/0") {
      walk.remark({"existence_error", "no_stream", {goal.args[0]}});
    }
  }
  for (const Raises& line : predicate.raises) remark_on_input(walk, goal, line);
  for (const std::vector<TermId>& line : predicate.requirements) {
    for (size_t i = 0; i < line.size(); ++i) {
      if (!terms.is(line[i], "bound", 1)) continue;
      const TypeId type = context.definitions.instantiate(terms.args(line[i])[0]);
      if (const auto complaint = unbound_within(walk, goal.args[i], type)) walk.remark(*complaint);
    }
  }
}

}  // namespace pltypes
