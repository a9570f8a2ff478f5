#include "core/logic/values/interval.h"

#include "core/base/limits.h"

static End mirrored(End end) {
    return (End){end.kind, number_negate(end.at)};
}

static bool is_above(End low, Number number) {
    return !low.kind || number_compare(number, low.at) >= (low.kind == END_EXCLUDED);
}

bool interval_contains(Interval interval, Number number) {
    return number_is_valid(number) && (!interval.whole || number_is_whole(number)) &&
           is_above(interval.low, number) &&
           is_above(mirrored(interval.high), number_negate(number));
}

static Number first_multiple(End low, Number unit) {
    Number multiple = number_multiply(number_floor(number_divide(low.at, unit)), unit);
    return !number_is_valid(multiple) || is_above(low, multiple) ? multiple
                                                                 : number_add(multiple, unit);
}

bool interval_is_empty(Interval interval) {
    if (!interval.low.kind || !interval.high.kind)
        return false;
    if (interval.whole)
        return !interval_contains(interval, first_multiple(interval.low, number_of(1)));
    bool open = interval.low.kind == END_EXCLUDED || interval.high.kind == END_EXCLUDED;
    return number_compare(interval.high.at, interval.low.at) < open;
}

static End higher(End a, End b) {
    return !a.kind || (b.kind && is_above(a, b.at)) ? b : a;
}

Interval interval_meet(Interval a, Interval b) {
    return (Interval){higher(a.low, b.low), mirrored(higher(mirrored(a.high), mirrored(b.high))),
                      a.whole || b.whole};
}

// An end that is allowed is the number that the file names. Else two digits say enough: 130 rather
// than 121 or 200 for "above 120".
static Number pick_positive(Interval interval) {
    if (interval_contains(interval, interval.low.at))
        return interval.low.at;
    Number unit = number_of(1), ten = number_of(10);
    while (number_compare(number_divide(number_floor(interval.low.at), number_of(100)), unit) >= 0)
        unit = number_multiply(unit, ten);
    for (uint32_t i = 0; i < 2 * LIMIT_DIGITS && number_is_valid(unit); i++) {
        Number half = first_multiple(interval.low, number_multiply(unit, number_of(5)));
        Number candidate = first_multiple(interval.low, unit);
        if (!number_is_whole(unit) && interval_contains(interval, half))
            return half;
        if (interval_contains(interval, candidate))
            return candidate;
        unit = number_divide(unit, ten);
    }
    if (interval_contains(interval, interval.high.at))
        return interval.high.at;
    return number_divide(number_add(interval.low.at, interval.high.at), number_of(2));
}

Number interval_pick(Interval interval) {
    if (interval_contains(interval, number_of(0)))
        return number_of(0);
    if (!is_above(interval.low, number_of(0)))
        return pick_positive(interval);
    return number_negate(
        pick_positive((Interval){mirrored(interval.high), mirrored(interval.low), interval.whole}));
}
