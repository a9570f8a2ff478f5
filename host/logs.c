#include "host/logs.h"

#include <inttypes.h>

#include "core/audit/strangers.h"
#include "core/formats/logs/log_reader.h"
#include "host/file.h"
#include "host/file_system.h"

typedef struct {
    const Logs *logs;
    uint32_t index;
    LogReader *reader;
    uint64_t done, size;
} Reading;

static bool take_bytes(void *context, const char *bytes, size_t length) {
    Reading *reading = context;
    const Logs *logs = reading->logs;
    reading->done += length;
    if (logs->progress)
        logs->progress(logs->context, reading->index, reading->done, reading->size);
    return log_reader_feed(reading->reader, bytes, length);
}

static bool take_case(void *context, const Case *run, LogFault *fault) {
    return audit_take(context, run, fault);
}

static bool replay_one(const Logs *logs, uint32_t index, Audit *audit, Text *error) {
    const char *path = strcmp(logs->paths[index], "-") == 0 ? NULL : logs->paths[index];
    LogFault fault = {0};
    LogTask task = {.name = path ? path : "<stdin>",
                    .options = &logs->options,
                    .wishes = &audit->bindings.wishes,
                    .budget = logs->budget,
                    .survey = &audit->survey,
                    .fault = &fault,
                    .deliver = take_case,
                    .context = audit};
    FileNode node = path ? file_system_look(path) : (FileNode){0};
    if (logs->needs_plain_files && node.kind != NODE_UNKNOWN && node.kind != NODE_FILE)
        log_fail(&fault, 0, "this is no plain file");
    Reading reading = {logs, index, log_reader_new(task), .size = node.size};
    bool is_whole = fault.cause.length == 0 &&
                    file_stream(path, take_bytes, &reading, &fault.cause) &&
                    fault.cause.length == 0 && log_reader_finish(reading.reader);
    if (!is_whole && fault.line)
        text_format(error, "%s:%" PRIu64 ": %s", task.name, fault.line, text_string(&fault.cause));
    else if (!is_whole)
        text_format(error, "%s: %s", task.name, text_string(&fault.cause));
    log_reader_delete(reading.reader);
    text_free(&fault.cause);
    return is_whole;
}

bool logs_replay(const Logs *logs, Audit *audit, Text *error) {
    for (uint32_t index = 0; index < logs->count; index++)
        if (!replay_one(logs, index, audit, error))
            return false;
    log_survey_conclude(&audit->survey, &logs->options);
    strangers_note_conditions(audit);
    return true;
}
