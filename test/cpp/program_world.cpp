#include "program_world.h"

#include "term_reader.h"
#include "walk/intrinsics.h"

namespace pltypes {
namespace {

struct StoreOf : TermStore {
  explicit StoreOf(Terms& terms) { keep_terms_in(terms); }
};

}  // namespace

ProgramWorld::ProgramWorld() {
  define_intrinsics(context.program);
  loader_.add(terms.make("file", {terms.make_integer(0), terms.make("p.pl"), terms.make("source")}),
              0);
}

void ProgramWorld::clause(std::string_view head, Texts goals) {
  StoreOf store(terms);
  TermReader reader(store);
  const TermId item{reader.clause(0, head, goals)};
  loader_.add(item, reader.variable_count());
}

Call ProgramWorld::call(std::string_view name, Texts arguments) {
  loader_.link();
  context.resolver.close();
  const ModuleId user = context.program.user();
  return {context.program.predicate_in(user, symbols.functor(name, arguments.size())), user,
          pattern(arguments)};
}

Pattern ProgramWorld::pattern(Texts slots) {
  Pattern result;
  for (const std::string_view text : slots) {
    result.push_back(text == "var" ? Slot{.unbound = true} : Slot{type(text)});
  }
  return result;
}

testing::AssertionResult ProgramWorld::is_pattern(const std::optional<Pattern>& actual,
                                                  Texts expected) {
  if (actual == pattern(expected)) return testing::AssertionSuccess();
  if (!actual) return testing::AssertionFailure() << "there is no success";
  std::string text;
  for (const Slot slot : *actual) text += (slot.unbound ? "var" : show(slot.type)) + "\n";
  return testing::AssertionFailure() << "the arguments are\n" << text;
}

}  // namespace pltypes
