#include "core/formats/declare/conditions/attributes.h"

#include "core/base/limits.h"

#include "core/base/suggest.h"
#include "core/model/log/case.h"
#include "core/model/text/characters.h"

const char *value_unquoted(const char *text, Arena *arena) {
    size_t length = strlen(text);
    bool is_quoted = length >= 2 && strchr("'\"", *text) && text[length - 1] == *text;
    return is_quoted ? arena_string(arena, text + 1, length - 2) : text;
}

bool value_number(const char *text, Number *number) {
    return number_parse(text, strlen(text), number);
}

const char *value_of_number(Number number, Arena *arena) {
    Text text = {0};
    number_write(number, &text);
    return text_move_to(&text, arena);
}

static const char *text_at(const Attributes *attributes, Span span) {
    Model *model = attributes->model;
    return model_normal_name(model, model->builder->text + span.start, span_length(span));
}

static Attribute *intern(Attributes *attributes, const char *name) {
    uint32_t number = string_table_add(&attributes->names, name);
    if (number == attributes->by_name.count) {
        VEC_PUSH(&attributes->by_name, ARENA_NEW(&attributes->model->arena, Attribute));
        VEC_LAST(&attributes->by_name)->name = attributes->names.strings.items[number];
        VEC_LAST(&attributes->by_name)->number = number;
    }
    return attributes->by_name.items[number];
}

static void add_binding(Attributes *attributes, uint32_t index, SpanVec *spans) {
    Model *model = attributes->model;
    model_list_items(model, &model->lists.items[index], spans);
    for (uint32_t i = 0; i < spans->count && model_proceed(model); i++) {
        Attribute *attribute = intern(attributes, text_at(attributes, spans->items[i]));
        VEC_PUSH(&attribute->bindings, index);
    }
    spans->count = 0;
    model_bound_names(model, &model->lists.items[index], spans);
    VEC_FOR_EACH (name, spans) {
        uint32_t symbol = builder_find_symbol(model->builder, model->builder->text + name->start,
                                              span_length(*name));
        if (symbol != NO_INDEX)
            VEC_PUSH(&attributes->bindings.items[symbol], index);
    }
}

static bool lists_agree(const Model *model, const List *a, const List *b) {
    Span left = model->list_lines.items[a->first], right = model->list_lines.items[b->first];
    return a->count == 1 && b->count == 1 &&
           spans_spell_the_same(model->builder->text, left, right);
}

static void add_domain(Attributes *attributes, const List *list, SpanVec *names) {
    Model *model = attributes->model;
    model_split(model, list->head, names);
    for (uint32_t i = 0; i < names->count && model_proceed(model); i++) {
        Attribute *attribute = intern(attributes, text_at(attributes, names->items[i]));
        attribute->of_case |= list->kind == LIST_TRACE_ATTRIBUTE;
        if (list->kind == LIST_TRACE_ATTRIBUTE)
            attribute->obstacle = "belongs to the whole trace";
        else if (attribute->domain && !lists_agree(model, attribute->domain, list))
            attribute->obstacle = "has two domains";
        attribute->domain = list;
    }
}

Attributes attributes_of(Model *model) {
    Attributes attributes = {.model = model};
    VEC_EXTEND_TO(&attributes.bindings, model->builder->spec->symbols.count);
    SpanVec spans = {0};
    for (uint32_t i = 0; i < model->lists.count && model_proceed(model); i++) {
        spans.count = 0;
        if (model->lists.items[i].kind == LIST_BINDING)
            add_binding(&attributes, i, &spans);
        else
            add_domain(&attributes, &model->lists.items[i], &spans);
    }
    VEC_FREE(&spans);
    attributes.declared_count = attributes.by_name.count;
    return attributes;
}

void attributes_free(Attributes *attributes) {
    VEC_FOR_EACH (attribute, &attributes->by_name) {
        VEC_FREE(&(*attribute)->bindings);
        string_table_free(&(*attribute)->declared.names);
        string_table_free(&(*attribute)->free.names);
        string_table_free(&(*attribute)->numerals);
    }
    VEC_FOR_EACH (bindings, &attributes->bindings)
        VEC_FREE(bindings);
    VEC_FREE(&attributes->bindings);
    VEC_FREE(&attributes->by_name);
    string_table_free(&attributes->names);
}

// Steps over the word, in any case, and the blanks after it.
static bool take_word(const char **text, const char *word) {
    size_t length = strlen(word);
    if (!caseless_equal_n(*text, word, length) || ((*text)[length] && (*text)[length] != ' '))
        return false;
    *text += length + strspn(*text + length, " ");
    return true;
}

