#include "lsp/checks.h"

#include "lsp/features/diagnostics.h"
#include "lsp/features/status.h"
#include "lsp/progress.h"
#include "lsp/replays.h"

// Most checks end within this time, and are published once. Only a slower one is shown in stages.
static const double STAGING_SECONDS = 0.01, STAGING_SECONDS_ON_OPEN = 0.1;
static const double LENS_SECONDS = 0.09; // A little less than WAIT_BRIEFLY.

typedef struct {
    struct Check *check;
    Findings *findings;
    char *diagnostics, *status; // Notifications, printed by the worker; each may be NULL.
} Publication;

typedef struct Check {
    Session *session; // The worker uses only its client and its workers.
    Snapshot *snapshot;
    Checker checker;
    Budget cancellation;
    Progress progress;

    // The main thread's.
    Document *document; // NULL once it is closed.
    Publication *held;  // The latest stage, until it is clear that the check is slow.
} Check;

static void publication_delete(Publication *publication) {
    if (!publication)
        return;
    findings_release(publication->findings);
    free(publication->diagnostics);
    free(publication->status);
    free(publication);
}

static void publish_held(Check *check) {
    Publication *publication = check->held;
    if (publication->diagnostics)
        session_send(check->session, publication->diagnostics);
    if (publication->status)
        session_send(check->session, publication->status);
    publication->diagnostics = publication->status = NULL;
    publication_delete(publication);
    check->held = NULL;
    check->document->has_published = true;
}

// Some lenses need the final findings, and a request for them does not wait for a slow check.
static void refresh_lenses(const Check *check) {
    Session *session = check->session;
    if (session->client.lens_refresh &&
        monotonic_seconds() > check->document->changed_at + LENS_SECONDS)
        session_ask(session, "workspace/codeLens/refresh", NULL);
}

static void receive(void *argument) {
    Publication *publication = argument;
    Check *check = publication->check;
    if (budget_cancelled(&check->cancellation)) {
        publication_delete(publication);
        return;
    }
    findings_release(check->document->findings);
    check->document->findings = findings_retain(publication->findings);
    if (check->held && !publication->diagnostics) {
        publication->diagnostics = check->held->diagnostics;
        check->held->diagnostics = NULL;
    }
    publication_delete(check->held);
    check->held = publication;
    if (publication->findings->final) {
        publish_held(check);
        refresh_lenses(check);
    }
}

static void found(void *context, Findings *findings) {
    Check *check = context;
    const Client *client = &check->session->client;
    // A verdict without a conflict changes only the status.
    Verdict verdict = findings->report->verdict;
    bool has_news = findings->final || verdict == VERDICT_UNKNOWN || verdict == VERDICT_UNSAT ||
                    report_count(findings->report, RULE_UNREALIZABLE);
    Publication *publication = allocate(sizeof *publication);
    *publication = (Publication){
        .check = check,
        .findings = findings_retain(findings),
        .diagnostics =
            has_news ? diagnostics_notification(client, findings, &check->cancellation) : NULL,
        .status = client->status ? status_notification(findings) : NULL,
    };
    workers_post(check->session->workers, receive, publication);
}

static void progressed(void *context, RuleId rule, uint32_t done, uint32_t total) {
    progress_record(&((Check *)context)->progress, rule, done, total);
}

static void work(void *argument) {
    Check *check = argument;
    checker_run(&check->checker, check->snapshot, &check->cancellation,
                &(CheckObserver){found, progressed, check});
}

static void finish(void *argument) {
    Check *check = argument;
    progress_end(check->session, &check->progress);
    if (check->document) {
        check->document->checker = check->checker;
        check->document->check = NULL;
    } else {
        checker_free(&check->checker);
    }
    publication_delete(check->held);
    snapshot_release(check->snapshot);
    free(check);
}

static void start(Session *session, Document *document) {
    Check *check = allocate_zeroed(1, sizeof *check);
    check->session = session;
    check->snapshot = snapshot_retain(document_snapshot(document));
    check->checker = document->checker;
    check->document = document;
    budget_start(&check->cancellation, 0);
    document->checker = (Checker){0};
    document->check = check;
    document->needs_check = false;
    workers_start(session->workers, work, finish, check);
}

void checks_invalidate(Session *session, Document *document) {
    if (document->check)
        budget_cancel(&document->check->cancellation);
    replays_invalidate(document);
    findings_release(document->findings);
    snapshot_release(document->snapshot);
    document->findings = NULL;
    document->snapshot = NULL;
    document->needs_check = true;
    document->changed_at = session->now;
}

void checks_abandon(Session *session, Document *document) {
    checks_invalidate(session, document);
    if (document->check) {
        progress_end(session, &document->check->progress);
        document->check->document = NULL;
        document->check = NULL;
    }
    checker_free(&document->checker);
}

static void advance_running(Session *session, Check *check) {
    const Document *document = check->document;
    double staging = document->has_published ? STAGING_SECONDS : STAGING_SECONDS_ON_OPEN;
    if (check->held && session_reached(session, document->changed_at + staging))
        publish_held(check);
    progress_advance(session, &check->progress, document->changed_at);
}

void checks_advance(Session *session) {
    VEC_FOR_EACH (entry, &session->documents) {
        Document *document = *entry;
        if (document->needs_check && !document->check)
            start(session, document);
        if (!document->needs_check && document->check)
            advance_running(session, document->check);
    }
}

void checks_on_response(Session *session, int32_t id, bool succeeded) {
    VEC_FOR_EACH (document, &session->documents)
        if ((*document)->check)
            progress_on_response(session, &(*document)->check->progress, *document, id, succeeded);
}
