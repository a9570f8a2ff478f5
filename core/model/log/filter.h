// The conditions of a Declare constraint as they apply to recorded events, where all of them can be
// decided.
#pragma once

#include "core/model/log/datum.h"

typedef enum { OF_ACTIVATION, OF_TARGET } Owner;

typedef enum { TERM_CONSTANT, TERM_ATTRIBUTE, TERM_ARITHMETIC } FilterTermKind;

typedef struct FilterTerm {
    FilterTermKind kind;
    Datum constant;
    Owner owner;        // Of an attribute,
    uint32_t attribute; // and its number in `attributes`.
    char sign;
    const struct FilterTerm *left, *right;
} FilterTerm;

typedef enum { FILTER_ALL, FILTER_ANY, FILTER_COMPARISON } FilterKind;

typedef struct Filter {
    FilterKind kind;
    bool negated;
    unsigned owners; // A bit for each whose attributes it reads.
    uint32_t count;
    const struct Filter *parts;
    const FilterTerm *terms; // The first is in the relation to any of the others.
    Relation relation;
} Filter;

// Both ends are included.
typedef struct {
    Moment least, most;
    // Unless NULL, it measures this activity's events from the start of the case.
    const char *activity;
} TimeWindow;

// An attribute that conditions read.
typedef struct {
    const char *name;
    bool of_case;    // A `trace` line declares it.
    bool is_numeric; // Some condition calculates with it, or asks for its order.
} FilterAttribute;

typedef struct {
    const FilterAttribute *items;
    uint32_t count;
} FilterAttributes;

typedef struct {
    const FilterAttributes *attributes; // Of the whole model.
    const Filter *first, *second;       // NULL where the field is empty.
    const TimeWindow *windows;
    uint32_t window_count;
    const char *obstacle; // Unless NULL, why they cannot be applied: a phrase to follow "as".
} Filters;
