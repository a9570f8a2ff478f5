// Names, templates, keywords and, in an ignore comment, rules. The statement being typed is seldom
// valid, so what fits is told from the text before the cursor.
#include "core/formats/ltlf/syntax/token.h"
#include "core/lint/rules.h"
#include "core/model/format.h"
#include "core/model/text/characters.h"
#include "lsp/features/cursor.h"
#include "lsp/features/features.h"
#include "lsp/features/templates.h"

enum { KIND_FUNCTION = 3, KIND_VARIABLE = 6, KIND_VALUE = 12, KIND_KEYWORD = 14, KIND_EVENT = 23 };
enum { FORMAT_SNIPPET = 2, TRIGGERED_BY_CHARACTER = 2 };

typedef struct {
    const Request *request;
    const Spec *spec;
    const char *text;
    Span before;   // The line up to the cursor, without its indentation.
    Span replaced; // What an item takes the place of.
    cJSON *items;
} Completion;

static cJSON *add_item(Completion *completion, const char *label, const char *inserted,
                       uint32_t kind, const char *detail) {
    cJSON *item = json_append(completion->items, cJSON_CreateObject());
    json_add_string(item, "label", label);
    json_add_integer(item, "kind",
                     completion->request->client->completion_kinds >> kind & 1 ? kind
                                                                               : KIND_VARIABLE);
    if (detail)
        json_add_string(item, "detail", detail);
    cJSON *range = snapshot_range(completion->request->snapshot, completion->replaced);
    json_add_string(json_add(item, "textEdit", json_object_of("range", range)), "newText",
                    inserted);
    return item;
}

static void add_keywords(Completion *completion, const char *const *keywords) {
    for (; *keywords; keywords++)
        add_item(completion, *keywords, *keywords, KIND_KEYWORD, NULL);
}

static void add_templates(Completion *completion) {
    const Spec *spec = completion->spec;
    bool is_spaced = spec->format != FORMAT_LTLF && spec->dialect != DIALECT_ALLOY;
    const char *rest = completion->text + completion->replaced.end;
    bool as_snippet = completion->request->client->snippets && *rest != '(' && *rest != '[';
    for (uint32_t index = 0; index < template_count(); index++) {
        const Template *called = template_at(index);
        const char *name = is_spaced ? called->name : called->identifier;
        Text call = {0}, meaning = {0};
        template_write_call(spec, called, true, &call);
        if (is_spaced)
            text_repeat(&call, " |", called->arity + 1);
        template_write_meaning(spec, called, 1, &meaning);
        cJSON *item = add_item(completion, name, as_snippet ? call.bytes : name, KIND_FUNCTION,
                               meaning.bytes);
        if (as_snippet)
            json_add_integer(item, "insertTextFormat", FORMAT_SNIPPET);
        text_free(&call);
        text_free(&meaning);
    }
}

static bool is_offered(const Completion *completion, const Symbol *symbol) {
    const Spec *spec = completion->spec;
    uint32_t offset = completion->request->offset;
    if (symbol->kind == SYMBOL_PARAMETER)
        return symbol->statement < spec->statements.count &&
               span_touches(spec->statements.items[symbol->statement].span, offset);
    bool is_being_typed = span_touches(symbol->span, offset) &&
                          symbol->uses <= (symbol->statement == NO_INDEX ? 1u : 0u);
    return !is_being_typed && *symbol->name;
}

static void add_name(Completion *completion, const Symbol *symbol) {
    static const struct {
        uint32_t kind;
        const char *detail;
    } looks[] = {
        [SYMBOL_ATOM] = {KIND_VARIABLE, "atom"},
        [SYMBOL_ACTIVITY] = {KIND_EVENT, "activity"},
        [SYMBOL_LET] = {KIND_FUNCTION, "abbreviation"},
        [SYMBOL_PARAMETER] = {KIND_VARIABLE, "parameter"},
    };
    Text spelling = {0};
    spec_spell_name(completion->spec, symbol->name, &spelling);
    cJSON *item = add_item(completion, symbol->name, spelling.bytes, looks[symbol->kind].kind,
                           looks[symbol->kind].detail);
    if (completion->text[completion->replaced.start] == '"') {
        text_truncate(&spelling, 0);
        text_format(&spelling, "\"%s\"", symbol->name);
        json_add_string(item, "filterText", spelling.bytes);
    }
    text_free(&spelling);
}

