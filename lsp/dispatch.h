// Decides what each incoming frame is, and hands it on or answers with the right error.
#pragma once

#include "lsp/session.h"

void dispatch_frame(Session *session, Frame frame);
