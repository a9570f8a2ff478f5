// A call of a template, and what became of the conditions of a Declare constraint.
#pragma once

#include "core/model/log/filter.h"
#include "core/model/template.h"

enum { FIELD_ACTIVATION, FIELD_CORRELATION, FIELD_TIME, FIELD_COUNT };

typedef struct {
    Expr expr;                       // First, so that the constraint's template is its call.
    const char *fields[FIELD_COUNT]; // As RuM writes them; empty where there is none.
    bool is_garbled;                 // They could not be told apart.
    const char *obstacle;            // Of a weakened clause, why it is: a phrase to follow "as".
    Application checked;             // The clause's formula, but for a `!` before the constraint.
    Filters filters;                 // For recorded events.
} ConditionedCall;

// Of a Declare constraint, with or without a `!` before it.
static inline const Expr *clause_template(const Clause *clause) {
    return clause->expr->kind == EXPR_OPERATOR ? clause->expr->operands[0] : clause->expr;
}

// An argument of such a template is one activity, or any of several.
static inline uint32_t activity_count(const Expr *argument) {
    return argument->kind == EXPR_ATOM ? 1 : argument->count;
}

static inline const Expr *activity_at(const Expr *argument, uint32_t index) {
    return argument->kind == EXPR_ATOM ? argument : argument->operands[index];
}

// The one argument that sets a template off; else the whole call.
static inline Span call_activation_span(const Expr *call) {
    bool by_first = template_activated_by(call->called, 0);
    bool by_second = template_activated_by(call->called, 1);
    return by_first == by_second ? call->span : call->operands[by_second]->span;
}

// NULL for a clause without conditions.
static inline const ConditionedCall *clause_conditioned_call(const Clause *clause) {
    return clause->conditions ? (const ConditionedCall *)clause_template(clause) : NULL;
}

// Whether the constraint was checked as a template of its plain activities.
static inline bool call_is_checked_plain(const ConditionedCall *call) {
    for (uint32_t i = 0; i < call->expr.count; i++)
        if (call->checked.arguments[i] != call->expr.operands[i]->formula)
            return false;
    return call->checked.called != NULL;
}