static void add_names(Completion *completion) {
    VEC_FOR_EACH (symbol, &completion->spec->symbols)
        if (is_offered(completion, symbol))
            add_name(completion, symbol);
}

static const char *find_before(const Completion *completion, char wanted) {
    return memchr(completion->text + completion->before.start, wanted,
                  span_length(completion->before));
}

// From just after the last of the delimiters, without blanks, to the cursor.
static Span typed_since(const Completion *completion, const char *delimiters) {
    Span typed = {completion->before.end, completion->before.end};
    while (typed.start > completion->before.start &&
           !strchr(delimiters, completion->text[typed.start - 1]))
        typed.start--;
    return (Span){skip_blanks(completion->text, typed.start, typed.end), typed.end};
}

static void complete_comment(Completion *completion, Span comment) {
    Text written = {0};
    text_append_bytes(&written, completion->text + comment.start,
                      completion->before.end - comment.start);
    const char *directive = strstr(text_string(&written), "ltlf-lint: ignore");
    bool names_rules = directive && strchr(directive + strlen("ltlf-lint: ignore"), ' ');
    text_free(&written);
    completion->replaced = typed_since(completion, " ,");
    for (RuleId rule = 0; names_rules && rule < RULE_COUNT; rule++)
        add_item(completion, rule_get(rule)->name, rule_get(rule)->name, KIND_VALUE,
                 rule_get(rule)->summary);
}

// The name being typed, with its opening quote if it has one.
static Span typed_name(const Completion *completion, bool *is_quoted) {
    Span typed = token_being_typed(completion->text, completion->before, is_quoted);
    // Editors type the closing quote in advance.
    typed.end += *is_quoted && completion->text[typed.end] == '"';
    return typed;
}

static void complete_ltlf(Completion *completion) {
    bool is_quoted;
    completion->replaced = typed_name(completion, &is_quoted);
    add_names(completion);
    if (is_quoted)
        return;
    add_templates(completion);
    add_keywords(completion, (const char *[]){op_spelling(OP_TRUE), op_spelling(OP_FALSE),
                                              op_spelling(OP_LAST), NULL});
    bool starts_statement = typed_since(completion, ";").start == completion->replaced.start;
    for (Keyword keyword = KEYWORD_NONE + 1; starts_statement && keyword < KEYWORD_COUNT; keyword++)
        add_keywords(completion, (const char *[]){keyword_name(keyword), NULL});
}

static bool skip_keyword(Completion *completion, const char *keyword) {
    size_t length = strlen(keyword);
    if (span_length(completion->before) < length ||
        strncmp(completion->text + completion->before.start, keyword, length) != 0)
        return false;
    completion->before.start += (uint32_t)length;
    return true;
}

static void complete_decl(Completion *completion) {
    if (find_before(completion, '|') || find_before(completion, ']'))
        return;
    if (find_before(completion, '[') || skip_keyword(completion, "activity ") ||
        (!find_before(completion, ':') && skip_keyword(completion, "bind "))) {
        completion->replaced = typed_since(completion, "[,");
        add_names(completion);
    } else if (!find_before(completion, ':')) {
        completion->replaced = typed_since(completion, "!");
        add_templates(completion);
        add_keywords(completion, (const char *[]){"activity", "bind", NULL});
    }
}

static bool is_inside(const char *text, const Span *comment, uint32_t offset) {
    if (!comment)
        return false;
    bool is_closed = strncmp(text + comment->start, "/*", 2) == 0 && text[comment->end - 1] == '/';
    return offset < comment->end || !is_closed;
}

cJSON *answer_completion(Request *request) {
    const Spec *spec = request->spec;
    const char *text = source_text(spec->source);
    Span line = source_line_span(spec->source, source_line_of(spec->source, request->offset));
    Completion completion = {request, spec, text, .items = cJSON_CreateArray()};
    completion.before = (Span){skip_blanks(text, line.start, request->offset), request->offset};
    const Span *comment = comment_at(spec, request->offset);
    int32_t trigger = 0;
    json_get_integer(request->params, "context.triggerKind", &trigger);
    if (is_inside(text, comment, request->offset))
        complete_comment(&completion, *comment);
    else if (spec->format == FORMAT_DECL)
        complete_decl(&completion);
    else if (spec->format == FORMAT_LTLF && trigger != TRIGGERED_BY_CHARACTER) // `[` opens bounds.
        complete_ltlf(&completion);
    return completion.items;
}
