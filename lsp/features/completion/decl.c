// In a line of a .decl file.
#include "lsp/features/completion/completion.h"

static const char *find_before(const Completion *completion, char wanted) {
    return memchr(completion->text + completion->before.start, wanted,
                  span_length(completion->before));
}

static bool skip_keyword(Completion *completion, const char *keyword) {
    size_t length = strlen(keyword);
    if (span_length(completion->before) < length ||
        strncmp(completion->text + completion->before.start, keyword, length) != 0)
        return false;
    completion->before.start += (uint32_t)length;
    return true;
}

void complete_decl(Completion *completion) {
    bool opens_arguments =
        span_length(completion->before) && completion->text[completion->before.end - 1] == '[';
    if ((completion->unasked && !opens_arguments) || find_before(completion, '|') ||
        find_before(completion, ']'))
        return;
    if (find_before(completion, '[') || skip_keyword(completion, "activity ") ||
        (!find_before(completion, ':') && skip_keyword(completion, "bind "))) {
        completion->replaced = typed_since(completion, "[,");
        offer_names(completion, 1u << SYMBOL_ACTIVITY);
    } else if (!find_before(completion, ':')) {
        completion->replaced = typed_since(completion, "!");
        offer_templates(completion);
        offer_keywords(completion, (const char *[]){"activity", "bind", NULL});
    }
}
