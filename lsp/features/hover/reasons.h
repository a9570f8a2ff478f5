// Why a finding holds. It is worked out for the hover that shows it, so no check waits for it.
#pragma once

#include "lsp/features/hover/hover.h"

// For the findings that are marked within the span.
void hover_add_reasons(Hover *hover, Span span);
