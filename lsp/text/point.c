#include "lsp/text/point.h"

bool point_read(const cJSON *position, Point *point) {
    int32_t line, column;
    if (!json_get_integer(position, "line", &line) ||
        !json_get_integer(position, "character", &column) || line < 0 || column < 0)
        return false;
    *point = (Point){(uint32_t)line, (uint32_t)column};
    return true;
}

bool range_read(const cJSON *range, Point *start, Point *end) {
    if (!point_read(json_get(range, "start"), start) || !point_read(json_get(range, "end"), end))
        return false;
    if (point_before(*end, *start)) {
        Point first = *end;
        *end = *start;
        *start = first;
    }
    return true;
}
