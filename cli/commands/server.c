#include "lsp/server.h"

#include "cli/commands/commands.h"
#include "cli/console.h"
#include "host/thread.h"

static void *serve(void *status) {
    *(int *)status = server_run();
    return NULL;
}

int command_server(const Arguments *arguments) {
    (void)arguments;
    int status = STATUS_TROUBLE;
    pthread_t thread;
    if (thread_start(&thread, serve, &status))
        pthread_join(thread, NULL);
    else
        console_complain(NO_THREAD_MESSAGE);
    return status;
}
