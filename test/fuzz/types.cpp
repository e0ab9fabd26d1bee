// The libFuzzer target of the type operations.
#include <cstdlib>
#include <iostream>

#include "type_machine.h"

extern "C" int LLVMFuzzerTestOneInput(const uint8_t* data, size_t size) {
  const std::string law = pltypes::broken_law({data, size});
  if (law.empty()) return 0;
  std::cerr << "broken: " << law << '\n';
  std::abort();
}
