// Loading what programmers and the tables say of usage. It is evidence, and no proof rests on it.
#include "program/loader.h"

namespace pltypes {

bool Loader::add_hint_item(TermId item) {
  const Args args = terms_.args(item);
  if (terms_.is(item, "mode_line", 3)) {
    add_mode_line(args);
  } else if (terms_.is(item, "option_list", 3)) {
    add_option_list(args);
  } else if (terms_.is(item, "announces", 3)) {
    program_.announcements.push_back({predicate(args[0]),
                                      terms_.symbols().atom(terms_.name(args[1])),
                                      span(args[2]).value_or(Span())});
  } else if (terms_.is(item, "hook", 2)) {
    expect(terms_.kind(args[0]) == TermKind::constant, "the name of a module");
    program_.system_facts.hooks.emplace_back(terms_.constant(args[0]), functor(args[1]));
  } else if (terms_.is(item, "known_in", 2)) {
    for (const TermId place : terms_.elements(args[0])) {
      expect(terms_.is(place, "-", 2), "Name/Arity-Position");
      const FunctorId around = functor(terms_.args(place)[0]);
      const uint32_t position = number(terms_.args(place)[1]) - 1;
      for (const TermId name : terms_.elements(args[1])) {
        const std::optional<FunctorId> known =
            terms_.is(name, "/", 2) ? functor(name) : callable_functor(terms_, name);
        if (known) program_.system_facts.known_terms.push_back({*known, around, position});
      }
    }
  } else {
    return false;
  }
  return true;
}

void Loader::add_mode_line(Args args) {
  const PredId id = predicate(args[0]);
  ModeLine line{.parameters = {}, .span = span(args[2])};
  for (const TermId parameter : per_argument(id, args[1])) {
    expect(terms_.is(parameter, "-", 2), "Mode-Name");
    const std::string_view mode = terms_.name(terms_.args(parameter)[0]);
    const std::string_view name = terms_.name(terms_.args(parameter)[1]);
    expect(mode.size() == 1, "a mode");
    line.parameters.push_back({mode[0], std::nullopt});
    if (!name.empty()) line.parameters.back().name = terms_.symbols().atom(name);
  }
  program_[id].mode_lines.push_back(std::move(line));
}

void Loader::add_option_list(Args args) {
  const auto position_in = [&](TermId indicator, TermId position) {
    expect(number(position) - 1 < program_.arity(predicate(indicator)), "a position");
    return number(position) - 1;
  };
  OptionList list;
  list.position = position_in(args[0], args[1]);
  for (const TermId entry : terms_.elements(args[2])) {
    const Args parts = terms_.args(entry);
    expect(parts.size() == 2, "an option");
    if (terms_.is(entry, "pass_to", 2)) {
      const Predicate& next = program_[predicate(parts[0])];
      list.passed_to.emplace_back(next.module, next.functor, position_in(parts[0], parts[1]));
    } else {
      list.options.push_back({terms_.symbols().atom(terms_.name(parts[0])), parts[1]});
    }
  }
  program_.option_lists[predicate(args[0])].push_back(std::move(list));
}

}  // namespace pltypes
