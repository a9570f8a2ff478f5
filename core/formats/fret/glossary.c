#include "core/formats/fret/glossary.h"

#include "core/formats/ltlf/ltlf.h"
#include "core/model/text/characters.h"

static void write_key(uint32_t part, const char *name, size_t length, Text *key) {
    text_format(key, "%u %.*s", part, (int)length, name);
}

uint32_t glossary_find(Glossary *glossary, uint32_t part, const char *name, size_t length) {
    Text key = {0};
    write_key(part, name, length, &key);
    uint32_t index = string_table_intern(&glossary->keys, key.bytes, key.length);
    if (index == glossary->entries.count)
        VEC_PUSH(&glossary->entries,
                 (Entry){.name = arena_string(&glossary->arena, name, length), .part = part});
    text_free(&key);
    return index;
}

static bool is_typed(const Entry *entry) {
    return entry->row && *entry->row->type;
}

static bool is_input(const Entry *entry) {
    return entry->row && strcmp(entry->row->role, "Input") == 0;
}

static const char *domain_of(const Entry *entry) {
    const char *type = is_typed(entry) ? entry->row->type : "";
    if (entry->is_boolean)
        return "bool";
    return type[0] == 'u' && strstr(type, "int") ? "0..inf" : strstr(type, "int") ? "int" : "real";
}

static Span trimmed(const char *text) {
    return trim_blanks(text, (Span){0, (uint32_t)strlen(text)});
}

static bool is_number(const char *definition) {
    Span value = trimmed(definition);
    Number number;
    return number_parse(definition + value.start, span_length(value), &number) &&
           number_is_valid(number);
}

static bool is_truth(const char *definition) {
    Span value = trimmed(definition);
    return span_spells(definition, value, "true") || span_spells(definition, value, "false");
}

bool glossary_reads_definition(const VariableRow *row) {
    return is_number(row->definition) || is_truth(row->definition);
}

static void settle_type(Entry *entry) {
    entry->is_boolean =
        is_typed(entry) ? strcmp(entry->row->type, "boolean") == 0 : entry->used[USE_FORMULA];
    const char *definition = entry->row ? entry->row->definition : "";
    if (is_number(definition)) {
        entry->is_constant = true;
        entry->is_boolean = false;
    }
    entry->is_constant |= entry->is_boolean && is_truth(definition);
}

// Any other name of which nothing is known is a real, which allows the most traces.
static void spread_booleans(Glossary *glossary) {
    enum { MOST_ROUNDS = 8 };
    Entry *entries = glossary->entries.items;
    for (uint32_t round = 0; round < MOST_ROUNDS; round++) {
        for (uint32_t i = 0; i < glossary->equated.count; i++) {
            Entry *side = &entries[glossary->equated.items[i]];
            if (!is_typed(side) && !side->used[USE_NUMBER] && !side->is_constant)
                side->is_boolean |= entries[glossary->equated.items[i ^ 1]].is_boolean;
        }
    }
}

static bool mean_the_same(const Entry *a, const Entry *b) {
    return strcmp(domain_of(a), domain_of(b)) == 0 && is_input(a) == is_input(b) &&
           strcmp(a->row ? a->row->definition : "", b->row ? b->row->definition : "") == 0;
}

static void settle_spellings(Glossary *glossary, const Project *project, bool apart) {
    StringTable names = {0};
    // By name; NULL once it is found to differ.
    const Entry **firsts = allocate_zeroed(glossary->entries.count, sizeof *firsts);
    VEC_FOR_EACH (entry, &glossary->entries) {
        uint32_t known = names.strings.count;
        uint32_t number = string_table_add(&names, entry->name);
        if (number == known)
            firsts[number] = entry;
        else if (firsts[number] && (apart || !mean_the_same(firsts[number], entry)))
            firsts[number] = NULL;
    }
    VEC_FOR_EACH (entry, &glossary->entries) {
        bool shared = firsts[string_table_find(&names, entry->name, strlen(entry->name))];
        Text spelling = {0};
        ltlf_spell_name(shared ? entry->name
                               : arena_format(&glossary->arena, "%s.%s",
                                              project->parts.items[entry->part], entry->name),
                        &spelling);
        entry->spelling = text_move_to(&spelling, &glossary->arena);
    }
    string_table_free(&names);
    free(firsts);
}

void glossary_settle(Glossary *glossary, const Project *project, bool apart) {
    VEC_FOR_EACH (row, &project->rows) {
        Text key = {0};
        write_key(row->part, row->name, strlen(row->name), &key);
        uint32_t index = string_table_find(&glossary->keys, key.bytes, key.length);
        if (index != NO_INDEX)
            glossary->entries.items[index].row = row;
        text_free(&key);
    }
    VEC_FOR_EACH (entry, &glossary->entries)
        settle_type(entry);
    spread_booleans(glossary);
    settle_spellings(glossary, project, apart);
}

void glossary_declare(const Glossary *glossary, Text *text) {
    StringTable declared = {0};
    Text inputs = {0};
    VEC_FOR_EACH (entry, &glossary->entries) {
        uint32_t known = declared.strings.count;
        if (string_table_add(&declared, entry->spelling) < known)
            continue;
        if (is_input(entry))
            text_format(&inputs, "inputs %s\n", entry->spelling);
        if (entry->is_constant) {
            Span value = trimmed(entry->row->definition);
            text_format(text, "%s %s = %.*s\n", entry->is_boolean ? "let" : "const",
                        entry->spelling, (int)span_length(value),
                        entry->row->definition + value.start);
        } else {
            text_format(text, "var %s: %s\n", entry->spelling, domain_of(entry));
        }
    }
    text_append(text, text_string(&inputs));
    text_free(&inputs);
    string_table_free(&declared);
}

void glossary_free(Glossary *glossary) {
    VEC_FREE(&glossary->entries);
    string_table_free(&glossary->keys);
    VEC_FREE(&glossary->equated);
    arena_free(&glossary->arena);
}
