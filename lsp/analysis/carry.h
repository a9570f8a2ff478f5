// Keeps findings on the screen while a slow check runs. A finding is carried over from the last
// check only if its proof still stands in the new text, so nothing flickers and nothing is stale.
#pragma once

#include "lsp/analysis/findings.h"

// Adds to `report`, which is about `snapshot` and has got to the end of `done`, the earlier
// findings of the stages still to come.
void findings_carry(const Findings *earlier, const Snapshot *snapshot, Stage done, Report *report);
