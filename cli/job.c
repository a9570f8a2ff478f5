#include "cli/job.h"

#include "cli/guesses.h"
#include "cli/output/snippet.h"
#include "cli/output/unified_diff.h"
#include "core/formats/formats.h"
#include "host/file.h"
#include "host/path.h"

enum { MOST_SYNTAX_ERRORS_SHOWN = 10 };

void job_fail(Job *job, const char *format, ...) {
    job->status = STATUS_TROUBLE;
    text_truncate(&job->problem, 0);
    text_format(&job->problem, "%s: ", job->input->path);
    va_list arguments;
    va_start(arguments, format);
    text_vformat(&job->problem, format, arguments);
    va_end(arguments);
}

// What git gives for a file that was added or deleted has no requirement, in any format.
static SpecFormat format_of(const Job *job) {
    const Input *input = job->input;
    if (!input->stored)
        return spec_format_of(input->path);
    return path_is_null_device(input->stored) ? FORMAT_LTLF : spec_format_of(input->like);
}

Spec *job_parse(Job *job) {
    Text cause = {0};
    Source *source = source_decode(text_string(&job->bytes), job->bytes.length, &cause);
    Spec *spec =
        source ? spec_read(source, format_of(job), job->input->settings->read, &job->budget) : NULL;
    if (!spec) {
        job_fail(job, "%s", text_string(&cause));
    } else if (spec->refusal) {
        job_fail(job, "%s", spec->refusal);
        spec_delete(spec);
        spec = NULL;
    }
    text_free(&cause);
    return spec;
}

bool job_load(Job *job) {
    const Input *input = job->input;
    const char *stored = input->stored ? input->stored : input->path;
    Text cause = {0};
    if (input->problem) {
        job->status = STATUS_TROUBLE;
        text_append(&job->problem, input->problem);
    } else if (input->formula) {
        text_append(&job->bytes, input->formula);
    } else if (!file_read(input->is_stdin ? NULL : stored, &job->bytes, &cause)) {
        guess_formula(job->arguments, &cause);
        job_fail(job, "%s", text_string(&cause));
    }
    text_free(&cause);
    return job->problem.length == 0;
}

Spec *job_read(Job *job, double seconds) {
    budget_start(&job->budget, seconds);
    return job_load(job) ? job_parse(job) : NULL;
}

static void show_syntax_error(Job *job, const Spec *spec, const SyntaxError *error) {
    Snippet snippet = {.path = job->input->path,
                       .spec = spec,
                       .style = job->error_style,
                       .ink = INK_RED,
                       .text = &job->errors};
    snippet_headline(&snippet, SEVERITY_ERROR, RULE_SYNTAX, error->message);
    snippet_mark(&snippet, error->span, NULL, true);
    snippet_excerpt(&snippet);
    if (error->help)
        snippet_footer(&snippet, "help", error->help);
    text_append_char(&job->errors, '\n');
}

bool job_refuse_syntax_errors(Job *job, const Spec *spec, const char *consequence) {
    uint32_t count = spec->errors.count;
    for (uint32_t i = 0; i < count && i < MOST_SYNTAX_ERRORS_SHOWN; i++)
        show_syntax_error(job, spec, &spec->errors.items[i]);
    if (count)
        job_fail(job, "%s because of %u syntax error%s", consequence, count, count == 1 ? "" : "s");
    return count > 0;
}

static bool encode(Job *job, const Spec *spec, const Text *text, Text *bytes) {
    if (source_encode(spec->source, text_string(text), text->length, bytes))
        return true;
    job_fail(job, "left unchanged: its encoding cannot spell the new text; save it as UTF-8");
    return false;
}

bool job_save(Job *job, const Spec *spec, const Text *text) {
    Text bytes = {0}, cause = {0};
    bool saved = encode(job, spec, text, &bytes);
    if (saved && !job->input->is_stdin &&
        !file_replace(job->input->path, &job->bytes, &bytes, &cause)) {
        job_fail(job, "left unchanged: %s", text_string(&cause));
        saved = false;
    }
    if (saved) {
        text_truncate(&job->bytes, 0);
        text_append_bytes(&job->bytes, bytes.bytes, bytes.length);
    }
    text_free(&bytes);
    text_free(&cause);
    return saved;
}

// A diff of the saved bytes can be applied with `patch`. One of UTF-16 could not even be read.
void job_show_diff(Job *job, const Spec *spec, const Text *text) {
    Encoding encoding = source_encoding(spec->source);
    Text other = {0};
    if (encoding == ENCODING_UTF16_LE || encoding == ENCODING_UTF16_BE) {
        text_append_bytes(&other, source_text(spec->source), source_length(spec->source));
        unified_diff_write(job->input->path, &other, text, job->output_style, &job->output);
    } else if (encode(job, spec, text, &other)) {
        unified_diff_write(job->input->path, &job->bytes, &other, job->output_style, &job->output);
    }
    text_free(&other);
}

void job_free(Job *job) {
    Text *texts[] = {&job->bytes, &job->output, &job->errors, &job->report, &job->problem};
    for (size_t i = 0; i < COUNT_OF(texts); i++)
        text_free(texts[i]);
    VEC_FOR_EACH (note, &job->notes)
        free(*note);
    VEC_FREE(&job->notes);
    entries_free(&job->entries);
}
