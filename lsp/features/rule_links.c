#include "lsp/features/rule_links.h"

#include <stdlib.h>

#include "host/cache.h"
#include "host/path.h"
#include "host/thread.h"

static void write_page(const Rule *rule, Text *page) {
    const char *language = rule->extension ? rule->extension : "ltlf";
    text_format(page, "# %s\n\n%s\n\n", rule->name, rule->summary);
    text_format(page, "## What it reports\n\n%s\n\n## Why it matters\n\n%s\n\n", rule->what,
                rule->why);
    text_format(page, "## Example\n\n```%s\n%s```\n\nRepaired:\n\n```%s\n%s```\n\n", language,
                rule->bad, language, rule->repaired);
    text_format(page,
                "## Settings\n\nIts severity is `%s`, unless the setting `rules` gives another, as "
                "in `{\"%s\": \"off\"}`.\n",
                severity_name(rule->severity), rule->name);
}

static char *publish(const Rule *rule) {
    Text name = {0}, page = {0};
    text_format(&name, "rules/%s.md", rule->name);
    write_page(rule, &page);
    char *path = cache_store(name.bytes, &page);
    char *uri = path ? path_to_uri(path) : NULL;
    free(path);
    text_free(&name);
    text_free(&page);
    return uri;
}

const char *rule_link(RuleId rule) {
    static Lock lock = LOCK_INITIAL;
    static char *links[RULE_COUNT];
    static bool tried[RULE_COUNT];
    lock_take(&lock);
    if (!tried[rule])
        links[rule] = publish(rule_get(rule));
    tried[rule] = true;
    lock_release(&lock);
    return links[rule];
}
