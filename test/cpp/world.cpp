#include "world.h"

#include <algorithm>
#include <cctype>
#include <vector>

#include "domain/basic_names.h"
#include "domain/namer.h"

namespace pltypes {
namespace {

class Parser {
 public:
  Parser(Terms& terms, std::string_view text) : terms_(terms), rest_(text) {}

  TermId either() {
    std::vector<TermId> parts{primary()};
    while (skip(";")) parts.push_back(primary());
    return parts.size() == 1 ? parts[0] : terms_.make("or", {terms_.make_list(parts)});
  }

 private:
  bool skip(std::string_view token) {
    while (rest_.starts_with(' ')) rest_.remove_prefix(1);
    if (!rest_.starts_with(token)) return false;
    rest_.remove_prefix(token.size());
    return true;
  }

  std::string_view word() {
    size_t length = 0;
    while (length < rest_.size() &&
           (std::isalnum(rest_[length]) != 0 || rest_[length] == '-' || rest_[length] == '_')) {
      ++length;
    }
    EXPECT_GT(length, 0U) << "cannot read " << rest_;
    const std::string_view result = rest_.substr(0, length);
    rest_.remove_prefix(length);
    return result;
  }

  TermId constant(TermId term) { return terms_.make("const", {term}); }

  TermId compound(std::string_view kind, std::string_view name, const std::vector<TermId>& args) {
    return terms_.make(kind, {terms_.make(name), terms_.make_list(args)});
  }

  TermId bound(std::string_view text) {
    return text == "inf" || text == "sup" ? terms_.make(text)
                                          : terms_.make_integer(Integer::parse(text));
  }

  std::vector<TermId> arguments() {
    std::vector<TermId> args;
    if (skip("(")) {
      do args.push_back(either());
      while (skip(","));
      skip(")");
    }
    return args;
  }

  TermId list() {
    if (skip("]")) return constant(terms_.make_list({}));
    const TermId head = either();
    if (!skip("|")) {
      skip(",");
      return compound("term", "[|]", {head, list()});
    }
    const TermId tail = either();
    skip("]");
    return compound("term", "[|]", {head, tail});
  }

  TermId primary() {
    if (skip("[")) return list();
    if (skip("(")) {
      const TermId inner = either();
      skip(")");
      return inner;
    }
    if (skip("\"")) {
      const TermId text = terms_.make_string(word());
      skip("\"");
      return constant(text);
    }
    const bool is_constructor = skip("^");
    const std::string_view name = word();
    if (!is_constructor) return named(name);
    const std::vector<TermId> args = arguments();
    return args.empty() ? constant(terms_.make(name)) : compound("term", name, args);
  }

  TermId named(std::string_view name) {
    if (skip("..")) return terms_.make("between", {bound(name), bound(word())});
    if (std::isdigit(name.back()) != 0 && std::isalpha(name[0]) == 0) return constant(bound(name));
    if (std::isupper(name[0]) != 0)
      return terms_.make("param", {terms_.make_integer(name[0] - 'A')});
    if (name == "fd") {
      const TermId range = arguments()[0];
      return terms_.make("fd", {terms_.args(range)[0], terms_.args(range)[1]});
    }
    if (name == "constrained") return terms_.make(name, {arguments()[0]});
    if (name == "any" || name == "none" ||
        std::ranges::count(kBasicNames, name, &BasicName::name) > 0) {
      return terms_.make(name);
    }
    return compound("named", name, arguments());
  }

  Terms& terms_;
  std::string_view rest_;
};

}  // namespace

World::World() { define("list", 1, "[] ; [A|list(A)]"); }

TermId World::expression(std::string_view text) { return Parser(terms, text).either(); }

void World::define(std::string_view key, int arity, std::string_view body, std::string_view origin,
                   std::string_view name) {
  definitions.add(
      terms.make("typedef", {terms.make(key), terms.make(name.empty() ? key : name),
                             terms.make_integer(arity), expression(body), terms.make(origin)}));
}

std::string World::show(TermId term) const {
  if (terms.kind(term) == TermKind::variable) return "_";
  if (terms.kind(term) == TermKind::constant) {
    const std::string& text = symbols.text(terms.constant(term));
    return is_string(symbols.kind(terms.constant(term))) ? '"' + text + '"' : text;
  }
  const std::span<const TermId> args = terms.args(term);
  if (terms.is(term, "^", 1)) return "^" + show(args[0]);
  if (terms.is(term, ";", 2)) return show(args[0]) + " ; " + show(args[1]);
  if (terms.is(term, "[|]", 2)) return "[" + show(args[0]) + "|" + show(args[1]) + "]";
  std::string text = std::string(terms.name(term)) + "(";
  for (size_t i = 0; i < args.size(); ++i) text.append(i > 0 ? ", " : "").append(show(args[i]));
  return text + ")";
}

std::string World::show(TypeId type) {
  Namer namer(terms, types, definitions);
  std::string text = show(namer.describe(type));
  for (const TermId item : namer.typedefs()) {
    if (!terms.is(item, "typedef", 2)) continue;
    text += ", " + show(terms.args(item)[0]) + " = " + show(terms.args(item)[1]);
  }
  return text;
}

testing::AssertionResult World::is_type(TypeId actual, std::string_view expected) {
  if (actual == type(expected)) return testing::AssertionSuccess();
  return testing::AssertionFailure() << "it is " << show(actual);
}

TypeId World::long_list(int first, int length) {
  TypeId list = types.constant(ConstId::nil);
  for (int i = length; i-- > 0;) list = types.cons(types.ints(IntSet::of(first + i)), list);
  return list;
}

}  // namespace pltypes
