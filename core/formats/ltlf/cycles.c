// A depth-first search through the uses of `let`s. Chains of them can be as long as the file, so
// it keeps its own stack.
#include "core/formats/ltlf/reader.h"
#include "core/formats/ltlf/syntax/hint.h"

enum { UNSEEN, ON_PATH, FINISHED };

typedef struct {
    Draft *draft;
    uint32_t next_reference;
} Visit;

typedef struct {
    Reader *reader;
    uint8_t *marks; // By draft.
    Vec(Visit) path;
} Search;

static uint8_t *mark_of(const Search *search, const Draft *draft) {
    return &search->marks[draft - search->reader->drafts.items];
}

static void enter(Search *search, Draft *draft) {
    *mark_of(search, draft) = ON_PATH;
    VEC_PUSH(&search->path, (Visit){draft, draft->references.first});
}

static void report_cycle(SpecBuilder *builder, const Draft *user, const Draft *used,
                         const Expr *use) {
    const char *name = hint_quote(builder, user->name);
    SyntaxError *error =
        user == used
            ? builder_error(builder, use->token, "%s is defined in terms of itself", name)
            : builder_error(builder, use->token, "%s is defined in terms of itself, by way of %s",
                            name, hint_quote(builder, use->token));
    error->help = "an abbreviation cannot be recursive; `U`, `F` and `G` say what repeats";
}

static void step(Search *search) {
    Visit *visit = &VEC_LAST(&search->path);
    Draft *user = visit->draft;
    if (visit->next_reference == user->references.end) {
        *mark_of(search, user) = FINISHED;
        search->path.count--;
        return;
    }
    const Expr *use = search->reader->references.items[visit->next_reference];
    Draft *used =
        use->kind == EXPR_ABBREVIATION ? reader_definition(search->reader, use->symbol) : NULL;
    if (used && *mark_of(search, used) == UNSEEN) {
        enter(search, used);
        return;
    }
    visit->next_reference++;
    if (used && *mark_of(search, used) == ON_PATH) {
        report_cycle(search->reader->builder, user, used, use);
        user->broken = true;
    } else if (used) {
        user->broken |= used->broken;
    }
}

void reader_check_cycles(Reader *reader) {
    if (reader->definitions.count == 0)
        return;
    Search search = {.reader = reader, .marks = allocate_zeroed(reader->drafts.count, 1)};
    VEC_FOR_EACH (draft, &reader->drafts) {
        if (*mark_of(&search, draft) == UNSEEN)
            enter(&search, draft);
        while (search.path.count)
            step(&search);
    }
    VEC_FREE(&search.path);
    free(search.marks);
}
