// Where ignore comments silence each rule.
#pragma once

#include "core/lint/rules.h"
#include "core/model/spec.h"

typedef struct Silence Silence;

Silence *silence_new(const Spec *spec);
void silence_delete(Silence *silence);
bool silence_covers(const Silence *silence, RuleId rule, uint32_t offset);
