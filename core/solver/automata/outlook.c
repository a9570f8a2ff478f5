#include "core/solver/automata/outlook.h"

// Settles the atoms on which all of the factor's futures agree. True if there was one.
static bool settle(const Factor *factor, uint32_t futures, uint8_t *fates) {
    bool settled = false;
    for (uint32_t i = 0; i < factor->tracked; i++) {
        uint8_t *fate = &fates[factor->atoms[i]];
        if (*fate != FATE_OPEN)
            continue;
        if (!(futures & FUTURES_AGREEING[i][FATE_NEVER_OCCURS]))
            *fate = FATE_MUST_OCCUR;
        else if (!(futures & FUTURES_AGREEING[i][FATE_MUST_OCCUR]))
            *fate = FATE_NEVER_OCCURS;
        settled |= *fate != FATE_OPEN;
    }
    return settled;
}

bool outlook_infer(const Product *product, const uint8_t *states, uint8_t *fates) {
    uint32_t width = product->factors.count;
    memset(fates, FATE_OPEN, letters_atom_count(&product->letters));
    for (uint32_t i = 0, quiet = 0; quiet < width; i = i + 1 < width ? i + 1 : 0) {
        const Factor *factor = &product->factors.items[i];
        uint32_t futures = outlook_futures(factor, states[i], fates);
        if (!futures)
            return false;
        quiet = settle(factor, futures, fates) ? 1 : quiet + 1;
    }
    return true;
}
