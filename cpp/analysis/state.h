// What an analysis holds, which its header keeps from the bridge.
#pragma once

#include "analysis/analysis.h"
#include "analysis/fixpoint.h"
#include "backward/signatures.h"
#include "cache/archive.h"
#include "cache/tape.h"
#include "program/loader.h"

namespace pltypes {

struct Analysis::Cache {
  Cache(Context& context, Digest key, std::string bytes, bool uses_all_types);

  std::string path;
  Archive archive;
  Digest memory;
  Reuse reuse;
  std::unique_ptr<Tape> tape;  // While items are recorded.
};

struct Analysis::State {
  explicit State(const Options& given)
      : options(given),
        fixpoint(
            context,
            given.polyvariant ? Solver::Precision::per_pattern : Solver::Precision::per_predicate,
            {given.top_down, given.from_above}) {}

  Reuse* reuse() { return cache ? &cache->reuse : nullptr; }

  Options options;
  Context context;
  Loader loader{context.program, context.resolver, context.mentions, context.definitions};
  DefinedPatterns defined{context.program, context.types, context.definitions};
  Fixpoint fixpoint;
  Signatures signatures{context};
  std::unique_ptr<Cache> cache;
};

}  // namespace pltypes
