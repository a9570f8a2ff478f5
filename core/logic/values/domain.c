#include "core/logic/values/domain.h"

enum { MOST_NAMES_DESCRIBED = 8 };

Domain domain_enumerating(const char *const *names, uint32_t count) {
    Interval range = {
        {END_INCLUDED, number_of(0)}, {END_INCLUDED, number_of((int64_t)count - 1)}, true};
    return (Domain){range, names, count};
}

static void describe_end(End end, bool whole, const char *none, Text *text) {
    if (end.kind)
        number_write(end.at, text);
    text_append(text, !end.kind ? none : !whole && number_is_whole(end.at) ? ".0" : "");
}

void domain_describe(Domain domain, Text *text) {
    Interval range = domain.range;
    if (domain.names) {
        for (uint32_t i = 0; i < domain.name_count && i < MOST_NAMES_DESCRIBED; i++)
            text_format(text, "%s%s", i ? ", " : "{", domain.names[i]);
        text_append(text, domain.name_count > MOST_NAMES_DESCRIBED ? ", …}" : "}");
    } else if (range.low.kind || range.high.kind) {
        describe_end(range.low, range.whole, "-inf", text);
        text_append(text, "..");
        describe_end(range.high, range.whole, "inf", text);
    } else {
        text_append(text, range.whole ? "int" : "real");
    }
}
