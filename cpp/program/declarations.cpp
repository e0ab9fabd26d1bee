// Loading what is declared of predicates, once it is known which of them the sources define.
#include "program/loader.h"

namespace pltypes {

bool Loader::is_declaration(TermId item) const {
  return terms_.is(item, "entry", 3) || terms_.is(item, "use", 5) || terms_.is(item, "delay", 3) ||
         terms_.is(item, "calls", 3) || terms_.is(item, "success", 3) ||
         terms_.is(item, "focus", 1);
}

void Loader::add_declaration(TermId item) {
  const Args args = terms_.args(item);
  const std::string_view kind = terms_.name(item);
  if (kind == "focus") {
    program_.set_focus(terms_.is(args[0], "all", 0) ? Focus{} : Focus{declared(args[0])});
    return;
  }
  for (const PredId id : declared(args[0])) {
    if (kind == "use") {
      program_[id].declarations.push_back(
          {use_kind(args[1]), per_argument(id, args[2]), per_argument(id, args[3]), span(args[4])});
      continue;
    }
    const std::vector<TermId> types = per_argument(id, args[1]);
    if (kind == "entry") {
      program_.add_entry({id, types, span(args[2])});
    } else if (kind == "delay") {
      program_.add_delay(id, types);
    } else if (kind == "calls") {
      program_[id].intended_calls.push_back({Use::Kind::check, types, {}, span(args[2])});
    } else {
      program_[id].intended_successes.push_back({Use::Kind::check, {}, types, span(args[2])});
    }
  }
}

Use::Kind Loader::use_kind(TermId name) {
  if (terms_.is(name, "trust", 0)) return Use::Kind::trust;
  if (terms_.is(name, "check", 0)) return Use::Kind::check;
  expect(terms_.is(name, "pldoc", 0), "the kind of a use");
  return Use::Kind::pldoc;
}

// A declaration that names no module is about the predicates of the sources with that name.
std::vector<PredId> Loader::declared(TermId indicator) {
  expect(terms_.is(indicator, ":", 2), "Module:Name/Arity");
  const FunctorId wanted = functor(terms_.args(indicator)[1]);
  if (!terms_.is(terms_.args(indicator)[0], "unknown", 0)) {
    const PredId local = predicate(indicator);
    const std::optional<PredId> seen = resolver_.find(program_[local].module, wanted);
    return {seen && program_[*seen].in_sources ? *seen : local};
  }
  std::vector<PredId> found;
  for (const PredId id : mentions_.named(terms_.symbols().name(wanted))) {
    if (program_[id].functor == wanted) found.push_back(id);
  }
  if (found.empty()) found.push_back(program_.predicate_in(program_.user(), wanted));
  return found;
}

}  // namespace pltypes
