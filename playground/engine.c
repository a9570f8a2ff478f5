// What the page calls in the WebAssembly module. Bytes pass through the standard streams.
#include <stdio.h>

#include "core/model/text/encoding.h"
#include "host/channel.h"
#include "lsp/server.h"

#ifdef __wasm__
#define EXPORT(name) __attribute__((export_name(name)))
#else
#define EXPORT(name)
#endif

// The page keeps a SavedAs as one number, in which 0 is plain UTF-8.
enum { MARK_UNIT = 256 };

static Server *server;

EXPORT("turn") double engine_turn(void) {
    if (!server)
        server = server_new();
    return server_take_turn(server);
}

EXPORT("work") bool engine_work(void) {
    return server_run_job(server);
}

static Text take_input(void) {
    Text input = {0};
    channel_wait(&(ChannelState){0}, &input, false, 0);
    return input;
}

static void give_output(const Text *output) {
    channel_write(&(ChannelState){0}, text_string(output), output->length, 0);
}

// From a file's bytes to UTF-8. Returns how it was saved, or -1 with the cause on standard error.
EXPORT("decode") int32_t engine_decode(void) {
    Text bytes = take_input(), text = {0}, error = {0};
    SavedAs saved_as;
    bool decoded = encoding_decode(bytes.bytes, bytes.length, &saved_as, &text, &error);
    give_output(&text);
    (void)fputs(text_string(&error), stderr);
    text_free(&bytes);
    text_free(&text);
    text_free(&error);
    return decoded ? (int32_t)(saved_as.encoding + MARK_UNIT * saved_as.mark_length) : -1;
}

// The way back. False if the encoding cannot spell the text.
EXPORT("encode") bool engine_encode(uint32_t number) {
    Text text = take_input(), bytes = {0};
    SavedAs saved_as = {(Encoding)(number % MARK_UNIT), number / MARK_UNIT};
    bool encoded = encoding_encode(saved_as, text_string(&text), text.length, &bytes);
    give_output(&bytes);
    text_free(&text);
    text_free(&bytes);
    return encoded;
}
