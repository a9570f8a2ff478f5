#include "lsp/server.h"

#include "cli/commands/commands.h"
#include "cli/console.h"
#include "host/thread.h"

typedef struct {
    int32_t client_process;
    int status;
} Service;

static void *serve(void *argument) {
    Service *service = argument;
    service->status = server_run(service->client_process);
    return NULL;
}

int command_server(const Arguments *arguments) {
    Service service = {(int32_t)arguments->options[OPTION_CLIENT_PROCESS].number, STATUS_TROUBLE};
    Thread thread;
    if (thread_start(&thread, serve, &service))
        thread_join(thread);
    else
        console_complain(NO_THREAD_MESSAGE);
    return service.status;
}
