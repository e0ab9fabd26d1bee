// Lowers the built-ins that call goals, and exceptions.
#include <algorithm>

#include "backward/lowering.h"
#include "program/grammar_rules.h"
#include "walk/walk.h"

namespace pltypes {

Lowering::Handler Lowering::meta_call_handler(std::string_view key) {
  static const std::unordered_map<std::string_view, Handler> handlers{
      {"system:call", &Lowering::call_closure},
      {"yall:>>", &Lowering::lambda},
      {"system:phrase", &Lowering::phrase},
      {"system:call_dcg", &Lowering::phrase},
      {"system:$pltypes_phrase", &Lowering::phrase},
      {"system:$pltypes_phrase_lists", &Lowering::phrase},
      {"system:findall", &Lowering::all_solutions},
      {"system:bagof", &Lowering::all_solutions},
      {"system:setof", &Lowering::all_solutions},
      {"system:catch", &Lowering::catch_errors},
      {"system:catch_with_backtrace", &Lowering::catch_errors},
      {"system:throw", &Lowering::throw_ball},
      {"system:$pltypes_later", &Lowering::later},
  };
  const auto found = handlers.find(key);
  return found == handlers.end() ? nullptr : found->second;
}

bool Lowering::call_closure(const Goal& goal) {
  if (goal.args.empty()) return false;
  lower_called(goal.args[0], goal.module, std::span(goal.args).subspan(1));
  return true;
}

// A lambda is copied for each call, but for the variables in front of its `/`. If library(yall)
// happens to be loaded before it, it is compiled, and the others start unbound instead.
bool Lowering::lambda(const Goal& goal) {
  if (goal.args.size() < 2) return false;
  TermId parameters = goal.args[0];
  Variables shared;
  if (terms_.is(parameters, "/", 2)) {
    const TermId free = terms_.args(parameters)[0];
    if (!terms_.is(free, "{}", 1) && !terms_.is(free, "{}", 0)) return false;
    shared = variables_of(terms_, free);
    parameters = terms_.args(parameters)[1];
  }
  TermId end = parameters;
  while (terms_.is(end, "[|]", 2)) end = terms_.args(end)[1];
  const auto given = std::span(goal.args).subspan(2);
  if (terms_.kind(end) != TermKind::constant || terms_.constant(end) != ConstId::nil ||
      terms_.elements(parameters).size() > given.size())
    return false;

  // A variable that is passed takes the place of its parameter, since aliases multiply disjuncts.
  Substitution copies(variables_);
  const std::vector<TermId> written = terms_.elements(parameters);
  const std::vector<uint32_t> all = occurrences(terms_, written);
  for (size_t i = 0; i < written.size(); ++i) {
    if (terms_.kind(written[i]) != TermKind::variable ||
        terms_.kind(given[i]) != TermKind::variable)
      continue;
    const uint32_t variable = terms_.variable(written[i]);
    if (std::ranges::count(all, variable) > 1 || std::ranges::binary_search(shared, variable))
      continue;
    copies[variable] = given[i];
    const uint32_t passed = terms_.variable(given[i]);
    uses_.insert(std::ranges::lower_bound(uses_, passed), 2, passed);  // It is not anonymous now.
  }
  for (const uint32_t variable : variables_of(terms_, std::array{parameters, goal.args[1]})) {
    if (std::ranges::binary_search(shared, variable)) continue;
    const TermId copy = copies[variable] ? *copies[variable] : new_variable();
    copies[variable] = copy;
    add(step::Copy{variable, terms_.variable(copy)},
        std::array{terms_.make_variable(variable), copy});
  }
  const std::optional<TermId> formal = substitute(terms_, parameters, copies, true);
  const std::optional<TermId> body = substitute(terms_, goal.args[1], copies, true);
  if (!formal || !body) {
    block("too_large");
    return true;
  }
  const std::vector<TermId> elements = terms_.elements(*formal);
  for (size_t i = 0; i < elements.size(); ++i) {
    if (elements[i] != given[i]) unify(elements[i], given[i]);
  }
  lower_called(*body, goal.module, given.subspan(elements.size()));
  return true;
}

bool Lowering::phrase(const Goal& goal) {
  if (goal.args.size() != 2 && goal.args.size() != 3) return false;
  const std::array lists{goal.args[1], goal.args.size() == 3 ? goal.args[2] : terms_.make_list({})};
  for (const TermId list : lists) {
    if (!terms_.is(list, "[|]", 2)) need(list, {types_.list(TypeId::any), kFresh});
  }
  if (goal.name == "$pltypes_phrase_lists") return true;
  const TermId whole = procedures_.qualified(goal.args[0], goal.module);
  const ModuleId module = context_.program.module_named(terms_.constant(terms_.args(whole)[0]));
  const TermId body = terms_.args(whole)[1];
  if (GrammarTranslator::is_composite(terms_, body)) {
    lower_called(GrammarTranslator(terms_, variables_).body(body, lists[0], lists[1]), module);
  } else {
    lower_called(body, module, lists);
  }
  return true;
}

bool Lowering::all_solutions(const Goal& goal) {
  if (goal.args.size() != 3) return false;
  const bool binds_free = goal.name != "findall";
  TermId generator = procedures_.qualified(goal.args[1], goal.module);
  while (binds_free && terms_.is(terms_.args(generator)[1], "^", 2)) {
    const TermId inner = terms_.args(terms_.args(generator)[1])[1];
    generator = procedures_.qualified(terms_.make(":", {terms_.args(generator)[0], inner}), {});
  }
  Steps steps = nested([&] { lower_called(generator, goal.module); });
  // The list is unified when the free variables have been bound, which may bind its variables too.
  const TermId list = binds_free ? new_variable() : goal.args[2];
  add(step::Collect{std::move(steps), goal.args[0], list, !binds_free}, {&list, 1});
  if (binds_free) {
    touch(goal.args[1]);
    unify(list, goal.args[2]);
  }
  return true;
}

bool Lowering::is_anonymous(TermId term) const {
  if (terms_.kind(term) != TermKind::variable) return false;
  const auto [first, last] = std::equal_range(uses_.begin(), uses_.end(), terms_.variable(term));
  return last - first == 1;
}

bool Lowering::catch_errors(const Goal& goal) {
  if (goal.args.size() != 3) return false;
  const TermId catcher = goal.args[1];
  const bool drops_errors = is_anonymous(catcher) || (terms_.is(catcher, "error", 2) &&
                                                      is_anonymous(terms_.args(catcher)[0]) &&
                                                      is_anonymous(terms_.args(catcher)[1]));
  step::Choice choice{{}, false};
  choice.branches.push_back(nested([&] {
    const Scoped caught(is_caught_, is_caught_ || drops_errors);
    lower_called(goal.args[0], goal.module);
  }));
  choice.branches.push_back(nested([&] {
    // A safe goal throws no type error, so neither does passing on what it threw.
    const bool holds_ball = terms_.kind(catcher) == TermKind::variable && !is_caught_;
    const Scoped ball(ball_, holds_ball ? std::optional(terms_.variable(catcher)) : std::nullopt);
    touch(catcher);
    lower_called(goal.args[2], goal.module);
  }));
  add(std::move(choice));
  return true;
}

bool Lowering::throw_ball(const Goal& goal) {
  if (goal.args.size() != 1) return false;
  const TermId ball = goal.args[0];
  const TermId formal = terms_.is(ball, "error", 2) ? terms_.args(ball)[0] : ball;
  const std::string_view name = terms_.name(formal);
  if (terms_.kind(formal) == TermKind::variable) {
    if (formal != ball || ball_ != terms_.variable(ball)) block("unknown_ball");
  } else if (name == "type_error" || name.ends_with("instantiation_error")) {
    block("raises");
  }
  add(step::Fail{});
  return true;
}

// Types are closed under instantiation, so a goal that is safe now is safe at any later time. But
// none of its variables is then certain to be fresh, nor from now on.
bool Lowering::later(const Goal& goal) {
  touch(goal.args[0]);
  const Scoped caught(is_caught_, false);
  Steps steps = nested([&] { lower_called(goal.args[0], goal.module); });
  add(step::Collect{std::move(steps), terms_.make_list({}), terms_.make_list({})});
  return true;
}

}  // namespace pltypes