static bool take_end(const char **text, End *end) {
    size_t length = strcspn(*text, " ");
    end->kind = END_INCLUDED;
    bool is_read = number_parse(*text, length, &end->at) && number_is_valid(end->at);
    *text += length + strspn(*text + length, " ");
    return is_read;
}

// A type's name by itself, a range or the start of a set is hardly meant as a value.
static bool is_like_a_type(const char *text, bool is_alone) {
    static const char *const TYPES[] = {"integer", "int",    "float",   "double", "real",
                                        "number",  "string", "boolean", "bool",   "between"};
    for (size_t i = 0; i < COUNT_OF(TYPES); i++)
        if (take_word(&text, TYPES[i]))
            return is_alone || take_word(&text, "between");
    if (!is_alone && *text && strchr("{[", *text) && !strpbrk(text, "}]"))
        return true;
    return is_alone && (strstr(text, "..") || strstr(text, " between "));
}

// `integer between 1 and 9`, with some value in it.
static bool read_range(const char *text, Interval *range) {
    range->whole = take_word(&text, "integer");
    return (range->whole || take_word(&text, "float")) && take_word(&text, "between") &&
           take_end(&text, &range->low) && take_word(&text, "and") &&
           take_end(&text, &range->high) && !*text && !interval_is_empty(*range);
}

static void read_domain(Attributes *attributes, Attribute *attribute) {
    Model *model = attributes->model;
    Stock *stock = &attribute->declared;
    SpanVec items = {0};
    model_list_items(model, attribute->domain, &items);
    const char *first = items.count ? text_at(attributes, items.items[0]) : "";
    if (items.count == 0)
        attribute->domain = NULL;
    else if (items.count == 1 && read_range(first, &stock->range))
        stock->has_numbers = true;
    else if (is_like_a_type(first, items.count == 1))
        attribute->obstacle = "has a domain that could not be read";
    else if (items.count > LIMIT_ENUMERATION)
        attribute->obstacle = "is past the limit on values";
    for (uint32_t i = 0; i < items.count && !stock->has_numbers && !attribute->obstacle; i++) {
        const char *value = value_unquoted(text_at(attributes, items.items[i]), &model->arena);
        string_table_add(&stock->names, value);
    }
    VEC_FREE(&items);
}

bool attributes_declare(const Attributes *attributes, const char *name) {
    uint32_t number = string_table_find(&attributes->names, name, strlen(name));
    return number < attributes->declared_count;
}

static void doubt_spelling(const Attributes *attributes, const char *name, Span span) {
    enum { MOST_COMPARED = 1000 };
    Suggestion suggestion = {.word = name};
    for (uint32_t i = 0; i < attributes->declared_count && i < MOST_COMPARED; i++)
        suggestion_consider(&suggestion, attributes->by_name.items[i]->name);
    if (!suggestion.best)
        return;
    Model *model = attributes->model;
    SyntaxError *slip = model_slip(model, span, "@ is not declared");
    slip->message = model_phrase(
        model, "the attribute @ is not declared, so it may have any value or be missing", name);
    slip->help = model_phrase(model, "did you mean @?", suggestion.best);
}

Attribute *attributes_get(Attributes *attributes, const char *name, Span span) {
    if (!string_table_has(&attributes->names, name))
        doubt_spelling(attributes, name, span);
    Attribute *attribute = intern(attributes, name);
    if (attribute->domain && !attribute->is_domain_read && !attribute->obstacle)
        read_domain(attributes, attribute);
    attribute->is_domain_read = true;
    // In an event log these are not free to vary from step to step.
    if (strcmp(name, KEY_NAME) == 0)
        attribute->obstacle = "is the activity's own name";
    else if (strcmp(name, KEY_TIME) == 0)
        attribute->obstacle = "is a time";
    else if (strncmp(name, CASE_PREFIX, strlen(CASE_PREFIX)) == 0)
        attribute->obstacle = "belongs to the whole trace";
    return attribute;
}

bool attribute_is_bound(const Attributes *attributes, const Attribute *attribute,
                        uint32_t activity) {
    VEC_FOR_EACH (binding, &attributes->bindings.items[activity])
        if (attribute->domain && indices_search(&attribute->bindings, *binding))
            return true;
    return false;
}

uint32_t stock_size(const Stock *stock) {
    if (!stock->has_numbers)
        return stock->names.strings.count <= LIMIT_CONDITION_CASES ? stock->names.strings.count : 0;
    Number low = stock->range.low.at, width = number_subtract(stock->range.high.at, low);
    bool is_few = stock->range.whole && number_is_whole(low) && number_is_whole(width) &&
                  width.numerator < LIMIT_CONDITION_CASES;
    return is_few ? (uint32_t)width.numerator + 1 : 0;
}
