// A term is written children first, which is the order in which the bridge makes it. Playing it
// then gives its symbols the same ids as reading it would.
#include "cache/tape.h"

#include <algorithm>

namespace pltypes {
namespace {

constexpr uint32_t kEndOfItem = raw(TermKind::compound) + 1;

// Offsets are written as differences, with the sign in the lowest bit.
uint32_t zigzag(uint32_t difference) { return (difference << 1U) ^ (0U - (difference >> 31U)); }
uint32_t unzigzag(uint32_t code) { return (code >> 1U) ^ (0U - (code & 1U)); }

Extent read_extent(ByteReader& in, uint32_t& offset) {
  const auto length = static_cast<uint32_t>(in.number());
  if (length == 0) return {};
  offset += unzigzag(static_cast<uint32_t>(in.number()));
  return {offset, offset + length - 1};
}

}  // namespace

void Tape::record(TermId item) {
  std::vector<std::pair<TermId, size_t>> path{{item, 0}};  // A term, and its next argument.
  while (!path.empty()) {
    auto& [term, next] = path.back();
    if (next < terms_.args(term).size()) {
      const TermId child = terms_.args(term)[next++];
      path.emplace_back(child, 0);
    } else {
      write(term);
      path.pop_back();
    }
  }
  out_.number(kEndOfItem);
}

void Tape::write(TermId term) {
  out_.number(raw(terms_.kind(term)));
  const Extent extent = terms_.extent(term);
  const bool is_placed = extent.from != 0 || extent.to != 0;
  out_.number(is_placed ? std::max(extent.to, extent.from) - extent.from + 1 : 0);
  if (is_placed) out_.number(zigzag(extent.from - std::exchange(offset_, extent.from)));
  switch (terms_.kind(term)) {
    case TermKind::variable: return out_.number(terms_.variable(term));
    case TermKind::constant: return out_.constant(terms_.constant(term));
    case TermKind::compound: return out_.functor(terms_.functor(term));
  }
}

void play_tape(std::string_view bytes, Terms& terms,
               const std::function<void(TermId, uint32_t)>& add) {
  SymbolReader in(bytes, terms.symbols());
  std::vector<TermId> made;
  uint32_t variables = 0;
  uint32_t offset = 0;
  while (in.left() > 0) {
    const uint32_t tag = in.below(kEndOfItem + 1);
    if (tag == kEndOfItem) {
      require_intact(made.size() == 1);
      add(made.front(), std::exchange(variables, 0));
      made.clear();
      continue;
    }
    const Extent extent = read_extent(in, offset);
    if (tag == raw(TermKind::variable)) {
      const uint32_t number = in.below(bytes.size());
      variables = std::max(variables, number + 1);
      made.push_back(terms.make_variable(number, extent));
    } else if (tag == raw(TermKind::constant)) {
      made.push_back(terms.make_constant(in.constant(), extent));
    } else {
      const SymbolReader::Functor& functor = in.functor();
      const size_t arity = terms.symbols().arity(functor.id);
      require_intact(arity <= made.size());
      functor.arrange(std::span(made).last(arity));
      const TermId compound = terms.make_compound(functor.id, std::span(made).last(arity), extent);
      made.resize(made.size() - arity);
      made.push_back(compound);
    }
  }
  require_intact(made.empty());
}

}  // namespace pltypes
