#include "lsp/features/templates.h"

static bool is_alloy(const Spec *spec) {
    return spec->format == FORMAT_DECL && spec->dialect == DIALECT_ALLOY;
}

void template_write_call(const Spec *spec, const Template *called, bool as_snippet, Text *text) {
    bool is_ltlf = spec->format == FORMAT_LTLF;
    text_append(text, is_ltlf || is_alloy(spec) ? called->identifier : called->name);
    text_append(text, is_ltlf ? "(" : "[");
    text_append(text, as_snippet ? "${1:A}" : "A");
    if (called->arity == 2)
        text_append(text, as_snippet ? ", ${2:B}" : ", B");
    text_append(text, is_ltlf ? ")" : "]");
}

void template_write_meaning(const Spec *spec, const Template *called, uint32_t times, Text *text) {
    bool reversed = is_alloy(spec) && strstr(called->name, "Precedence");
    const char *arguments[] = {reversed ? "B" : "A", reversed ? "A" : "B"};
    template_sentence(called, times, arguments, text);
}
