#include "lsp/analysis/snapshot.h"

#include "core/formats/formats.h"

Snapshot *snapshot_new(const char *uri, const Buffer *text) {
    Snapshot *snapshot = allocate_zeroed(1, sizeof *snapshot);
    snapshot->uri = duplicate_string(uri);
    snapshot->positions.unit = text->unit;
    buffer_copy_to(text, &snapshot->unread);
    snapshot->reading = (Lock)LOCK_INITIAL;
    atomic_init(&snapshot->references, 1);
    return snapshot;
}

Snapshot *snapshot_retain(Snapshot *snapshot) {
    atomic_fetch_add(&snapshot->references, 1);
    return snapshot;
}

void snapshot_release(Snapshot *snapshot) {
    if (!snapshot || atomic_fetch_sub(&snapshot->references, 1) > 1)
        return;
    lock_free(&snapshot->reading);
    text_free(&snapshot->unread);
    positions_free(&snapshot->positions);
    if (snapshot->silence)
        silence_delete(snapshot->silence);
    spec_delete(snapshot->spec);
    free(snapshot->uri);
    free(snapshot);
}

static void read_locked(Snapshot *snapshot, const Budget *budget) {
    Source *source = source_from_utf8(text_string(&snapshot->unread), snapshot->unread.length);
    Spec *spec = spec_read(source, snapshot->format, snapshot->settings.read, budget);
    if (spec->interrupted) {
        spec_delete(spec);
        return;
    }
    snapshot->spec = spec;
    snapshot->silence = silence_new(spec);
    snapshot->positions = positions_index(source, snapshot->positions.unit);
    text_free(&snapshot->unread);
}

bool snapshot_read(Snapshot *snapshot, const Budget *budget) {
    lock_take(&snapshot->reading);
    if (!snapshot->spec && !budget_exhausted(budget))
        read_locked(snapshot, budget);
    bool is_read = snapshot->spec != NULL;
    lock_release(&snapshot->reading);
    return is_read;
}

cJSON *snapshot_location(const Snapshot *snapshot, Span span) {
    cJSON *location = json_object_of("uri", cJSON_CreateString(snapshot->uri));
    json_add(location, "range", snapshot_range(snapshot, span));
    return location;
}
