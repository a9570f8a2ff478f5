// How the templates are spelt, by us and by other tools.
#include <utf8proc.h>

#include "core/base/limits.h"
#include "core/model/template.h"
#include "core/model/text/characters.h"

// Other tools' names: first MINERful's, then pm4py's.
static const struct {
    const char *key, *identifier;
    bool counted;
    uint32_t added; // To the count.
} SYNONYMS[] = {
    {"AtLeast", "Existence", true, 0},
    {"AtMost", "Absence", true, 1},
    {"Participation", "Existence", false, 0},
    {"AtMostOne", "Absence", false, 1},
    {"ExactlyOne", "Exactly", false, 0},
    {"AltResponse", "AlternateResponse", false, 0},
    {"AltPrecedence", "AlternatePrecedence", false, 0},
    {"AltSuccession", "AlternateSuccession", false, 0},
    {"NonCoExistence", "NotCoExistence", false, 0},
};

// Other tools' templates that are not read. The nearest name would mean something else.
static const struct {
    const char *key, *help;
} UNREAD[] = {
    {"NonSuccession", "pm4py checks it as the negation `!Succession`, which is not `Not "
                      "Succession`; write the one that you mean"},
    {"NonChainSuccession", "pm4py checks it as the negation `!Chain Succession`, which is not `Not "
                           "Chain Succession`; write the one that you mean"},
    {"Alternate", "Declare Designer's `alternate` is not read; if the last activation needs its "
                  "target too, use `Alternate Response`"},
    {"StrongInit", "Declare Designer's `strong init` is not read; `Init` puts the activity first"},
};

// A name reduced to its letters, and the number after them.
typedef struct {
    char letters[32];
    bool has_count;
    uint32_t count;
} Key;

// False if no template can be spelt so.
static bool key_of(const char *name, size_t length, Key *key) {
    size_t letters = 0;
    for (size_t at = 0; at < length;) {
        int32_t code = (unsigned char)name[at];
        utf8proc_ssize_t size =
            code < 0x80 ? 1 : utf8proc_iterate((const uint8_t *)name + at, length - at, &code);
        if (size < 0 || (code >= 0x80 && character_is_in_words(code)))
            return false;
        at += (size_t)size;
        if (is_digit(code)) {
            key->has_count = true;
            key->count = key->count * 10 + (uint32_t)(code - '0');
            key->count = key->count > LIMIT_COUNT ? LIMIT_COUNT + 1 : key->count;
        } else if (is_letter(code)) {
            if (key->has_count || letters + 1 == sizeof key->letters)
                return false;
            key->letters[letters++] = (char)code;
        }
    }
    return true;
}

static const Template *find_by_letters(const char *letters) {
    for (uint32_t i = 0; i < template_count(); i++)
        if (caseless_equal(letters, template_at(i)->identifier))
            return template_at(i);
    return NULL;
}

const Template *template_find(const char *name, size_t length, uint32_t *times) {
    Key key = {0};
    *times = 1;
    if (!key_of(name, length, &key))
        return NULL;
    *times = key.has_count ? key.count : 1;
    const Template *found = find_by_letters(key.letters);
    if (found)
        return found->counted || !key.has_count ? found : NULL;
    for (size_t i = 0; i < COUNT_OF(SYNONYMS); i++)
        if (caseless_equal(key.letters, SYNONYMS[i].key) &&
            (SYNONYMS[i].counted || !key.has_count)) {
            *times += SYNONYMS[i].added;
            return find_by_letters(SYNONYMS[i].identifier);
        }
    return NULL;
}

const char *template_unread_help(const char *name, size_t length) {
    Key key = {0};
    bool is_spelt = key_of(name, length, &key);
    for (size_t i = 0; i < COUNT_OF(UNREAD); i++)
        if (is_spelt && caseless_equal(key.letters, UNREAD[i].key))
            return UNREAD[i].help;
    if (!is_spelt && key.has_count &&
        (caseless_equal(key.letters, "Choice") || caseless_equal(key.letters, "ExclusiveChoice")))
        return "of the choices among several activities, only Declare Designer's `choice 1 of N` "
               "is read; a .decl file writes it as `Choice[a, {b, c}]`";
    return NULL;
}

const Template *template_named(const char *name) {
    uint32_t times;
    return template_find(name, strlen(name), &times);
}
