type Bytes = Uint8Array<ArrayBuffer>;

async function pipe(bytes: Bytes, filter: GenericTransformStream, limit: number): Promise<Bytes> {
  let length = 0;
  const meter = new TransformStream<Bytes, Bytes>({
    transform(chunk, controller) {
      length += chunk.length;
      if (length > limit) controller.error(new RangeError("too large"));
      else controller.enqueue(chunk);
    },
  });
  const stream = new Blob([bytes]).stream().pipeThrough<Bytes>(filter).pipeThrough(meter);
  return new Uint8Array(await new Response(stream).arrayBuffer());
}

export function gzip(bytes: Bytes): Promise<Bytes> {
  return pipe(bytes, new CompressionStream("gzip"), Infinity);
}

/** Rejects if the bytes are cut short, fail their checksum, or stand for more than `limit`. */
export function gunzip(bytes: Bytes, limit = Infinity): Promise<Bytes> {
  return pipe(bytes, new DecompressionStream("gzip"), limit);
}
