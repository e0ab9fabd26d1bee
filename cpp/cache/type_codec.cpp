#include "cache/type_codec.h"

#include <algorithm>

#include "types/interning.h"

namespace pltypes {
namespace {

// `none` and `any` keep their numbers.
constexpr uint32_t kFirstState = 2;

void write_ints(ByteWriter& out, const IntSet& ints) {
  out.number(ints.intervals().size());
  for (const Interval& interval : ints.intervals()) {
    for (const auto& end : {interval.low, interval.high}) out.text(end ? end->to_string() : "");
  }
}

std::optional<Integer> read_bound(ByteReader& in) {
  const std::string_view text = in.text();
  if (text.empty()) return std::nullopt;
  require_intact(is_decimal(text));
  return Integer::parse(text);
}

IntSet read_ints(ByteReader& in) {
  std::vector<Interval> intervals(in.count());
  for (Interval& interval : intervals) interval = {read_bound(in), read_bound(in)};
  return IntSet::covering(std::move(intervals));
}

void write_leaves(SymbolWriter& out, const Leaves& leaves) {
  write_ints(out, leaves.ints);
  write_ints(out, leaves.fd);
  out.flag(leaves.num_var);
  out.number(leaves.all);
  out.number(raw(leaves.compounds));
  out.number(raw(leaves.dicts));
  out.number(leaves.constants.size());
  for (const ConstId constant : leaves.constants) out.constant(constant);
}

Leaves read_leaves(SymbolReader& in, const Symbols& symbols) {
  Leaves leaves;
  leaves.ints = read_ints(in);
  leaves.fd = read_ints(in);
  leaves.num_var = in.flag();
  leaves.all = static_cast<uint8_t>(in.below(UINT8_MAX + 1));
  leaves.compounds = static_cast<Rest>(in.below(raw(Rest::any) + 1));
  leaves.dicts = static_cast<Rest>(in.below(raw(Rest::any) + 1));
  leaves.constants.resize(in.count());
  for (ConstId& constant : leaves.constants) {
    constant = in.constant();
    require_intact(symbols.kind(constant) != ConstKind::integer);
  }
  return leaves;
}

// Functors are sorted by their ids, which differ from run to run.
void read_edges(SymbolReader& in, const Symbols& symbols, uint32_t states, Draft& draft) {
  std::vector<std::pair<FunctorId, std::vector<Ref>>> edges(in.count());
  for (auto& [id, children] : edges) {
    const SymbolReader::Functor& functor = in.functor();
    id = functor.id;
    require_intact(symbols.arity(id) <= in.left());
    children.resize(symbols.arity(id));
    for (Ref& child : children) {
      const uint32_t number = in.below(kFirstState + states);
      require_intact(number != raw(TypeId::none));
      child = number < kFirstState ? type_ref(TypeId::any) : node_ref(number - kFirstState);
    }
    functor.arrange(std::span(children));
  }
  std::sort(edges.begin(), edges.end());
  for (size_t i = 0; i < edges.size(); ++i) {
    require_intact(i == 0 || edges[i - 1].first != edges[i].first);
    draft.add_edge(edges[i].first);
    for (const Ref child : edges[i].second) draft.add_child(child);
  }
}

}  // namespace

TypeWriter::TypeWriter(Types& types) : SymbolWriter(types.symbols()), types_(types) {
  number_of(TypeId::none);
  number_of(TypeId::any);
}

uint32_t TypeWriter::number_of(TypeId type) {
  const auto [number, is_new] = numbers_.insert(raw(type), static_cast<uint32_t>(numbered_.size()));
  if (is_new) numbered_.push_back(type);
  return *number;
}

void TypeWriter::pattern(const Pattern& pattern) {
  number(pattern.size());
  for (const Slot slot : pattern)
    number(uint64_t{number_of(slot.type)} * 2 + (slot.unbound ? 1 : 0));
}

std::string TypeWriter::table() {
  SymbolWriter states(types_.symbols());
  FlatMap<uint32_t> leaves;
  for (size_t i = kFirstState; i < numbered_.size(); ++i) {
    const TypeId type = numbered_[i];
    const auto [number, is_new] =
        leaves.insert(raw(types_.automaton()[type].leaves), static_cast<uint32_t>(leaves.size()));
    states.number(*number);
    if (is_new) write_leaves(states, types_.leaves(type));
    states.number(types_.alternatives(type).size());
    for (const Alternative& alternative : types_.alternatives(type)) {
      states.functor(alternative.functor);
      for (const TypeId child : alternative.children) states.number(number_of(child));
    }
  }
  ByteWriter count;
  count.number(numbered_.size() - kFirstState);
  return count.bytes() + states.bytes();
}

TypeReader::TypeReader(std::string_view table, std::string_view bytes, Types& types)
    : SymbolReader(bytes, types.symbols()), types_{TypeId::none, TypeId::any} {
  SymbolReader in(table, types.symbols());
  const uint32_t states = in.count();
  std::vector<LeavesId> leaves;
  Draft draft;
  for (uint32_t i = 0; i < states; ++i) {
    const uint32_t number = in.below(leaves.size() + 1);
    if (number == leaves.size()) {
      leaves.push_back(types.automaton().leaves().intern(read_leaves(in, types.symbols())));
    }
    draft.add_node(leaves[number]);
    read_edges(in, types.symbols(), states, draft);
  }
  draft.drop_empty_edges();
  const std::vector<TypeId> interned = intern(types.automaton(), draft);
  types_.insert(types_.end(), interned.begin(), interned.end());
}

Pattern TypeReader::pattern() {
  Pattern pattern(count());
  for (Slot& slot : pattern) {
    const uint32_t code = below(types_.size() * 2);
    slot = {types_[code / 2], code % 2 == 1};
  }
  return pattern;
}

}  // namespace pltypes
