#include "cli/output/unified_diff.h"

#include "core/base/string_table.h"

enum { CONTEXT_LINES = 3 };

// One of the two texts.
typedef struct {
    IndexVec lines; // By position: a number in the table of distinct lines.
    uint32_t done;  // Lines that have their row.
    uint32_t *met;  // By number: one past where a search first met it; stale if that is done.
} Side;

typedef struct {
    char sign; // Blank, - or +.
    const char *line;
    uint32_t old_before, new_before; // How many lines of each text precede it.
} Row;

typedef struct {
    StringTable distinct; // Lines, with their newlines.
    Side old, new;
    Vec(Row) rows;
    Style style;
    Text *text;
} Diff;

static void split_lines(Diff *diff, const Text *text, Side *side) {
    for (size_t at = 0; at < text->length;) {
        const char *start = text->bytes + at, *newline = memchr(start, '\n', text->length - at);
        size_t length = newline ? (size_t)(newline - start) + 1 : text->length - at;
        VEC_PUSH(&side->lines, string_table_intern(&diff->distinct, start, length));
        at += length;
    }
}

static void add_row(Diff *diff, char sign) {
    const Side *side = sign == '+' ? &diff->new : &diff->old;
    const char *line = diff->distinct.strings.items[side->lines.items[side->done]];
    VEC_PUSH(&diff->rows, ((Row){sign, line, diff->old.done, diff->new.done}));
    diff->old.done += sign != '+';
    diff->new.done += sign != '-';
}

// Looks at the line `ahead` of what is done. If the other side has met it, gives both positions.
static bool meet(Side *side, const Side *other, uint32_t ahead, uint32_t *here, uint32_t *there) {
    uint32_t position = side->done + ahead;
    if (position >= side->lines.count)
        return false;
    uint32_t line = side->lines.items[position];
    if (side->met[line] <= side->done)
        side->met[line] = position + 1;
    if (other->met[line] <= other->done || other->met[line] > other->done + ahead + 1)
        return false;
    *here = position;
    *there = other->met[line] - 1;
    return true;
}

// Adds rows up to and including the nearest line that both texts have.
static void catch_up(Diff *diff) {
    Side *old = &diff->old, *new = &diff->new;
    uint32_t old_end = old->lines.count, new_end = new->lines.count;
    for (uint32_t ahead = 0; old->done + ahead < old_end || new->done + ahead < new_end; ahead++)
        if (meet(old, new, ahead, &old_end, &new_end) || meet(new, old, ahead, &new_end, &old_end))
            break;
    while (old->done < old_end)
        add_row(diff, '-');
    while (new->done < new_end)
        add_row(diff, '+');
    if (old->done < old->lines.count)
        add_row(diff, ' ');
}

static void write_row(const Diff *diff, const Row *row) {
    size_t length = strlen(row->line);
    bool has_newline = length && row->line[length - 1] == '\n';
    length -= has_newline;
    if (diff->style.colour || diff->style.terminal) {
        length -= length && row->line[length - 1] == '\r';
        Ink ink = row->sign == '-' ? INK_RED : row->sign == '+' ? INK_GREEN : INK_PLAIN;
        style_format(diff->style, ink, diff->text, "%c%.*s", row->sign, (int)length, row->line);
    } else {
        text_format(diff->text, "%c%.*s", row->sign, (int)length, row->line);
    }
    text_append(diff->text, has_newline ? "\n" : "\n\\ No newline at end of file\n");
}

static void write_hunk(const Diff *diff, const Row *first, const Row *last) {
    uint32_t old_count = last->old_before + (last->sign != '+') - first->old_before;
    uint32_t new_count = last->new_before + (last->sign != '-') - first->new_before;
    style_format(diff->style, INK_CYAN, diff->text, "@@ -%u,%u +%u,%u @@",
                 first->old_before + (old_count > 0), old_count,
                 first->new_before + (new_count > 0), new_count);
    text_append_char(diff->text, '\n');
    for (const Row *row = first; row <= last; row++)
        write_row(diff, row);
}

static void write_hunks(const Diff *diff) {
    const Row *rows = diff->rows.items;
    uint32_t count = diff->rows.count;
    for (uint32_t at = 0; at < count; at++) {
        if (rows[at].sign == ' ')
            continue;
        uint32_t first = at > CONTEXT_LINES ? at - CONTEXT_LINES : 0;
        for (uint32_t next = at; next < count && next <= at + 2 * CONTEXT_LINES + 1; next++)
            if (rows[next].sign != ' ')
                at = next;
        write_hunk(diff, &rows[first],
                   &rows[at + CONTEXT_LINES < count ? at + CONTEXT_LINES : count - 1]);
    }
}

// The tab tells `patch` where a name with blanks ends.
static void write_heading(const Diff *diff, const char *signs, const char *path) {
    style_format(diff->style, INK_BOLD, diff->text, "%s %s", signs, path);
    text_append(diff->text, strchr(path, ' ') ? "\t\n" : "\n");
}

void unified_diff_write(const char *path, const Text *before, const Text *after, Style style,
                        Text *text) {
    if (strcmp(text_string(before), text_string(after)) == 0)
        return;
    Diff diff = {.style = style, .text = text};
    split_lines(&diff, before, &diff.old);
    split_lines(&diff, after, &diff.new);
    diff.old.met = allocate_zeroed(diff.distinct.strings.count, sizeof(uint32_t));
    diff.new.met = allocate_zeroed(diff.distinct.strings.count, sizeof(uint32_t));
    while (diff.old.done < diff.old.lines.count || diff.new.done < diff.new.lines.count)
        catch_up(&diff);
    write_heading(&diff, "---", path);
    write_heading(&diff, "+++", path);
    write_hunks(&diff);
    free(diff.old.met);
    free(diff.new.met);
    VEC_FREE(&diff.old.lines);
    VEC_FREE(&diff.new.lines);
    VEC_FREE(&diff.rows);
    string_table_free(&diff.distinct);
}
