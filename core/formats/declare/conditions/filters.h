// Keeps conditions in the specification, in the form in which recorded events are held to them.
#pragma once

#include "core/formats/declare/conditions/conditions.h"

typedef struct {
    Attributes *attributes;
    StringTable names; // Of the attributes in `kept`.
    Vec(FilterAttribute) kept;
    FilterAttributes *shared; // Gets them at the end.
    const Subjects *subjects; // Of the constraint at hand.
} FilterMaker;

FilterMaker filters_start(Attributes *attributes);
// The tests are resolved, and the call has its fields.
Filters filters_make(FilterMaker *maker, const Conditioned *read);
// Gives the filters their attributes, and frees the maker.
void filters_finish(FilterMaker *maker);

FilterTerm filter_attribute(FilterMaker *maker, const char *name, Party party, bool is_numeric);
// Reads sums and products of attributes and numbers, such as `A.price * 2 - T.paid`.
bool filter_arithmetic(FilterMaker *maker, const char *text, FilterTerm *term);
// Adds the windows of a field for time. False if it is anything else.
bool filter_windows(const char *field, Filters *filters, Arena *arena);
