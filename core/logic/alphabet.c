#include "core/logic/alphabet.h"

bool alphabet_admits(const Alphabet *alphabet, const Trace *trace) {
    uint32_t busy_steps = 0;
    for (uint32_t word = 0; word < trace->words; word++) {
        uint64_t busy = 0;
        VEC_FOR_EACH (activity, &alphabet->activities) {
            uint64_t steps = trace_word(trace, *activity, word);
            if (busy & steps)
                return false;
            busy |= steps;
        }
        busy_steps += (uint32_t)__builtin_popcountll(busy);
    }
    return !alphabet->closed || busy_steps == trace->length;
}
