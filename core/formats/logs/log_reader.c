#include "core/formats/logs/log_reader.h"

#define ZLIB_CONST
#include <zlib.h>

#include "core/formats/logs/csv.h"
#include "core/formats/logs/xes.h"

enum { SNIFFED_BYTES = 512, PIECE_BYTES = 128 << 10, GZIP_WINDOW = 16 + MAX_WBITS };

typedef bool Stage(LogReader *reader, const char *bytes, size_t length);

// Holds bytes back until there are enough to tell what they are.
typedef struct {
    Text held;
    Stage *next; // NULL until then.
} Sniffer;

struct LogReader {
    Intake intake;
    Sniffer packing, format;
    z_stream gzip;
    char *inflated; // NULL unless it is gzipped.
    bool member_ended;
    Xes *xes;
    Text csv;
};

LogReader *log_reader_new(LogTask task) {
    LogReader *reader = allocate_zeroed(1, sizeof *reader);
    reader->intake.task = task;
    return reader;
}

void log_reader_delete(LogReader *reader) {
    if (reader->inflated)
        inflateEnd(&reader->gzip);
    free(reader->inflated);
    xes_delete(reader->xes);
    text_free(&reader->packing.held);
    text_free(&reader->format.held);
    text_free(&reader->csv);
    intake_free(&reader->intake);
    free(reader);
}

static bool fail(LogReader *reader, const char *cause) {
    return log_fail(reader->intake.task.fault, reader->xes ? xes_line(reader->xes) : 0, "%s",
                    cause);
}

static bool settle(LogReader *reader, Sniffer *sniffer, Stage *(*choose)(LogReader *reader)) {
    if (sniffer->next)
        return true;
    sniffer->next = choose(reader);
    return sniffer->next &&
           sniffer->next(reader, text_string(&sniffer->held), sniffer->held.length);
}

static bool sniff(LogReader *reader, Sniffer *sniffer, Stage *(*choose)(LogReader *reader),
                  const char *bytes, size_t length) {
    if (sniffer->next)
        return sniffer->next(reader, bytes, length);
    text_append_bytes(&sniffer->held, bytes, length);
    return sniffer->held.length < SNIFFED_BYTES || settle(reader, sniffer, choose);
}

static bool take_xes(LogReader *reader, const char *bytes, size_t length) {
    return xes_feed(reader->xes, bytes, length);
}

static bool take_csv(LogReader *reader, const char *bytes, size_t length) {
    if (reader->csv.length + length > LIMIT_CSV_BYTES)
        return fail(reader,
                    "this CSV file is past the limit of 1 GiB; split it, or save it as XES");
    text_append_bytes(&reader->csv, bytes, length);
    return true;
}

// Byte-order marks and the zero halves of UTF-16 may come before the first sign.
static Stage *choose_format(LogReader *reader) {
    const Text *start = &reader->format.held;
    size_t at = 0;
    while (at < start->length && strchr(" \t\r\n\xEF\xBB\xBF\xFE\xFF", start->bytes[at]))
        at++;
    if (strncmp(text_string(start), "PK\3\4", 4) == 0) {
        fail(reader, "this is a ZIP archive or a workbook; unpack it, or save the sheet as CSV");
        return NULL;
    }
    if (text_string(start)[at] != '<')
        return take_csv;
    reader->xes = xes_new(&reader->intake);
    return take_xes;
}

static bool take_plain(LogReader *reader, const char *bytes, size_t length) {
    return intake_proceed(&reader->intake) &&
           sniff(reader, &reader->format, choose_format, bytes, length);
}

// Between members, and after the last, tapes and some archivers leave zeroes.
static bool start_next_member(LogReader *reader) {
    z_stream *gzip = &reader->gzip;
    for (; gzip->avail_in && *gzip->next_in == 0; gzip->avail_in--)
        gzip->next_in++;
    reader->member_ended = gzip->avail_in == 0;
    return !reader->member_ended && inflateReset(gzip) == Z_OK;
}

static bool take_gzip(LogReader *reader, const char *bytes, size_t length) {
    z_stream *gzip = &reader->gzip;
    gzip->next_in = (const Bytef *)bytes;
    gzip->avail_in = (uInt)length;
    while (!reader->member_ended || start_next_member(reader)) {
        gzip->next_out = (Bytef *)reader->inflated;
        gzip->avail_out = PIECE_BYTES;
        int status = inflate(gzip, Z_NO_FLUSH);
        if (status != Z_OK && status != Z_STREAM_END && status != Z_BUF_ERROR)
            return fail(reader, arena_format(&reader->intake.arena, "the gzip data is damaged: %s",
                                             gzip->msg ? gzip->msg : zError(status)));
        if (!take_plain(reader, reader->inflated, PIECE_BYTES - gzip->avail_out))
            return false;
        reader->member_ended = status == Z_STREAM_END;
        if (!reader->member_ended && gzip->avail_out)
            break;
    }
    return true;
}

static Stage *choose_packing(LogReader *reader) {
    if (strncmp(text_string(&reader->packing.held), "\x1F\x8B", 2) != 0)
        return take_plain;
    if (inflateInit2(&reader->gzip, GZIP_WINDOW) != Z_OK) {
        fail(reader, "there is too little memory to unpack it");
        return NULL;
    }
    reader->inflated = allocate(PIECE_BYTES);
    return take_gzip;
}

bool log_reader_feed(LogReader *reader, const char *bytes, size_t length) {
    for (size_t at = 0; at < length; at += PIECE_BYTES)
        if (!sniff(reader, &reader->packing, choose_packing, bytes + at,
                   length - at < PIECE_BYTES ? length - at : PIECE_BYTES))
            return false;
    return true;
}

bool log_reader_finish(LogReader *reader) {
    if (!settle(reader, &reader->packing, choose_packing))
        return false;
    if (reader->inflated && !reader->member_ended)
        return fail(reader, "the gzip data breaks off; the file is incomplete");
    return settle(reader, &reader->format, choose_format) &&
           (reader->xes ? xes_finish(reader->xes) : csv_read(&reader->intake, &reader->csv)) &&
           intake_finish(&reader->intake);
}
