#include "core/formats/export/names.h"

#include <utf8proc.h>

#include "core/formats/export/thresholds.h"
#include "core/model/text/characters.h"

// Words that mean something to one of the tools, this one included.
static const char *const RESERVED[] = {
    "true", "false", "last",   "tail",   "wx",         "wy",     "not",    "and",     "or",
    "xor",  "then",  "iff",    "next",   "wnext",      "prev",   "wprev",  "div",     "atoms",
    "let",  "allow", "assert", "exists", "activities", "forall", "to_int", "to_real",
};

static bool is_reserved(const char *name) {
    for (size_t i = 0; i < COUNT_OF(RESERVED); i++)
        if (caseless_equal(name, RESERVED[i]))
            return true;
    return false;
}

// A capital at the start may be read as an operator.
static bool is_safe(const char *name) {
    for (const char *at = name; *at; at++)
        if (!is_word_byte(*at))
            return false;
    return is_small_letter(*name) && !is_reserved(name);
}

static int32_t without_accent(int32_t character) {
    int32_t parts[4] = {character};
    utf8proc_decompose_char(character, parts, COUNT_OF(parts), UTF8PROC_DECOMPOSE, NULL);
    return parts[0];
}

// "Pay invoice (café)" becomes pay_invoice_cafe.
static void append_simplified(const char *name, Text *text) {
    bool gap = false;
    for (uint32_t at = 0, length = (uint32_t)strlen(name); at < length;) {
        int32_t character = without_accent(character_next(name, &at, length));
        if (is_word_byte(character)) {
            if (!text->length && !is_letter(character))
                text_append(text, "p_");
            else if (text->length && gap)
                text_append_char(text, '_');
            text_append_char(text, lowered((char)character));
        }
        gap = !is_word_byte(character);
    }
    if (!text->length)
        text_append_char(text, 'p');
}

static const char *take(SafeNames *names, const char *name) {
    uint32_t number = string_table_add(&names->taken, name);
    return names->taken.strings.items[number];
}

const char *safe_names_add(SafeNames *names, const char *wish) {
    Text name = {0};
    append_simplified(wish, &name);
    size_t stem = name.length;
    for (uint32_t suffix = names->taken.strings.count + 1;
         is_reserved(text_string(&name)) ||
         string_table_find(&names->taken, name.bytes, name.length) != NO_INDEX;
         suffix++) {
        text_truncate(&name, stem);
        text_format(&name, "_%u", suffix);
    }
    const char *added = take(names, text_string(&name));
    text_free(&name);
    return added;
}

static const char *add_for_atom(SafeNames *names, const FormulaStore *store, const Values *values,
                                Atom atom) {
    if (!values_quantity_of(values, atom))
        return safe_names_add(names, atom_name(store, atom));
    Text wish = {0};
    threshold_describe(values, store, atom, (const char *[]){" from ", " above "}, &wish);
    const char *name = safe_names_add(names, text_string(&wish));
    text_free(&wish);
    return name;
}

SafeNames safe_names_of(const FormulaStore *store, const Values *values) {
    SafeNames names = {0};
    for (Atom atom = 0; atom < atom_count(store); atom++) {
        const char *name = atom_name(store, atom);
        VEC_PUSH(&names.by_atom, is_safe(name) ? take(&names, name) : NULL);
    }
    for (Atom atom = 0; atom < names.by_atom.count; atom++)
        if (!names.by_atom.items[atom])
            names.by_atom.items[atom] = add_for_atom(&names, store, values, atom);
    return names;
}

void safe_names_free(SafeNames *names) {
    string_table_free(&names->taken);
    VEC_FREE(&names->by_atom);
}

void safe_name_remark(const SafeNames *names, const FormulaStore *store, const Values *values,
                      Atom atom, Text *remarks) {
    const char *name = atom_name(store, atom), *safe = names->by_atom.items[atom];
    bool is_threshold = values_quantity_of(values, atom) != NULL;
    if (!is_threshold && (strcmp(name, safe) == 0 || atom_is_hidden(store, atom)))
        return;
    text_append_char(remarks, '`');
    if (is_threshold)
        threshold_describe(values, store, atom, (const char *[]){" >= ", " > "}, remarks);
    else
        text_append(remarks, name);
    text_format(remarks, "` is written as `%s`\n", safe);
}
