// `1,5,h`, or `ship,1,5,h/pack,0,2,h`.
#include <math.h>

#include "core/formats/declare/conditions/filters.h"
#include "core/model/text/characters.h"

// Cuts off what follows the last comma, or everything, and returns it without blanks.
static const char *take_last(const char *field, Span *rest, Arena *arena) {
    uint32_t start = rest->end;
    while (start > rest->start && field[start - 1] != ',')
        start--;
    Span item = trim_blanks(field, (Span){start, rest->end});
    rest->end = start - (start > rest->start);
    return arena_string(arena, field + item.start, span_length(item));
}

// 0 for an unknown unit.
static double seconds_in(const char *unit) {
    static const char UNITS[] = "smhd";
    static const double SECONDS[] = {1, 60, 3600, 86400};
    const char *found = unit[0] && !unit[1] ? strchr(UNITS, unit[0] | 0x20) : NULL;
    return found ? SECONDS[found - UNITS] : 0;
}

static bool read_duration(const char *text, double unit, Moment *duration) {
    double microseconds = amount_parse(text).near * unit * MOMENT_SECOND;
    *duration = microseconds >= 0 && microseconds < 0x1p62 ? llround(microseconds) : INT64_MAX;
    return microseconds >= 0;
}

static bool read_window(const char *field, Span span, TimeWindow *window, Arena *arena) {
    double unit = seconds_in(take_last(field, &span, arena));
    if (unit == 0 || !read_duration(take_last(field, &span, arena), unit, &window->most) ||
        !read_duration(take_last(field, &span, arena), unit, &window->least))
        return false;
    span = trim_blanks(field, span);
    window->activity =
        span_length(span) ? arena_string(arena, field + span.start, span_length(span)) : NULL;
    return true;
}

// A name may hold a slash, so one ends a window only where a window is complete.
bool filter_windows(const char *field, Filters *filters, Arena *arena) {
    Vec(TimeWindow) windows = {0};
    VEC_APPEND(&windows, filters->windows, filters->window_count);
    uint32_t start = 0, commas = 0, length = (uint32_t)strlen(field);
    for (uint32_t end = 0; end <= length; end++) {
        commas += field[end] == ',';
        if (end < length && (field[end] != '/' || commas < 2))
            continue;
        TimeWindow window;
        if (!read_window(field, (Span){start, end}, &window, arena))
            break;
        VEC_PUSH(&windows, window);
        start = end + 1;
        commas = 0;
    }
    filters->windows = arena_copy(arena, windows.items, windows.count * sizeof(TimeWindow));
    filters->window_count = windows.count;
    VEC_FREE(&windows);
    return start > length;
}
