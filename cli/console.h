// Standard output and standard error. One thread writes at a time.
#pragma once

#include "cli/options.h"
#include "cli/output/style.h"
#include "host/stream.h"

enum { STATUS_CLEAN, STATUS_FINDINGS, STATUS_TROUBLE, STATUS_UNKNOWN };

typedef enum { STREAM_OUTPUT = STANDARD_OUTPUT, STREAM_ERROR = STANDARD_ERROR } Stream;

// Before anything is written.
void console_open(void);
// Returns `status`, or reports output that was lost and returns STATUS_TROUBLE.
int console_close(int status);

Style console_style(Stream stream, ColorChoice choice);
// Writes the text and frees it.
void console_flush(Stream stream, Text *text);
// Whether standard output has failed, as when its reader has seen enough.
bool console_output_is_lost(void);
// One line on standard error, after the program's name. Arguments may hold any bytes.
__attribute__((format(printf, 1, 2))) void console_complain(const char *format, ...);
