// A log gives the same counts, or none, however its bytes are cut up or packed.
#include <zlib.h>

#include "core/audit/portrait.h"
#include "core/audit/strangers.h"
#include "core/formats/formats.h"
#include "core/formats/logs/log_reader.h"
#include "tests/fuzz/target.h"

static const struct {
    SpecFormat format;
    const char *text;
} SPECIFICATIONS[] = {
    {FORMAT_DECL, "trace: region\n"
                  "Init[order]\n"
                  "Response[order, ship] |A.amount > 10 |T.amount * 2 <= A.amount |0,2,d\n"
                  "Alternate Succession[pay, {ship, order}] |A.region is north |same clerk |\n"
                  "Not Chain Precedence[pay, ship] |A.urgent is true | |\n"
                  "Exclusive Choice[pay, ship] |A.clerk not in (Ada, Ben) | |0,1,h\n"},
    {FORMAT_DECL, "Precedence[pay, ship]\nExactly2[order]\n!End[pay]\n"},
    {FORMAT_LTLF, "activities order, pay, ship\n"
                  "var amount: 0.0..500.0\n"
                  "var clerk: {Ada, Ben, 7}\n"
                  "G(order & amount > 10 -> F[0,3] (ship <-> urgent))\n"
                  "G(clerk = Ada -> O pay & abs(amount - 5) * amount / preReal(1, amount) < 90)\n"},
};

static bool take_case(void *context, const Case *run, LogFault *fault) {
    REQUIRE(run->count > 0);
    return audit_take(context, run, fault);
}

static void write_counts(Audit *audit, Text *seen) {
    REQUIRE(audit->conforming + audit->undecided <= audit->cases);
    text_format(seen, "%llu %llu %llu", (unsigned long long)audit->cases,
                (unsigned long long)audit->events, (unsigned long long)audit->conforming);
    VEC_FOR_EACH (score, &audit->scores) {
        REQUIRE(score->violated + score->undecided <= audit->cases - audit->conforming);
        text_format(seen, " %llu/%llu", (unsigned long long)score->violated,
                    (unsigned long long)score->activated);
    }
    if (audit->portrait)
        REQUIRE((audit->portrait->violations.count == 0) == (audit->conforming + audit->undecided));
    strangers_note_conditions(audit);
    Strangers strangers = strangers_find(audit);
    strangers_free(&strangers);
}

// The choices follow from `seed`, so that an ordinary file is a valid input.
static Text outcome(const Spec *spec, size_t seed, const Text *bytes, size_t piece) {
    LogOptions options = {0};
    options.values[LOG_LIFECYCLE] = seed % 5 == 0 ? "complete" : NULL;
    options.values[LOG_CLASSIFIER] = seed % 11 == 0 ? KEY_NAME " clerk" : NULL;
    options.values[LOG_DATE_ORDER] = seed % 7 == 0 ? "dmy" : NULL;
    AuditOptions wanted = {.only_case = seed % 4 == 0 ? "1" : NULL,
                           .forgives_columns = seed % 8 < 4};
    Audit *audit = audit_new(spec, wanted, NULL);
    LogFault fault = {0};
    LogReader *reader = log_reader_new((LogTask){"1", &options, &audit->bindings.wishes, NULL,
                                                 &audit->survey, &fault, take_case, audit});
    bool is_whole = true;
    for (size_t at = 0; is_whole && at < bytes->length; at += piece)
        is_whole = log_reader_feed(reader, bytes->bytes + at,
                                   bytes->length - at < piece ? bytes->length - at : piece);
    is_whole = is_whole && log_reader_finish(reader);
    REQUIRE(is_whole == (fault.cause.length == 0));
    require_one_line(fault.cause.bytes);
    Text seen = {0};
    if (is_whole)
        write_counts(audit, &seen);
    log_reader_delete(reader);
    text_free(&fault.cause);
    audit_delete(audit);
    return seen;
}

static Text gzipped(const Text *plain) {
    enum { GZIP_WINDOW = 16 + 9, LEAST_MEMORY = 1 };
    z_stream stream = {.next_in = (Bytef *)plain->bytes, .avail_in = (uInt)plain->length};
    REQUIRE(deflateInit2(&stream, 1, Z_DEFLATED, GZIP_WINDOW, LEAST_MEMORY, 0) == Z_OK);
    Text packed = {0};
    text_repeat(&packed, " ", deflateBound(&stream, plain->length));
    stream.next_out = (Bytef *)packed.bytes;
    stream.avail_out = (uInt)packed.length;
    REQUIRE(deflate(&stream, Z_FINISH) == Z_STREAM_END);
    text_truncate(&packed, stream.total_out);
    deflateEnd(&stream);
    return packed;
}

int fuzz_log(const uint8_t *data, size_t size) {
    static Spec *specs[COUNT_OF(SPECIFICATIONS)];
    size_t chosen = size % COUNT_OF(SPECIFICATIONS);
    if (!specs[chosen]) {
        const char *text = SPECIFICATIONS[chosen].text;
        specs[chosen] = spec_read(source_from_utf8(text, strlen(text)),
                                  SPECIFICATIONS[chosen].format, (ReadOptions){0}, NULL);
        REQUIRE(specs[chosen]->errors.count == 0);
    }
    Text plain = {0};
    text_append_bytes(&plain, (const char *)data, size);
    Text packed = gzipped(&plain);
    bool is_packed = size >= 2 && data[0] == 0x1F && data[1] == 0x8B;
    Text whole = outcome(specs[chosen], size, &plain, size);
    Text cut =
        outcome(specs[chosen], size, is_packed || size % 2 ? &plain : &packed, 1 + size % 13);
    REQUIRE(strcmp(text_string(&whole), text_string(&cut)) == 0);
    text_free(&whole);
    text_free(&cut);
    text_free(&packed);
    text_free(&plain);
    return 0;
}
