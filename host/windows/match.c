// Windows has no fnmatch. As with its own names, case does not count.
#include <wctype.h>

#include "core/base/alloc.h"
#include "host/path.h"
#include "host/windows/native.h"

static wchar_t *native_capitals(const char *text) {
    wchar_t *units = native_text(text);
    int count = (int)wcslen(units);
    LCMapStringEx(LOCALE_NAME_INVARIANT, LCMAP_UPPERCASE, units, count, units, count, NULL, NULL,
                  0);
    return units;
}

// Steps over one character, and returns a number that orders it.
static uint32_t take(const wchar_t **at) {
    uint32_t first = *(*at)++;
    return IS_SURROGATE_PAIR(first, **at) ? first << 16 | *(*at)++ : first;
}

static uint32_t take_literal(const wchar_t **at) {
    *at += (*at)[0] == '\\' && (*at)[1];
    return take(at);
}

// Steps over a class such as `[:digit:]`, if one is here.
static bool take_class(const wchar_t **at, uint32_t character, bool *holds) {
    const wchar_t *end = wcsncmp(*at, L"[:", 2) == 0 ? wcsstr(*at + 2, L":]") : NULL;
    if (!end)
        return false;
    Text name = {0};
    text_append_native(&name, *at + 2, end - (*at + 2));
    char *lower = text_take(&name);
    wctype_t class = wctype(_strlwr(lower));
    *holds |= character <= WCHAR_MAX &&
              (iswctype((wint_t)character, class) || iswctype(towlower((wint_t)character), class));
    free(lower);
    *at = end + 2;
    return true;
}

// Returns what follows the set, or NULL if the bracket is never closed.
static const wchar_t *try_set(const wchar_t *at, uint32_t character, bool *matches) {
    bool negated = *at == '!' || *at == '^', holds = false;
    at += negated;
    for (const wchar_t *first = at; *at && (*at != ']' || at == first);) {
        if (take_class(&at, character, &holds))
            continue;
        uint32_t low = take_literal(&at), high = low;
        if (at[0] == '-' && at[1] && at[1] != ']') {
            at++;
            high = take_literal(&at);
        }
        holds |= low <= character && character <= high;
    }
    *matches = holds != negated;
    return *at ? at + 1 : NULL;
}

// Steps over one item of the pattern, which is no star.
static bool take_item(const wchar_t **pattern, uint32_t character) {
    bool matches;
    const wchar_t *after_set = **pattern == '[' ? try_set(*pattern + 1, character, &matches) : NULL;
    if (after_set) {
        *pattern = after_set;
        return matches;
    }
    bool is_any = **pattern == '?';
    return **pattern && (take_literal(pattern) == character || is_any);
}

// Only the latest star ever needs to take more.
static bool match(const wchar_t *pattern, const wchar_t *name) {
    const wchar_t *after_star = NULL, *star_end = NULL;
    while (*name) {
        if (*pattern == '*') {
            after_star = ++pattern;
            star_end = name;
        } else if (!take_item(&pattern, take(&name))) {
            if (!after_star)
                return false;
            take(&star_end);
            pattern = after_star;
            name = star_end;
        }
    }
    return pattern[wcsspn(pattern, L"*")] == '\0';
}

bool path_name_matches(const char *pattern, const char *name) {
    wchar_t *wanted = native_capitals(pattern), *given = native_capitals(name);
    bool matches = match(wanted, given);
    free(wanted);
    free(given);
    return matches;
}
