#include "core/formats/fret/project.h"

#include "core/formats/json/json_tree.h"
#include "core/model/english/describe.h"
#include "core/model/text/ascii.h"

enum { MOST_NAMED_IN_NOTE = 5 };

typedef struct {
    SpecBuilder *builder;
    Project *project;
    JsonTree tree;
    StringTable part_keys, components;
    Vec(const char *) left_out;
} Reader;

static const JsonValue *member(const Reader *reader, const JsonValue *object, const char *key,
                               JsonKind kind) {
    const JsonValue *value = object ? json_tree_member(&reader->tree, object, key) : NULL;
    return value && value->kind == kind ? value : NULL;
}

// Empty if there is none. Older versions of FRET leave the markup of their own pages in it.
static const char *string_at(Reader *reader, const JsonValue *object, const char *key) {
    static const char *const TAGS[] = {"<b><i>", "</i></b>"};
    const JsonValue *string = member(reader, object, key, JSON_STRING);
    Text marked = {0}, plain = {0};
    if (string)
        json_tree_string(&reader->tree, string, &marked);
    for (const char *at = text_string(&marked); *at;) {
        size_t tag = 0;
        for (size_t i = 0; i < COUNT_OF(TAGS); i++)
            tag += *at == '<' && strncmp(at, TAGS[i], strlen(TAGS[i])) == 0 ? strlen(TAGS[i]) : 0;
        text_append_bytes(&plain, at, !tag);
        at += tag ? tag : 1;
    }
    text_free(&marked);
    return text_move_to(&plain, &reader->project->arena);
}

// The first of the keys, which end in NULL, that has something.
static const char *first_string_at(Reader *reader, const JsonValue *object,
                                   const char *const *keys) {
    const char *string = "";
    for (; *keys && (!*string || strncmp(string, "BAD_", 4) == 0); keys++)
        string = string_at(reader, object, *keys);
    return strncmp(string, "BAD_", 4) == 0 ? "" : string;
}

// That of the whole object if it has no such string.
static Span place_of(const Reader *reader, const JsonValue *object, const char *key) {
    const JsonValue *string = member(reader, object, key, JSON_STRING);
    return string ? json_tree_inside(&reader->tree, string) : object->span;
}

// NO_INDEX if it is new and must not be added.
static uint32_t part_of(Reader *reader, const char *project, const char *component, bool add) {
    Arena *arena = &reader->project->arena;
    const char *key = arena_format(arena, "%zu %s %s", strlen(project), project, component);
    uint32_t part = (add ? string_table_add(&reader->part_keys, key)
                         : string_table_find(&reader->part_keys, key, strlen(key)));
    if (part == reader->project->parts.count) {
        uint32_t known = reader->components.strings.count;
        bool is_new = string_table_add(&reader->components, component) == known;
        VEC_PUSH(&reader->project->parts,
                 is_new ? component : arena_format(arena, "%s.%s", project, component));
    }
    return part;
}

// FRET counts characters, so its range fits the file only where each takes one byte there.
static Span range_within(const Reader *reader, const JsonValue *range,
                         const Requirement *requirement) {
    const char *text = reader->builder->text;
    Span span = requirement->span;
    for (uint32_t at = span.start; at < span.end; at++)
        if (text[at] == '\\' || text[at] & 0x80)
            return span;
    if (!range || range->size != 3)
        return span;
    uint64_t first = strtoull(text + range[1].span.start, NULL, 10),
             last = strtoull(text + range[2].span.start, NULL, 10);
    return first < last && last < span_length(span)
               ? (Span){span.start + (uint32_t)first, span.start + (uint32_t)last + 1}
               : span;
}

static bool mentions_assumption(const char *id) {
    while (*id && !caseless_equal_n(id, "assumption", strlen("assumption")))
        id++;
    return *id;
}

