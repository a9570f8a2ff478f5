// Converts between a source's offsets and the client's points, quickly on a line of any length.
#pragma once

#include "core/base/vec.h"
#include "core/model/text/source.h"
#include "lsp/text/point.h"

typedef struct {
    const Source *source;
    ColumnUnit unit;
    IndexVec columns_before; // Each block of bytes. Empty where every byte is one column.
} Positions;

// The source must outlive the result.
Positions positions_index(const Source *source, ColumnUnit unit);
void positions_free(Positions *positions);

Point positions_point(const Positions *positions, uint32_t offset);
// A point past the end of its line, or of the text, means that end.
uint32_t positions_offset(const Positions *positions, Point point);
// The protocol's Position, and its Range.
cJSON *positions_position(const Positions *positions, uint32_t offset);
cJSON *positions_range(const Positions *positions, Span span);
