// Changing .ltlf text. All but the last are the entries of LTLF_FORMAT.
#pragma once

#include "core/model/format.h"

void ltlf_format_text(const Spec *spec, Text *result);
bool ltlf_delete_clauses(const Spec *spec, const uint32_t *clauses, uint32_t count, Arena *arena,
                         EditVec *edits);
void ltlf_delete_statement(const Spec *spec, uint32_t statement, Arena *arena, EditVec *edits);
void ltlf_delete_declared_name(const Spec *spec, uint32_t occurrence, Arena *arena, EditVec *edits);
void ltlf_weaken_nexts(const Spec *spec, const Span *tokens, uint32_t count, EditVec *edits);
void ltlf_write_steps(const Spec *spec, const Trace *trace, uint32_t from, Text *text);
bool ltlf_append_scenario(const Spec *spec, NewScenario scenario, Arena *arena, Edit *edit);

// Without any X[!] a bare X would turn strong. So if the edits from `first` on take the file's last
// one away, this adds those that spell the bare Xs which stay as N.
void ltlf_keep_next_reading(const Spec *spec, EditVec *edits, uint32_t first);