static void read_requirement(Reader *reader, const JsonValue *object) {
    if (object->kind != JSON_OBJECT) {
        builder_error(reader->builder, object->span, "expected a requirement, which is an object");
        return;
    }
    const JsonValue *semantics = member(reader, object, "semantics", JSON_OBJECT);
    Requirement requirement = {
        .id = string_at(reader, object, "reqid"),
        .sentence = string_at(reader, object, "fulltext"),
        .id_span = place_of(reader, object, "reqid"),
        .span = place_of(reader, object, "fulltext"),
        .formula = first_string_at(reader, semantics, (const char *[]){"ftExpanded", NULL}),
        .condition = first_string_at(
            reader, semantics,
            (const char *[]){"regular_condition_SMV_ft", "regular_condition", NULL}),
        .mode = first_string_at(reader, semantics,
                                (const char *[]){"scope_mode_ft", "scope_mode", NULL}),
        .scope = string_at(reader, member(reader, semantics, "scope", JSON_OBJECT), "type"),
    };
    requirement.is_assumption = mentions_assumption(requirement.id);
    if (!*requirement.formula) {
        reader->builder->spec->assumption_unread |= requirement.is_assumption;
        VEC_PUSH(&reader->left_out, requirement.id);
        return;
    }
    requirement.scope = strcmp(requirement.scope, "null") == 0 ? "" : requirement.scope;
    requirement.condition_span =
        *requirement.scope
            ? requirement.span
            : range_within(reader, member(reader, semantics, "conditionTextRange", JSON_ARRAY),
                           &requirement);
    requirement.part = part_of(reader, string_at(reader, object, "project"),
                               string_at(reader, semantics, "component_name"), true);
    VEC_PUSH(&reader->project->requirements, requirement);
}

static void read_row(Reader *reader, const JsonValue *object) {
    VariableRow row = {
        .part = part_of(reader, string_at(reader, object, "project"),
                        string_at(reader, object, "component_name"), false),
        .name = string_at(reader, object, "variable_name"),
        .role = string_at(reader, object, "idType"),
        .type = string_at(reader, object, "dataType"),
    };
    const char *defined_by = strcmp(row.role, "Internal") == 0 ? "assignment"
                             : strcmp(row.role, "Mode") == 0   ? "modeRequirement"
                                                               : NULL;
    row.definition = defined_by ? string_at(reader, object, defined_by) : "";
    if (row.part != NO_INDEX && *row.role)
        VEC_PUSH(&reader->project->rows, row);
}

static void note_left_out(Reader *reader) {
    uint32_t count = reader->left_out.count;
    Text note = {0};
    text_format(&note, "left out %u requirement%s that FRET has not turned into a formula: ", count,
                count == 1 ? "" : "s");
    for (uint32_t i = 0; i < count && i < MOST_NAMED_IN_NOTE; i++) {
        text_separate(&note, i, count, "and");
        describe_name(reader->left_out.items[i], &note);
    }
    text_append(&note, count > MOST_NAMED_IN_NOTE ? " and others" : "");
    VEC_PUSH(&reader->builder->spec->notes, text_move_to(&note, &reader->builder->spec->arena));
}

static void read_root(Reader *reader, const JsonValue *root) {
    const JsonValue *requirements =
        root->kind == JSON_ARRAY ? root : member(reader, root, "requirements", JSON_ARRAY);
    const JsonValue *variables = member(reader, root, "variables", JSON_ARRAY);
    if (!requirements) {
        reader->builder->spec->refusal = "this is no FRET project: expected a list of "
                                         "requirements, or an object with one as `requirements`";
        return;
    }
    JSON_FOR_EACH (requirement, requirements)
        read_requirement(reader, requirement);
    if (variables)
        JSON_FOR_EACH (row, variables)
            read_row(reader, row);
    if (reader->left_out.count)
        note_left_out(reader);
}

Project project_read(SpecBuilder *builder, const Budget *budget) {
    Project project = {0};
    Reader reader = {.builder = builder, .project = &project};
    reader.tree = json_tree_parse(builder->text, source_length(builder->spec->source), budget);
    builder->spec->interrupted = budget_exhausted(budget);
    if (!builder->spec->interrupted && reader.tree.expected)
        builder_error(builder, reader.tree.error, "this is not valid JSON: expected %s",
                      reader.tree.expected);
    else if (!builder->spec->interrupted)
        read_root(&reader, reader.tree.values.items);
    VEC_FREE(&reader.tree.values);
    VEC_FREE(&reader.left_out);
    string_table_free(&reader.part_keys);
    string_table_free(&reader.components);
    return project;
}

void project_free(Project *project) {
    VEC_FREE(&project->parts);
    VEC_FREE(&project->requirements);
    VEC_FREE(&project->rows);
    arena_free(&project->arena);
}
