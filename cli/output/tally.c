#include "cli/output/tally.h"

#include "core/lint/fixes/fix_all.h"

static const char *const STANDING_WORDS[STANDING_COUNT] = {
    [STANDING_CONSISTENT] = "consistent",
    [STANDING_PARTLY_CHECKED] = "only partly checked, with no conflict found",
    [STANDING_FORCED] = "with a conflict that inputs can force",
    [STANDING_CONTRADICTORY] = "contradictory",
    [STANDING_INVALID] = "with syntax errors",
    [STANDING_UNDECIDED] = "undecided",
};

Standing standing_of(const Report *report) {
    switch (report->verdict) {
    case VERDICT_SAT:
        if (report_count(report, RULE_UNREALIZABLE))
            return STANDING_FORCED;
        return report->partly_checked ? STANDING_PARTLY_CHECKED : STANDING_CONSISTENT;
    case VERDICT_UNSAT: return STANDING_CONTRADICTORY;
    case VERDICT_INVALID: return STANDING_INVALID;
    default: return STANDING_UNDECIDED;
    }
}

void tally_report(Tally *tally, const Spec *spec, const Report *report) {
    tally->files[standing_of(report)]++;
    VEC_FOR_EACH (finding, &report->findings) {
        tally->findings[finding->severity]++;
        tally->fixable += spec->errors.count == 0 && finding_safe_fix(finding);
    }
}

void tally_add(Tally *tally, const Tally *other) {
    for (size_t i = 0; i < COUNT_OF(tally->files); i++)
        tally->files[i] += other->files[i];
    for (size_t i = 0; i < COUNT_OF(tally->findings); i++)
        tally->findings[i] += other->findings[i];
    tally->fixable += other->fixable;
    tally->fixed += other->fixed;
    tally->failed += other->failed;
}

bool tally_fails(const Tally *tally) {
    return tally->findings[SEVERITY_ERROR] || tally->findings[SEVERITY_WARNING];
}

static void write_files(const Tally *tally, uint32_t files, Text *text) {
    style_count(files, "file", text);
    const char *separator = " (";
    for (Standing standing = 0; standing < STANDING_COUNT; standing++) {
        if (!tally->files[standing])
            continue;
        text_append(text, separator);
        if (files > 1)
            text_format(text, "%u ", tally->files[standing]);
        text_append(text, STANDING_WORDS[standing]);
        separator = "; ";
    }
    text_append_char(text, ')');
}

void tally_count_findings(const Tally *tally, Severity severity, Text *text) {
    uint32_t count = tally->findings[severity];
    text_format(text, "%u %s%s", count, severity_name(severity),
                count == 1 || severity == SEVERITY_INFO ? "" : "s");
}

static void write_findings(const Tally *tally, Style style, Text *text) {
    const char *separator = "";
    for (Severity severity = SEVERITY_ERROR; severity >= SEVERITY_HINT; severity--) {
        if (!tally->findings[severity])
            continue;
        text_append(text, separator);
        Text words = {0};
        tally_count_findings(tally, severity, &words);
        style_write(style, severity_ink(severity), words.bytes, text);
        text_free(&words);
        separator = ", ";
    }
    if (!*separator)
        style_write(style, INK_GREEN, "no findings", text);
}

static void write_sentence(uint32_t count, const char *noun, const char *rest, Text *text) {
    if (count) {
        style_count(count, noun, text);
        text_format(text, " %s.\n", rest);
    }
}

void tally_write(const Tally *tally, Style style, Text *text) {
    uint32_t files = 0;
    for (Standing standing = 0; standing < STANDING_COUNT; standing++)
        files += tally->files[standing];
    write_sentence(tally->fixed, "fix", "applied", text);
    if (files) {
        text_append(text, "Checked ");
        write_files(tally, files, text);
        text_append(text, ": ");
        write_findings(tally, style, text);
        text_append(text, ".\n");
    }
    write_sentence(tally->fixable, "finding", "can be fixed with --fix, which keeps the meaning",
                   text);
    if (files && tally->failed)
        text_append(text, "Some files could not be read or written; see the errors above.\n");
}
