// A term is written children first, so that it can be decoded with a stack of terms.
#include "session/items.h"

#include <algorithm>

#include "base/symbol_codec.h"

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

class ItemWriter {
 public:
  explicit ItemWriter(const Terms& terms) : terms_(terms), out_(terms.symbols()) {}
  SymbolWriter& out() { return out_; }
  void record(const Item& item);

 private:
  void write(TermId term);

  const Terms& terms_;
  SymbolWriter out_;
  uint32_t offset_ = 0;
};

void ItemWriter::record(const Item& item) {
  std::vector<std::pair<TermId, size_t>> path;  // A term, and its next argument.
  if (item.term) path.emplace_back(*item.term, 0);
  while (!path.empty()) {
    auto& [term, next] = path.back();
    if (next < terms_.args(term).size()) {
      const FunctorId functor = terms_.functor(term);
      const Symbols& symbols = terms_.symbols();
      const size_t position =
          symbols.is_dict(functor) ? symbols.stable_positions(functor)[next] : next;
      const TermId child = terms_.args(term)[position];
      ++next;
      path.emplace_back(child, 0);
    } else {
      write(term);
      path.pop_back();
    }
  }
  out_.number(kEndOfItem);
}

void ItemWriter::write(TermId term) {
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

Item read_item(SymbolReader& in, Terms& terms, uint32_t& offset, std::vector<TermId>& made) {
  uint32_t variables = 0;
  const size_t bytes = in.left();
  made.clear();
  for (uint32_t tag = in.below(kEndOfItem + 1); tag != kEndOfItem; tag = in.below(kEndOfItem + 1)) {
    const Extent extent = read_extent(in, offset);
    if (tag == raw(TermKind::variable)) {
      const uint32_t number = in.below(bytes);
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
  require_intact(made.size() <= 1);
  return made.empty() ? Item() : Item{made.front(), variables};
}

}  // namespace

std::string encode_items(const Terms& terms, const Sections& sections) {
  ItemWriter writer(terms);
  for (const auto& [number, items] : sections) {
    writer.out().number(number);
    writer.out().number(items.size());
    for (const Item& item : items) writer.record(item);
  }
  return writer.out().bytes();
}

Sections decode_items(Terms& terms, std::string_view bytes) {
  SymbolReader in(bytes, terms.symbols());
  Sections sections;
  uint32_t offset = 0;
  std::vector<TermId> made;
  while (in.left() > 0) {
    std::vector<Item>& items = sections[in.number()];
    items.resize(in.below(in.left()));
    for (Item& item : items) item = read_item(in, terms, offset, made);
  }
  return sections;
}

}  // namespace pltypes
