// Reads terms that are written without operators, as in `;(=(X, a), p(X))`.
#pragma once

#include <gtest/gtest.h>

#include <cctype>
#include <initializer_list>
#include <map>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "base/term_store.h"

namespace pltypes {

// The terms of one item. Each gets an extent, since only written goals are traced.
class TermReader {
 public:
  using Term = TermStore::Term;
  using Texts = std::initializer_list<std::string_view>;

  explicit TermReader(TermStore& store) : store_(store) {}

  Term term(std::string_view text) {
    rest_ = text;
    return next();
  }
  // The item for a clause of module `user`.
  Term clause(uint32_t file, std::string_view head, Texts goals) {
    Term rule = term(head);
    std::optional<Term> body;
    for (const std::string_view text : goals) {
      const Term goal = term(text);
      body = body ? compound(",", {*body, goal}) : goal;
    }
    if (body) rule = compound(":-", {rule, *body});
    const Term number = store_.constant(store_.integer(file), {});
    return compound("clause",
                    {term("user"), number, rule, term("none"), term("none"), term("certain")});
  }
  [[nodiscard]] uint32_t variable_count() const { return static_cast<uint32_t>(variables_.size()); }

 private:
  using Kind = TermStore::Kind;

  Term compound(std::string_view name, const std::vector<Term>& args, TermStore::Place place = {}) {
    return store_.compound(store_.symbol(Kind::atom, name), args.data(), args.size(), place);
  }

  bool skip(std::string_view token) {
    if (!rest_.starts_with(token)) return false;
    rest_.remove_prefix(token.size());
    return true;
  }

  Term next() {
    const std::string_view name = rest_.substr(0, rest_.find_first_of("(,)"));
    rest_.remove_prefix(name.size());
    const TermStore::Place place{read_, ++read_};
    if (name == "[]") return store_.constant(store_.symbol(Kind::nil, name), {});
    if (std::isdigit(name[0]) != 0) {
      return store_.constant(store_.integer(std::stoll(std::string(name))), {});
    }
    if (std::isupper(name[0]) != 0) {
      return store_.variable(variables_.emplace(name, variable_count()).first->second, place);
    }
    if (!skip("(")) return store_.constant(store_.symbol(Kind::atom, name), place);
    std::vector<Term> args{next()};
    while (skip(", ")) args.push_back(next());
    EXPECT_TRUE(skip(")")) << "cannot read " << rest_;
    return compound(name, args, place);
  }

  TermStore& store_;
  std::string_view rest_;
  uint32_t read_ = 0;
  std::map<std::string_view, uint32_t> variables_;
};

}  // namespace pltypes
