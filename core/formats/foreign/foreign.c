#include "core/formats/foreign/foreign.h"

#include "core/base/alloc.h"
#include "core/model/text/characters.h"

// A text is in a format if some line starts as each of its signs does. In a sign, `|` separates
// choices, a blank stands for any blanks, `*` for a word, and `$` for the end of the line. After
// a leading `^` only the first line that is not blank counts.
static const struct {
    const char *signs[2];
    const char *refusal;
} FOREIGN[] = {
    // First, as the only one that can pass for .ltlf: its headings are atoms, and its types
    // labelled.
    {{"FTSPEC$|PTSPEC$|FTSPEC *|PTSPEC *|FTSPEC --|PTSPEC --",
      "INPUT$|INPUT *|INPUT --|STRUCT$|DEFINE$|ATOMIC$"},
     "this is a C2PO file, which is not read; copy the formulas under `FTSPEC` into a .ltlf file, "
     "and declare those under `INPUT` with `inputs` and `var`"},
    {{"INFO {|INFO $", "MAIN {|MAIN $"},
     "this is a TLSF file, which is not read; turn it into a formula with `syfco -f ltlxba-fin`, "
     "and declare its inputs with `inputs`"},
    {{"MODULE *", "VAR|IVAR|FROZENVAR|DEFINE|ASSIGN|INIT|TRANS|INVAR|LTLSPEC|SPEC|CTLSPEC"},
     "this is an SMV model, which is not read; copy the formulas after `LTLSPEC` into a .ltlf "
     "file, and declare its variables with `var`"},
    {{"module *|spec *", "env *|sys *|gar$|gar *|asm *|guarantee|assumption"},
     "this is a Spectra file, which is not read; in a .ltlf file, write its `env` variables as "
     "`inputs`, each `asm` as `assume` and each `gar` as a constraint"},
    {{"'Constraint' ; 'Template'|\"Constraint\" ; \"Template\"|Constraint ; Template|'Constraint' "
      ", 'Template'|\"Constraint\" , \"Template\"|Constraint , Template"},
     "this is MINERful's CSV, which is not read; have MINERful write JSON with `-oJSON`, and check "
     "that file"},
    {{"( define (|( define $"},
     "this is a PDDL file, which is not read; write its goal as a formula in a .ltlf file"},
    {{"proctype *|active proctype|active [|never {|ltl * {"},
     "this is a Promela model, which is not read; copy the formula of each `ltl` block into a "
     ".ltlf file"},
    {{"HOA: v1"},
     "this is an automaton in the HOA format, which is not read; check the formula that it was "
     "made from"},
    {{"<log *|<log>"},
     "this is an XES event log, not a specification; check the model that was mined from it"},
    {{"<?xml|<model"},
     "this is XML; a Declare model in XML is read from a file whose name ends in .xml"},
    // Further down, a line may start so as a step of a scenario.
    {{"^{|[", "\"requirements\" :|\"constraints\" :|\"reqid\" :|{ \"|[ { \""},
     "this is JSON; a MINERful model or a FRET project is read from a file whose name ends in "
     ".json"},
};

static bool starts_as(const char *text, Span line, const char *sign) {
    uint32_t at = skip_blanks(text, line.start, line.end);
    for (; *sign && *sign != '|'; sign++) {
        if (*sign == ' ' || *sign == '$')
            at = skip_blanks(text, at, line.end);
        uint32_t start = at;
        while (*sign == '*' && at < line.end && is_word_byte(text[at]))
            at++;
        bool fits = *sign == '$'   ? at == line.end
                    : *sign == '*' ? at > start && !is_word_byte(text[start - 1])
                                   : *sign == ' ' || (at < line.end && text[at++] == *sign);
        if (!fits)
            return false;
    }
    return at == line.end || !is_word_byte(sign[-1]) || !is_word_byte(text[at]);
}

static bool has_sign(const Source *source, const char *sign) {
    bool only_first = *sign == '^';
    for (uint32_t number = 1; number <= source_line_count(source); number++) {
        Span line = source_line_span(source, number);
        for (const char *choice = sign + only_first; choice;
             choice = strchr(choice, '|') ? strchr(choice, '|') + 1 : NULL)
            if (starts_as(source_text(source), line, choice))
                return true;
        if (only_first && skip_blanks(source_text(source), line.start, line.end) < line.end)
            break;
    }
    return false;
}

const char *foreign_format_refusal(const Source *source, bool has_errors) {
    size_t candidates =
        has_errors ? COUNT_OF(FOREIGN) : strstr(source_text(source), "TSPEC") != NULL;
    for (size_t i = 0; i < candidates; i++)
        if (has_sign(source, FOREIGN[i].signs[0]) &&
            (!FOREIGN[i].signs[1] || has_sign(source, FOREIGN[i].signs[1])))
            return FOREIGN[i].refusal;
    return NULL;
}
