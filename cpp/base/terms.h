// An arena of immutable terms that know where in the source they stand.
#pragma once

#include <cstdint>
#include <initializer_list>
#include <span>
#include <string>
#include <string_view>
#include <vector>

#include "base/arena.h"
#include "base/symbols.h"

namespace pltypes {

enum class TermId : uint32_t {};
enum class TermKind : uint8_t { variable, constant, compound };

// Character offsets in a file. Empty for a term that was made up.
struct Extent {
  uint32_t from = 0;
  uint32_t to = 0;
  [[nodiscard]] bool empty() const { return from >= to; }
};

// Spans that it returns stay valid for as long as it lives.
class Terms {
 public:
  explicit Terms(Symbols& symbols) : symbols_(&symbols) {}
  [[nodiscard]] Symbols& symbols() const { return *symbols_; }
  [[nodiscard]] size_t size() const { return nodes_.size(); }

  // Variables are numbered from 0 within their clause.
  TermId make_variable(uint32_t number, Extent extent = {});
  TermId make_constant(ConstId constant, Extent extent = {});
  TermId make_compound(FunctorId functor, std::span<const TermId> args, Extent extent = {});

  // Shorthands. Without arguments, make() gives an atom.
  TermId make(std::string_view name, std::initializer_list<TermId> args = {}, Extent extent = {});
  TermId make_integer(const Integer& value);
  TermId make_string(std::string_view text);
  TermId make_list(std::span<const TermId> elements);

  [[nodiscard]] TermKind kind(TermId term) const { return static_cast<TermKind>(node(term).kind); }
  [[nodiscard]] uint32_t variable(TermId term) const { return node(term).symbol; }
  [[nodiscard]] ConstId constant(TermId term) const { return ConstId{node(term).symbol}; }
  [[nodiscard]] FunctorId functor(TermId term) const { return FunctorId{node(term).symbol}; }
  // Empty unless compound.
  [[nodiscard]] std::span<const TermId> args(TermId term) const {
    return {node(term).args, node(term).arity};
  }
  [[nodiscard]] Extent extent(TermId term) const { return extents_[raw(term)]; }
  [[nodiscard]] bool is_ground(TermId term) const { return node(term).ground != 0; }

  // The name of an atom or a compound; empty for any other term.
  [[nodiscard]] std::string_view name(TermId term) const;
  // Whether the term is name/arity. Arity 0 means an atom.
  [[nodiscard]] bool is(TermId term, std::string_view name, size_t arity) const {
    return node(term).arity == arity && has_name(term, name);
  }
  // The elements of a list, as far as it is one.
  [[nodiscard]] std::vector<TermId> elements(TermId list) const;

 private:
  static constexpr uint32_t kArityBits = 29;
  static constexpr size_t kChunk = 1024;

  // Sixteen bytes, since walks wait for these more than for anything else.
  struct Node {
    const TermId* args;
    uint32_t symbol;  // The variable's number, the constant or the functor.
    uint32_t arity : kArityBits;
    uint32_t kind : 2;
    uint32_t ground : 1;
  };

  [[nodiscard]] const Node& node(TermId term) const { return nodes_[raw(term)]; }
  [[nodiscard]] bool has_name(TermId term, std::string_view name) const;
  TermId add(Node node, Extent extent);

  Symbols* symbols_;
  StableVector<Node, kChunk> nodes_;
  StableVector<Extent, kChunk> extents_;
  Arena<TermId> args_;
};

}  // namespace pltypes
