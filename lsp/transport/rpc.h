// JSON-RPC messages as text, built on any thread. Each function takes its cJSON result or
// parameters over, and the caller frees the text.
#pragma once

#include "lsp/transport/json.h"

typedef enum {
    RPC_PARSE_ERROR = -32700,
    RPC_INVALID_REQUEST = -32600,
    RPC_METHOD_NOT_FOUND = -32601,
    RPC_INVALID_PARAMS = -32602,
    RPC_NOT_INITIALIZED = -32002,
    RPC_CANCELLED = -32800,
    RPC_CONTENT_MODIFIED = -32801,
    RPC_REQUEST_FAILED = -32803,
} RpcError;

typedef enum { MESSAGE_ERROR = 1, MESSAGE_WARNING, MESSAGE_INFO } MessageType;

// A string, or a whole number that a double holds exactly.
bool rpc_is_id(const cJSON *id);
bool rpc_same_id(const cJSON *left, const cJSON *right);

// A NULL id or result is sent as null; NULL parameters are left out.
char *rpc_result(const cJSON *id, cJSON *result);
char *rpc_error(const cJSON *id, RpcError code, const char *message);
char *rpc_notification(const char *method, cJSON *params);
char *rpc_request(int32_t id, const char *method, cJSON *params);

// For the user's eyes, and for the client's log.
char *rpc_show_message(MessageType type, const char *message);
char *rpc_log_message(MessageType type, const char *message);
