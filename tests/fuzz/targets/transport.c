// The server's input: the same frames however the stream is cut, and only valid JSON in reply.
#include <utf8proc.h>

#include "lsp/transport/frame.h"
#include "lsp/transport/rpc.h"
#include "tests/fuzz/target.h"

static void require_utf8(const char *string) {
    for (int32_t character; *string;) {
        utf8proc_ssize_t size = utf8proc_iterate((const uint8_t *)string, -1, &character);
        REQUIRE(size > 0);
        string += size;
    }
}

static void answer(char *body, size_t length) {
    cJSON *message = json_parse(body, length);
    if (!message)
        return;
    int32_t line;
    json_get_integer(message, "params.position.line", &line);
    json_find_string(message, "params.capabilities.general.positionEncodings", "utf-8");
    const cJSON *id = json_get(message, "id");
    char *reply = rpc_result(rpc_is_id(id) ? id : NULL, cJSON_Duplicate(message, true));
    require_utf8(reply);
    cJSON *echo = json_parse(reply, strlen(reply));
    // The reply nests one deeper than the message.
    REQUIRE(echo || length >= CJSON_NESTING_LIMIT);
    REQUIRE(!echo || !rpc_is_id(id) || rpc_same_id(id, json_get(echo, "id")));
    cJSON_Delete(echo);
    cJSON_Delete(message);
    free(reply);
}

// What the parser makes of the stream when it arrives in pieces of this size.
static Text transcript(const char *stream, size_t size, size_t piece) {
    FrameParser parser = {0};
    Text seen = {0};
    for (size_t at = 0; at < size; at += piece) {
        frame_parser_feed(&parser, stream + at, size - at < piece ? size - at : piece);
        for (Frame frame; (frame = frame_parser_next(&parser)).kind != FRAME_INCOMPLETE;) {
            text_format(&seen, "%d:", frame.kind);
            if (frame.kind != FRAME_MESSAGE)
                continue;
            text_append_bytes(&seen, frame.body, frame.length);
            answer(frame.body, frame.length);
        }
    }
    frame_parser_free(&parser);
    return seen;
}

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size) {
    Text whole = transcript((const char *)data, size, size);
    Text cut = transcript((const char *)data, size, 1 + size % 7);
    REQUIRE(whole.length == cut.length);
    REQUIRE(memcmp(text_string(&whole), text_string(&cut), whole.length) == 0);
    text_free(&whole);
    text_free(&cut);

    // Mutation seldom keeps a Content-Length true, so the input is also tried as a body.
    char *body = duplicate_bytes(data, size);
    answer(body, size);
    free(body);
    return 0;
}
