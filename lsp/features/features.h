// The handlers of the features, each in the file of its name.
#pragma once

#include "lsp/features/feature.h"

cJSON *answer_formatting(Request *request);
