// The handlers of the features, by file.
#pragma once

#include "lsp/features/feature.h"

#define ACTION_QUICK_FIX "quickfix"
#define ACTION_FIX_ALL "source.fixAll.ltlf-lint"

#define COMMAND_TRACE "ltlf-lint.trace"
#define COMMAND_ANNOUNCE_TRACE "ltlf-lint.announceTrace"
#define COMMAND_EXPLAIN "ltlf-lint.explain"
#define COMMAND_SIMULATE "ltlf-lint.simulate"
#define COMMAND_SAVE_SCENARIO "ltlf-lint.saveScenario"
#define COMMAND_APPLY_FIX "ltlf-lint.applyFix"
#define COMMAND_SHOW_TRACE "ltlf-lint.showTrace" // The client's.

// code_actions.c
Answerer answer_code_actions;
Wait code_actions_wait(const cJSON *params);
// code_lens.c
Answerer answer_code_lenses, answer_resolve_code_lens;
Wait code_lens_wait(const cJSON *params);
// completion/
Answerer answer_completion;
// explain.c
Answerer answer_explain;
// fixing.c
Answerer answer_resolve_code_action, answer_apply_fix;
// folding.c
Answerer answer_folding;
// formatting.c
Answerer answer_formatting;
// hover/
Answerer answer_hover;
// inlay_hints.c
Answerer answer_inlay_hints;
// navigation.c
Answerer answer_definition, answer_references, answer_highlights;
// rename.c
Answerer answer_prepare_rename, answer_rename;
// semantic_tokens.c
Answerer answer_semantic_tokens, answer_semantic_tokens_in_range;
// simulator/
Answerer answer_simulate, answer_save_scenario;
Wait simulate_wait(const cJSON *params);
// symbols.c
Answerer answer_symbols;
// traces.c
Answerer answer_trace, answer_announce_trace;
