// The main loop. It only reads, edits and answers; all that may be slow runs on a worker.
#include "lsp/server.h"

#include <stdio.h>

#include "lsp/checks.h"
#include "lsp/configuration.h"
#include "lsp/dispatch.h"
#include "lsp/documents.h"
#include "lsp/lifecycle.h"
#include "lsp/requests.h"

static const double PATROL_SECONDS = 1;

struct Server {
    Session session;
    double patrol_at;
};

static bool takes_input(const Session *session) {
    return !session->exiting && session->phase != PHASE_DRAINING &&
           !requests_are_congested(session);
}

// As much as possible comes before any result is delivered, so that none is published after a
// newer edit.
static void take_input(Session *session) {
    while (takes_input(session)) {
        Frame frame = frame_parser_next(&session->connection.parser);
        if (frame.kind == FRAME_INCOMPLETE) {
            session->exiting = session->connection.state.input_ended;
            return;
        }
        dispatch_frame(session, frame);
    }
}

// Looks for the changes that nobody announces.
static void patrol(Session *session) {
    configuration_refresh(session);
    session->exiting |= lifecycle_client_vanished(session);
}

static void advance(Session *session) {
    take_input(session);
    bool input_waits = requests_are_congested(session);
    workers_deliver(session->workers);
    if (configuration_is_settled(session))
        checks_advance(session);
    requests_advance(session);
    if (input_waits && takes_input(session))
        session->wake_at = session->now;
    if (session->phase == PHASE_DRAINING) {
        lifecycle_drain(session);
        take_input(session);
    }
}

static void take_turn(Server *server, double longest_wait) {
    Session *session = &server->session;
    connection_exchange(&session->connection, takes_input(session), longest_wait);
    session->now = monotonic_seconds();
    if (session->now >= server->patrol_at) {
        patrol(session);
        server->patrol_at = session->now + PATROL_SECONDS;
    }
    session->wake_at = server->patrol_at;
    advance(session);
}

static double seconds_to_next_turn(const Server *server) {
    return server->session.wake_at - monotonic_seconds();
}

Server *server_new(void) {
    Server *server = allocate_zeroed(1, sizeof *server);
    server->session.workers = workers_new();
    return server;
}

double server_take_turn(Server *server) {
    take_turn(server, 0);
    connection_exchange(&server->session.connection, false, 0);
    return seconds_to_next_turn(server);
}

bool server_run_job(Server *server) {
    return workers_stand_in(server->session.workers);
}

static void end_session(Session *session) {
    requests_cancel_all(session);
    documents_close_all(session);
    workers_delete(session->workers);
    requests_cancel_all(session); // Now frees those that were running.
    VEC_FREE(&session->requests);
    cJSON_Delete(session->shutdown_id);
    configuration_free(&session->configuration);
    connection_close(&session->connection);
}

int server_run(int32_t client_process) {
    if (!channel_open()) {
        perror("ltlf-lint: cannot start the server");
        return 1;
    }
    Server *server = server_new();
    Session *session = &server->session;
    lifecycle_watch(session, client_process);
    while (!session->exiting && !session->connection.state.output_broken) {
        // Where the system has no room for a thread at all, a slow server beats none.
        server_run_job(server);
        take_turn(server, seconds_to_next_turn(server));
    }
    end_session(session);
    int status = session->phase == PHASE_SHUT_DOWN ? 0 : 1;
    free(server);
    return status;
}
