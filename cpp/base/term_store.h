// How terms cross between the core and the bridge to Prolog. It is C++17 for the bridge's sake.
#pragma once

#include <cstddef>
#include <cstdint>
#include <string_view>
#include <utility>
#include <vector>

namespace pltypes {

class Terms;

class TermStore {
 public:
  TermStore(const TermStore&) = delete;
  TermStore& operator=(const TermStore&) = delete;

  // Terms go in and come out as numbers that stand for them. So do the constants in them.
  using Term = uint32_t;
  using Symbol = uint32_t;
  enum class Kind : uint8_t {
    atom,
    nil,
    string,
    letter,
    floating,
    fraction,
    blob,
    integer,
    variable,
    compound,
    dict
  };
  struct Place {
    uint32_t from = 0;
    uint32_t to = 0;
  };

  Symbol symbol(Kind kind, std::string_view text);
  Symbol integer(int64_t value);
  Term constant(Symbol symbol, Place place);
  Term variable(uint32_t number, Place place);
  Term compound(Symbol name, const Term* args, size_t arity, Place place);
  Term dict(Term tag, std::vector<std::pair<Symbol, Term>> fields, Place place);

  [[nodiscard]] Kind kind(Term term) const;
  [[nodiscard]] Symbol name(Term term) const;  // Of a constant or a compound.
  [[nodiscard]] Kind kind_of_symbol(Symbol symbol) const;
  [[nodiscard]] std::string_view text(Symbol symbol) const;
  [[nodiscard]] size_t arity(Term term) const;
  [[nodiscard]] Term argument(Term term, size_t position) const;

 protected:
  TermStore() = default;
  ~TermStore() = default;
  void keep_terms_in(Terms& terms) { terms_ = &terms; }

 private:
  Terms* terms_ = nullptr;
};

}  // namespace pltypes
