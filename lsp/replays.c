#include "lsp/replays.h"

#include "host/file.h"

static const double PAUSE_SECONDS = 0.3;

typedef struct Recount {
    Session *session;
    Snapshot *snapshot;
    LogSetting log;
    Budget cancellation;
    Counts *counts;     // The worker's, until it finishes.
    Document *document; // The main thread's; NULL once it is closed.
} Recount;

// Equal for equal settings, and with `has_stamps` only while the files stay as they are.
static char *describe(const LogSetting *log, bool has_stamps) {
    Text text = {0};
    for (LogOption option = 0; option < LOG_OPTION_COUNT; option++)
        text_format(&text, "%s\n", log->options[option] ? log->options[option] : "");
    VEC_FOR_EACH (path, &log->paths) {
        text_format(&text, "%s\n", *path);
        if (has_stamps)
            file_append_stamp(*path, &text);
    }
    return text_take(&text);
}

static bool is_same_setting(const LogSetting *a, const LogSetting *b) {
    char *left = describe(a, false), *right = describe(b, false);
    bool is_same = strcmp(left, right) == 0;
    free(left);
    free(right);
    return is_same;
}

// A log that is still being written changes all the time, so a replay that has begun may finish.
bool replays_configure(Document *document, LogSetting *log) {
    Replays *replays = &document->replays;
    char *stamp = describe(log, true);
    bool is_news = (replays->stamp ? strcmp(stamp, replays->stamp) != 0 : log->paths.count > 0) &&
                   !(replays->running && is_same_setting(log, &replays->log));
    if (!is_news) {
        free(stamp);
        log_setting_free(log);
        return false;
    }
    replays_invalidate(document);
    free(replays->stamp);
    log_setting_free(&replays->log);
    replays->stamp = stamp;
    replays->log = *log;
    *log = (LogSetting){0};
    return true;
}

void replays_invalidate(Document *document) {
    Replays *replays = &document->replays;
    if (replays->running)
        budget_cancel(&replays->running->cancellation);
    counts_release(replays->counts);
    replays->counts = NULL;
}

void replays_abandon(Document *document) {
    Replays *replays = &document->replays;
    replays_invalidate(document);
    if (replays->running)
        replays->running->document = NULL;
    log_setting_free(&replays->log);
    free(replays->stamp);
    free(replays->reported);
}

static void work(void *argument) {
    Recount *recount = argument;
    Logs logs = {.paths = (const char *const *)recount->log.paths.items,
                 .count = recount->log.paths.count,
                 .options = log_setting_options(&recount->log),
                 .budget = &recount->cancellation,
                 .needs_plain_files = true};
    if (snapshot_read(recount->snapshot, &recount->cancellation))
        recount->counts = counts_new(recount->snapshot, &logs);
}

// Once, and not again after each edit.
static void report(Session *session, Replays *replays, const char *fault) {
    if (fault && !(replays->reported && strcmp(fault, replays->reported) == 0)) {
        Text message = {0};
        text_format(&message, "ltlf-lint cannot replay the log: %s", fault);
        session_send(session, rpc_show_message(MESSAGE_ERROR, message.bytes));
        text_free(&message);
    }
    free(replays->reported);
    replays->reported = fault ? duplicate_string(fault) : NULL;
}

static void finish(void *argument) {
    Recount *recount = argument;
    Replays *replays = recount->document ? &recount->document->replays : NULL;
    if (replays)
        replays->running = NULL;
    if (replays && !budget_cancelled(&recount->cancellation)) {
        replays->counts = counts_retain(recount->counts);
        if (recount->counts->fault || recount->counts->list.count)
            report(recount->session, replays, recount->counts->fault);
    }
    counts_release(recount->counts);
    snapshot_release(recount->snapshot);
    log_setting_free(&recount->log);
    free(recount);
}

static void start(Session *session, Document *document) {
    Recount *recount = allocate_zeroed(1, sizeof *recount);
    recount->session = session;
    recount->snapshot = snapshot_retain(document_snapshot(document));
    recount->log = log_setting_copy(&document->replays.log);
    recount->document = document;
    budget_start(&recount->cancellation, 0);
    document->replays.running = recount;
    document->replays.has_run = true;
    workers_start(session->workers, work, finish, recount);
}

bool replays_demand(Session *session, Document *document) {
    const Replays *replays = &document->replays;
    if (replays->counts || replays->log.paths.count == 0 || document->settings.excluded)
        return true;
    if (!replays->running &&
        (!replays->has_run || session_reached(session, document->changed_at + PAUSE_SECONDS)))
        start(session, document);
    return false;
}
