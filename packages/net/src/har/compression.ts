import { unsupported } from '@snowglobe/core'

/** Undoes the encodings that a `Content-Encoding` header lists. */
export function decompress(bytes: Buffer, encodings = ''): Buffer {
  const zlib = process.getBuiltinModule('node:zlib')
  const decoders: Record<string, ((bytes: Buffer) => Buffer) | undefined> = {
    gzip: zlib.gunzipSync,
    'x-gzip': zlib.gunzipSync,
    deflate: (data) => ((data[0]! & 0x0f) === 8 ? zlib.inflateSync(data) : zlib.inflateRawSync(data)),
    br: zlib.brotliDecompressSync,
    zstd: zlib.zstdDecompressSync,
    identity: (data) => data,
  }
  return (bytes.length === 0 ? [] : (encodings.toLowerCase().match(/[\w-]+/g) ?? [])).reduceRight((data, encoding) => {
    if (!decoders[encoding]) throw unsupported(`A response in the ${encoding} encoding cannot be recorded.`)
    return decoders[encoding](data)
  }, bytes)
}
