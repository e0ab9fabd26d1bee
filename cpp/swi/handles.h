// Types and DVT elements as Prolog holds them: blobs that contain their bytes. So equal bytes are
// one atom, any thread may use it, and the atom garbage collector frees it.
#pragma once

#include <string>
#include <string_view>
#include <vector>

#include "swi/swi.h"

namespace pltypes {

enum class Handle : uint8_t { type, dvt };

// These throw PlFail if they fail or raise. The bytes are valid while the term is.
std::string_view bytes_of(Handle kind, term_t handle);
void unify_handle(Handle kind, term_t target, std::string_view bytes);

std::vector<std::string_view> bytes_of_types(term_t list);
void unify_types(term_t list, const std::vector<std::string>& types);

}  // namespace pltypes
