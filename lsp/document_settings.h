// A document's settings: the defaults, then the client's, then the nearest settings file.
#pragma once

#include "lsp/session.h"

typedef Vec(char *) Errors;

// Sets `log`, and appends a message for each faulty source, which is left out. The caller frees
// both.
DocumentSettings document_settings_resolve(const Configuration *configuration,
                                           const Document *document, LogSetting *log,
                                           Errors *errors);
bool document_settings_equal(const DocumentSettings *left, const DocumentSettings *right);
