// What the three readers have in common: each collects a Model, which then becomes the clauses.
#pragma once

#include "core/model/format.h"
#include "core/model/template_call.h"

typedef struct {
    Span span;
    const char *bytes; // Without quotes and escapes.
    uint32_t length;
} Name;

typedef Vec(Name) NameVec;

// Any one of `count` activities, which start at `first` in the model's `names`.
typedef struct {
    uint32_t first, count;
    Span span;  // With any braces and alias.
    Span alias; // What its conditions call it; empty if they have no name of their own for it.
} Argument;

// A condition, without blanks at its ends; it may be empty.
typedef struct {
    Span span;
    const char *bytes; // Without escapes.
    uint32_t length;
    const uint32_t *offsets; // Of each byte and of the end, in the text; NULL if it is spelt so.
} Field;

// Where these bytes of the field are in the text.
static inline Span field_span(const Field *field, uint32_t start, uint32_t end) {
    return field->offsets ? (Span){field->offsets[start], field->offsets[end]}
                          : (Span){field->span.start + start, field->span.start + end};
}

typedef struct {
    Field given[FIELD_COUNT];
    bool is_garbled;      // There are more than these, or it is not clear which is which.
    bool ends_in_comment; // Which may have been meant as part of a condition.
} Fields;

typedef struct {
    Span span;      // From the `!` or the template to the last thing that has a meaning.
    Span statement; // With empty fields and a weight too.
    Span template_span;
    const Template *called;
    uint32_t times;
    bool negated;
    const Fields *fields;  // NULL if all are empty.
    const char *caveat;    // As a clause's.
    Argument arguments[2]; // In the template's order.
} Constraint;

typedef struct {
    Span statement, span;
    uint32_t symbol;
} Declaration;

typedef enum { LIST_BINDING, LIST_DOMAIN, LIST_TRACE_ATTRIBUTE } ListKind;

// A line about attributes, `HEAD: ITEM, ITEM`, with the lines that continue it.
typedef struct {
    ListKind kind;
    Span line, head;
    uint32_t first, count; // What follows the colon, in the model's `list_lines`.
} List;

typedef struct {
    SpecBuilder *builder;
    const Budget *budget;
    Vec(Declaration) declarations; // In the order of the text,
    Vec(Constraint) constraints;   // and so are these.
    Vec(List) lists;
    SpanVec list_lines;
    NameVec names;
    NameVec mentions;       // Uses outside the constraints, which do not make a name an activity.
    IntMap slips;           // By where they start.
    SyntaxError unreported; // Stands in for the errors past the limit.
    Arena arena;            // For the names' bytes.
} Model;

// Has a reader collect the model, and makes the statements and clauses of it.
void declare_read(SpecBuilder *builder, const Budget *budget, void (*collect)(Model *model));

// False once the budget has ended or the model is refused; the reader should then return.
bool model_proceed(Model *model);
// Like builder_error. In the message, `@` stands for the text of the span.
SyntaxError *model_error(Model *model, Span span, const char *message);
// The same for a mistake after which the statement is still read. There is one at most in a place.
SyntaxError *model_slip(Model *model, Span span, const char *message);
// A string of the specification. `@` stands for the name, and the rest is as in printf.
__attribute__((format(printf, 2, 4))) const char *model_phrase(Model *model, const char *format,
                                                               const char *name, ...);
void model_refuse(Model *model, const char *reason);

// A name that is not spelt in the text as it is; the bytes are copied.
Name model_name(Model *model, Span span, const char *bytes, size_t length);
// In the one spelling that all names which look alike share. It lives as long as the model.
const char *model_normal_name(Model *model, const char *bytes, size_t length);
void model_declare(Model *model, Span statement, Name name);
bool model_declares(const Model *model, Name name);

// Each appends what stands between the commas, without blanks. No item is empty.
void model_split(const Model *model, Span span, SpanVec *items);
void model_list_items(const Model *model, const List *list, SpanVec *items);
// The activities of a `bind` line.
void model_bound_names(const Model *model, const List *binding, SpanVec *names);

// Each reports what is wrong, and then returns false.
bool model_set_template(Model *model, Constraint *constraint, Name name);
bool model_check_arity(Model *model, const Constraint *constraint, uint32_t given, Span span);
bool model_check_name(Model *model, Name name);

// Whether a condition has `subject.` at the start of a word.
bool condition_mentions(const char *condition, size_t length, const char *subject,
                        size_t subject_length);
// Byte for byte, every blank becomes a space and whatever else is not ASCII a letter. A parser then
// never meets a NUL or broken UTF-8, and so never needs its slow recovery.
void make_plain_for_parser(char *bytes, uint32_t length);
