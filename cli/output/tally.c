#include "cli/output/tally.h"

#include "core/lint/fixes/fix_all.h"

static const char *const CONCLUSION_WORDS[CONCLUSION_COUNT] = {
    [CONCLUSION_CONSISTENT] = "consistent",
    [CONCLUSION_PARTLY_CHECKED] = "only partly checked, with no conflict found",
    [CONCLUSION_FORCED] = "with a conflict that inputs can force",
    [CONCLUSION_CONTRADICTORY] = "contradictory",
    [CONCLUSION_INVALID] = "with syntax errors",
    [CONCLUSION_UNDECIDED] = "undecided",
};

void tally_report(Tally *tally, const Spec *spec, const Report *report) {
    tally->files[report_conclusion(report)]++;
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
    text_append_count(text, files, "file");
    const char *separator = " (";
    for (Conclusion conclusion = 0; conclusion < CONCLUSION_COUNT; conclusion++) {
        if (!tally->files[conclusion])
            continue;
        text_append(text, separator);
        if (files > 1)
            text_format(text, "%u ", tally->files[conclusion]);
        text_append(text, CONCLUSION_WORDS[conclusion]);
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
        text_append_count(text, count, noun);
        text_format(text, " %s.\n", rest);
    }
}

void tally_write(const Tally *tally, Style style, Text *text) {
    uint32_t files = 0;
    for (Conclusion conclusion = 0; conclusion < CONCLUSION_COUNT; conclusion++)
        files += tally->files[conclusion];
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
