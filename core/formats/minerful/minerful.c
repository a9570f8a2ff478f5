// Reads MINERful's JSON.
#include "core/formats/declare/declare.h"
#include "core/formats/declare/model.h"
#include "core/formats/json/json_tree.h"
#include "core/formats/minerful/confidence.h"

typedef struct {
    Model *model;
    JsonTree tree;
    Text scratch;
} Reader;

static bool expect(Reader *reader, const JsonValue *value, JsonKind kind, const char *message) {
    if (value->kind != kind)
        model_error(reader->model, value->span, message);
    return value->kind == kind;
}

static Name name_of(Reader *reader, const JsonValue *string) {
    text_truncate(&reader->scratch, 0);
    json_tree_string(&reader->tree, string, &reader->scratch);
    return model_name(reader->model, string->span, text_string(&reader->scratch),
                      reader->scratch.length);
}

static bool expect_name(Reader *reader, const JsonValue *value) {
    return model_proceed(reader->model) &&
           expect(reader, value, JSON_STRING, "expected an activity's name in quotes, found @");
}

static void read_tasks(Reader *reader, const JsonValue *tasks) {
    if (!expect(reader, tasks, JSON_ARRAY, "expected a list of activities, found @"))
        return;
    JSON_FOR_EACH (task, tasks)
        if (expect_name(reader, task))
            model_declare(reader->model, task->span, name_of(reader, task));
}

static bool add_branch(Reader *reader, const JsonValue *branch, Argument *argument) {
    if (!expect_name(reader, branch))
        return false;
    Name name = name_of(reader, branch);
    VEC_PUSH(&reader->model->names, name);
    argument->count++;
    return model_check_name(reader->model, name);
}

static bool read_argument(Reader *reader, const JsonValue *set, Argument *argument) {
    *argument = (Argument){.first = reader->model->names.count, .span = set->span};
    if (set->kind != JSON_ARRAY || set->size == 1)
        return add_branch(reader, set, argument);
    JSON_FOR_EACH (branch, set)
        if (!add_branch(reader, branch, argument))
            return false;
    return true;
}

static bool read_parameters(Reader *reader, const JsonValue *parameters, Constraint *constraint) {
    if (!expect(reader, parameters, JSON_ARRAY, "expected a list of lists of activities, found @"))
        return false;
    uint32_t given = 0;
    JSON_FOR_EACH (set, parameters)
        given++;
    if (!model_check_arity(reader->model, constraint, given, parameters->span))
        return false;
    Argument *argument = constraint->arguments;
    JSON_FOR_EACH (set, parameters)
        if (!read_argument(reader, set, argument++))
            return false;
    return true;
}

static const char *caveat_of(const Reader *reader, const JsonValue *object) {
    const JsonValue *value = json_tree_member(&reader->tree, object, "confidence");
    Number confidence;
    if (!value ||
        !number_parse(reader->tree.text + value->span.start, span_length(value->span),
                      &confidence) ||
        !number_is_valid(confidence) || confidence.numerator != 0)
        return NULL;
    return "this rests on a constraint of confidence 0, which the log never bore out; MINERful "
           "lists those with `-prune none`, so mine again with pruning or a higher threshold";
}

static void read_constraint(Reader *reader, const JsonValue *object) {
    Model *model = reader->model;
    const JsonValue *name = json_tree_member(&reader->tree, object, "template");
    const JsonValue *parameters = json_tree_member(&reader->tree, object, "parameters");
    Constraint constraint = {.span = object->span, .statement = object->span};
    constraint.caveat = caveat_of(reader, object);
    if (!name || !parameters)
        model_error(model, object->span, "expected an object with `template` and `parameters`");
    else if (expect(reader, name, JSON_STRING, "expected a template's name in quotes, found @") &&
             model_set_template(model, &constraint, name_of(reader, name)) &&
             read_parameters(reader, parameters, &constraint))
        VEC_PUSH(&model->constraints, constraint);
}

// Other programs' files have lists called "constraints" too.
static bool lists_templates(const Reader *reader, const JsonValue *list) {
    if (!list || list->kind != JSON_ARRAY)
        return false;
    JSON_FOR_EACH (item, list)
        if (json_tree_member(&reader->tree, item, "template"))
            return true;
    return list->size == 1;
}

static void read_root(Reader *reader, const JsonValue *root) {
    const JsonValue *constraints = json_tree_member(&reader->tree, root, "constraints");
    const JsonValue *tasks = json_tree_member(&reader->tree, root, "tasks");
    if (!lists_templates(reader, constraints)) {
        model_refuse(reader->model, "this JSON is not a Declare model: expected MINERful's format, "
                                    "with a `constraints` list of `template` and `parameters`");
        return;
    }
    if (tasks && reader->tree.text[tasks->span.start] != 'n') // null
        read_tasks(reader, tasks);
    JSON_FOR_EACH (constraint, constraints)
        if (model_proceed(reader->model))
            read_constraint(reader, constraint);
}

// A model with a slip in it gets a syntax error; any other text is refused.
static void report_malformed(Reader *reader) {
    Model *model = reader->model;
    const JsonTree *tree = &reader->tree;
    const char *problem = arena_format(&model->arena, "invalid JSON: expected %s", tree->expected);
    if (tree->values.items[0].kind == JSON_OBJECT && strstr(tree->text, "constraints")) {
        model_error(model, tree->error, problem);
        return;
    }
    Position at = source_position(model->builder->spec->source, tree->error.start);
    model_refuse(model, arena_format(&model->arena,
                                     "this is not a Declare model: %s at line %u, column %u",
                                     problem, at.line, at.column));
}

static void collect(Model *model) {
    uint32_t length = source_length(model->builder->spec->source);
    Reader reader = {model, .tree = json_tree_parse(model->builder->text, length, model->budget)};
    if (model_proceed(model) && reader.tree.expected)
        report_malformed(&reader);
    else if (model_proceed(model))
        read_root(&reader, reader.tree.values.items);
    VEC_FREE(&reader.tree.values);
    text_free(&reader.scratch);
}

static void read_model(SpecBuilder *builder, const Budget *budget) {
    declare_read(builder, budget, collect);
}

const Format MINERFUL_FORMAT = {
    .id = FORMAT_MINERFUL_JSON, .read = read_model, .confidences = minerful_confidences};
