#include "program_world.h"

#include <cctype>
#include <map>
#include <vector>

#include "walk/intrinsics.h"

namespace pltypes {
namespace {

// Reads the terms of one clause. Each gets an extent, since only written goals are traced.
class ClauseReader {
 public:
  explicit ClauseReader(Terms& terms) : terms_(terms) {}

  TermId term(std::string_view text) {
    rest_ = text;
    return next();
  }
  [[nodiscard]] uint32_t variable_count() const { return static_cast<uint32_t>(variables_.size()); }

 private:
  bool skip(std::string_view token) {
    if (!rest_.starts_with(token)) return false;
    rest_.remove_prefix(token.size());
    return true;
  }

  TermId next() {
    const std::string_view name = rest_.substr(0, rest_.find_first_of("(,)"));
    rest_.remove_prefix(name.size());
    const Extent extent{read_, ++read_};
    if (name == "[]") return terms_.make_list({});
    if (std::isdigit(name[0]) != 0) return terms_.make_integer(Integer::parse(name));
    if (std::isupper(name[0]) != 0) {
      return terms_.make_variable(variables_.emplace(name, variable_count()).first->second, extent);
    }
    if (!skip("(")) return terms_.make(name, {}, extent);
    std::vector<TermId> args{next()};
    while (skip(", ")) args.push_back(next());
    EXPECT_TRUE(skip(")")) << "cannot read " << rest_;
    return terms_.make_compound(terms_.symbols().functor(name, args.size()), args, extent);
  }

  Terms& terms_;
  std::string_view rest_;
  uint32_t read_ = 0;
  std::map<std::string_view, uint32_t> variables_;
};

}  // namespace

ProgramWorld::ProgramWorld() {
  define_intrinsics(context.program);
  loader_.add(terms.make("file", {terms.make_integer(0), terms.make("p.pl"), terms.make("source")}),
              0);
}

void ProgramWorld::clause(std::string_view head, Texts goals) {
  ClauseReader reader(terms);
  TermId rule = reader.term(head);
  std::optional<TermId> body;
  for (const std::string_view text : goals) {
    const TermId goal = reader.term(text);
    body = body ? terms.make(",", {*body, goal}) : goal;
  }
  if (body) rule = terms.make(":-", {rule, *body});
  const TermId unused = terms.make("none");
  loader_.add(terms.make("clause", {terms.make("user"), terms.make_integer(0), rule, unused, unused,
                                    terms.make("certain")}),
              reader.variable_count());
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
