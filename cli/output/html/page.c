// One page that needs nothing else: no script, no font, no image and no network.
#include "cli/output/html/diagram/diagram.h"
#include "cli/output/html/markup.h"
#include "cli/output/html/sections.h"
#include "cli/output/html/style_sheet.h"
#include "host/version.h"

static const struct {
    const char *tone, *headline, *meaning;
} CONCLUSIONS[CONCLUSION_COUNT] = {
    [CONCLUSION_CONSISTENT] = {"good", "Consistent", "All the requirements can be met together."},
    [CONCLUSION_PARTLY_CHECKED] =
        {"warning", "Partly checked",
         "No conflict was found, but some requirements could not be checked in full."},
    [CONCLUSION_FORCED] =
        {"error", "Inputs can force a conflict",
         "Some runs meet all the requirements, but for certain inputs no system can."},
    [CONCLUSION_CONTRADICTORY] = {"error", "Contradictory",
                                  "No run can meet all the requirements together."},
    [CONCLUSION_INVALID] = {"error", "Syntax errors",
                            "Part of the file could not be read, and is missing below."},
    [CONCLUSION_UNDECIDED] = {"warning", "Undecided",
                              "It is not known whether all the requirements can be met together."},
};

// Green would say that all is well.
static const char *tone_of(Conclusion conclusion, const Tally *tally) {
    return conclusion == CONCLUSION_CONSISTENT && tally_fails(tally) ? "warning"
                                                                     : CONCLUSIONS[conclusion].tone;
}

static const char *meaning_of(Conclusion conclusion, const Tally *tally, const Spec *spec) {
    if (conclusion == CONCLUSION_CONSISTENT && !spec->clauses.count)
        return "There are no requirements.";
    if (conclusion == CONCLUSION_CONSISTENT && tally_fails(tally))
        return "All the requirements can be met together, but there are findings to look at.";
    return CONCLUSIONS[conclusion].meaning;
}

static void write_counts(const Tally *tally, Text *text) {
    bool any = false;
    for (Severity severity = SEVERITY_ERROR; severity >= SEVERITY_HINT; severity--) {
        if (!tally->findings[severity])
            continue;
        text_format(text, "<span class=\"badge %s\">", severity_name(severity));
        tally_count_findings(tally, severity, text);
        text_append(text, "</span> ");
        any = true;
    }
    text_append(text, any ? "" : "<span class=\"badge good\">no findings</span>");
}

static void write_link(const Chapter *chapter, const char *section, const char *words) {
    text_format(chapter->text, "<a href=\"#file%u-%s\">%s</a> ", chapter->file->number, section,
                words);
}

static void write_verdict(const Chapter *chapter) {
    const Report *report = chapter->file->report;
    Text *text = chapter->text;
    Conclusion conclusion = report_conclusion(report);
    Tally tally = {0};
    tally_report(&tally, chapter->spec, report);
    text_format(text, "<div class=\"verdict %s\"><p><strong>%s.</strong> %s</p>\n<nav>",
                tone_of(conclusion, &tally), CONCLUSIONS[conclusion].headline,
                meaning_of(conclusion, &tally, chapter->spec));
    write_counts(&tally, text);
    if (diagram_exists(chapter->spec))
        write_link(chapter, "diagram", "Diagram");
    if (report->findings.count)
        write_link(chapter, "findings", "Findings");
    if (report->repair.remove.count)
        write_link(chapter, "repair", "Repair");
    if (chapter->spec->clauses.count)
        write_link(chapter, "requirements", "Requirements");
    text_append(text, "</nav></div>\n");
}

static void write_notes(const CheckedFile *file, Text *text) {
    VEC_FOR_EACH (note, &file->spec->notes)
        html_note(*note, text);
    VEC_FOR_EACH (deletion, &file->deletions->list) {
        Text words = {0};
        deletion_describe(deletion, &words);
        html_note(words.bytes, text);
        text_free(&words);
    }
}

static void write_file(const CheckedFile *file, Text *text) {
    Chapter chapter = chapter_start(file, text);
    diagram_start_clock(&chapter);
    text_format(text, "<section id=\"file%u\"%s>\n<h2>", file->number,
                spec_is_declare(file->spec) ? " class=\"model\"" : "");
    html_text(file->path, text);
    text_append(text, "</h2>\n");
    write_verdict(&chapter);
    write_notes(file, text);
    diagram_write_model(&chapter);
    findings_section_write(&chapter);
    repair_section_write(&chapter);
    requirements_section_write(&chapter);
    text_append(text, "</section>\n");
    chapter_free(&chapter);
}

static void write_head(const RunSummary *summary, Text *text) {
    text_append(
        text, "<!DOCTYPE html>\n<html lang=\"en\">\n<head>\n<meta charset=\"utf-8\">\n"
              "<meta http-equiv=\"Content-Security-Policy\" content=\"default-src 'none'; "
              "style-src 'unsafe-inline'\">\n"
              "<meta name=\"viewport\" content=\"width=device-width, initial-scale=1\">\n<title>");
    if (summary->files.count == 1)
        html_text(summary->files.items[0].path, text);
    else
        text_append_count(text, summary->files.count, "file");
    text_format(text, " · ltlf-lint</title>\n<style>\n%s</style>\n</head>\n", STYLE_SHEET);
}

static void write_index(const RunSummary *summary, Text *text) {
    text_append(text, "<table class=\"index\">\n");
    VEC_FOR_EACH (file, &summary->files) {
        Conclusion conclusion = 0;
        while (!file->tally.files[conclusion])
            conclusion++;
        text_format(text, "<tr><th scope=\"row\"><a href=\"#file%u\">", file->number);
        html_text(file->path, text);
        text_format(text, "</a></th><td class=\"standing %s\">%s</td><td>",
                    tone_of(conclusion, &file->tally), CONCLUSIONS[conclusion].headline);
        write_counts(&file->tally, text);
        text_append(text, "</td></tr>\n");
    }
    text_append(text, "</table>\n");
}

static void write_failures(const RunSummary *summary, Text *text) {
    VEC_FOR_EACH (notice, &summary->notices)
        if (notice->is_failure) {
            text_append(text, "<div class=\"verdict error\"><p><strong>Failed.</strong> ");
            html_text(notice->message, text);
            text_append(text, "</p></div>\n");
        }
    if (!summary->files.count)
        html_note("no file was checked", text);
}

static void write_page(const RunSummary *summary, Text *text) {
    write_head(summary, text);
    text_append(text, "<body>\n<main>\n<h1>Requirements report</h1>\n");
    write_failures(summary, text);
    if (summary->files.count > 1)
        write_index(summary, text);
    VEC_FOR_EACH (file, &summary->files)
        text_append(text, file->text);
    text_append(text, "</main>\n<footer>A trace, or run, is a finite sequence of steps, and a "
                      "requirement says which traces are "
                      "allowed. Checked by ltlf-lint " LTLF_LINT_VERSION
                      ".</footer>\n</body>\n</html>\n");
}

const OutputFormat HTML_FORMAT = {.file = write_file, .holds_files = true, .end = write_page};
