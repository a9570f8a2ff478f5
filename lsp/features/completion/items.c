// The items of a completion list.
#include "core/model/format.h"
#include "lsp/features/completion/completion.h"
#include "lsp/features/names.h"
#include "lsp/features/templates.h"

enum { FORMAT_SNIPPET = 2 };

typedef struct {
    const char *label, *inserted;
    const char *detail; // May be NULL.
    uint32_t kind;
    bool is_snippet;
    bool after_quote; // What has been typed of it starts with one.
} Item;

static void write_as_snippet(const char *plain, Text *snippet) {
    for (; *plain; plain++) {
        if (strchr("$}\\", *plain))
            text_append_char(snippet, '\\');
        text_append_char(snippet, *plain);
    }
}

// Neovim filters only by `filterText`, and cuts any text but a snippet's at its first blank.
static void offer(Completion *completion, Item item) {
    const Client *client = completion->request->client;
    Text snippet = {0}, filter = {0};
    if (!item.is_snippet && client->snippets && strchr(item.inserted, ' ')) {
        write_as_snippet(item.inserted, &snippet);
        item.inserted = snippet.bytes;
        item.is_snippet = true;
    }
    cJSON *json = json_append(completion->items, cJSON_CreateObject());
    json_add_string(json, "label", item.label);
    json_add_integer(json, "kind",
                     client->completion_kinds >> item.kind & 1 ? item.kind : KIND_VARIABLE);
    if (item.detail)
        json_add_string(json, "detail", item.detail);
    text_format(&filter, item.after_quote ? "\"%s\"" : "%s", item.label);
    json_add_string(json, "filterText", filter.bytes);
    if (item.is_snippet)
        json_add_integer(json, "insertTextFormat", FORMAT_SNIPPET);
    cJSON *range = snapshot_range(completion->request->snapshot, completion->replaced);
    json_add_string(json_add(json, "textEdit", json_object_of("range", range)), "newText",
                    item.inserted);
    text_free(&snippet);
    text_free(&filter);
}

void offer_word(Completion *completion, const char *word, uint32_t kind, const char *detail) {
    offer(completion, (Item){word, word, detail, .kind = kind});
}

void offer_keywords(Completion *completion, const char *const *keywords) {
    for (; *keywords; keywords++)
        offer_word(completion, *keywords, KIND_KEYWORD, NULL);
}

void offer_templates(Completion *completion) {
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
        offer(completion, (Item){name, as_snippet ? call.bytes : name, meaning.bytes, KIND_FUNCTION,
                                 .is_snippet = as_snippet});
        text_free(&call);
        text_free(&meaning);
    }
}

bool symbol_is_offered(const Completion *completion, const Symbol *symbol) {
    const Spec *spec = completion->spec;
    uint32_t offset = completion->request->offset;
    if (symbol->kind == SYMBOL_PARAMETER)
        return symbol->statement < spec->statements.count &&
               span_touches(spec->statements.items[symbol->statement].span, offset);
    bool is_being_typed = span_touches(symbol->span, offset) &&
                          symbol->uses <= (symbol->statement == NO_INDEX ? 1u : 0u);
    return !is_being_typed && *symbol->name;
}

void offer_symbol(Completion *completion, const Symbol *symbol) {
    static const uint32_t kinds[] = {
        [SYMBOL_ATOM] = KIND_VARIABLE,     [SYMBOL_ACTIVITY] = KIND_EVENT,
        [SYMBOL_LET] = KIND_FUNCTION,      [SYMBOL_PARAMETER] = KIND_VARIABLE,
        [SYMBOL_VARIABLE] = KIND_VARIABLE, [SYMBOL_CONSTANT] = KIND_CONSTANT,
        [SYMBOL_VALUE] = KIND_ENUM_MEMBER,
    };
    Text spelling = {0}, detail = {0};
    spec_spell_name(completion->spec, symbol->name, &spelling);
    symbol_write_detail(completion->spec, symbol, &detail);
    offer(completion, (Item){symbol->name, spelling.bytes, detail.bytes, kinds[symbol->kind],
                             .after_quote = completion->text[completion->replaced.start] == '"'});
    text_free(&spelling);
    text_free(&detail);
}

void offer_names(Completion *completion, uint32_t kinds) {
    VEC_FOR_EACH (symbol, &completion->spec->symbols)
        if (kinds >> symbol->kind & 1 && symbol_is_offered(completion, symbol))
            offer_symbol(completion, symbol);
}
