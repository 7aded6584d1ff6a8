/** The parts of jsdom's window that a request needs. */
export interface DomWindow {
  location: { href: string }
  FileReader: new () => {
    result: ArrayBuffer
    onload: unknown
    onerror: unknown
    readAsArrayBuffer(blob: unknown): void
  }
}

/** The name of a built-in class, whichever realm it is from. */
export const tagOf = (value: unknown): string => Object.prototype.toString.call(value).slice(8, -1)

function bytesOf(window: DomWindow, blob: Blob): Promise<ArrayBuffer> {
  if (typeof blob.arrayBuffer === 'function') return blob.arrayBuffer()
  return new Promise((resolve, reject) => {
    const reader = new window.FileReader()
    Object.assign(reader, { onload: () => resolve(reader.result), onerror: reject }).readAsArrayBuffer(blob)
  })
}

async function encodeForm(window: DomWindow, form: FormData): Promise<{ body: Buffer; type: string }> {
  const boundary = '----formdata-snowglobe-5f1c0a9e7b3d'
  const quote = (name: string): string => `"${name.replace(/["\r\n]/g, encodeURIComponent)}"`
  const parts: Buffer[] = []
  for (const [name, value] of form) {
    const file =
      typeof value === 'string'
        ? ''
        : `; filename=${quote(value.name)}\r\nContent-Type: ${value.type || 'application/octet-stream'}`
    const bytes =
      typeof value === 'string'
        ? Buffer.from(value.replace(/\r\n?|\n/g, '\r\n'))
        : Buffer.from(await bytesOf(window, value))
    parts.push(
      Buffer.from(`--${boundary}\r\nContent-Disposition: form-data; name=${quote(name)}${file}\r\n\r\n`),
      bytes,
      Buffer.from('\r\n'),
    )
  }
  return {
    body: Buffer.concat([...parts, Buffer.from(`--${boundary}--\r\n`)]),
    type: `multipart/form-data; boundary=${boundary}`,
  }
}

/** One of jsdom's bodies as bytes, which Node's `fetch` takes. */
export async function encodeBody(
  window: DomWindow,
  body: unknown,
): Promise<{ body: Buffer; type: string } | undefined> {
  const tag = tagOf(body)
  if (tag === 'FormData') return encodeForm(window, body as FormData)
  if (tag === 'Blob' || tag === 'File')
    return { body: Buffer.from(await bytesOf(window, body as Blob)), type: (body as Blob).type }
  if (tag === 'URLSearchParams')
    return { body: Buffer.from(String(body)), type: 'application/x-www-form-urlencoded;charset=UTF-8' }
  return undefined
}
