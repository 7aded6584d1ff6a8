import fs from 'node:fs'
import { decodeText, invalidOption, isRecord, messageOf, unfaked } from '@snowglobe/core'
import { keyOf, type HarEntry } from './format.ts'

/** A file's entries by request, each list in the file's order. */
export type Archive = ReadonlyMap<string, readonly HarEntry[]>

export const LARGEST_FILE: number = 100 * 2 ** 20
const RECORD_AGAIN = "Record it again with mode: 'record', or save it again from the browser."

function parseJson(text: string): unknown {
  try {
    return JSON.parse(text)
  } catch (error) {
    // V8 quotes the text around the fault, and that may hold a secret.
    const reason = messageOf(error).replace(/, (\.\.\.)?".*is not valid JSON$/s, '')
    throw new Error(text.trim() === '' ? 'It is empty' : `It is not valid JSON (${reason})`)
  }
}

function checkEntry(entry: unknown, index: number): HarEntry {
  const { request, response } = (isRecord(entry) ? entry : {}) as Partial<HarEntry>
  const { headers = [], content, status } = response ?? {}
  const isText = (value: unknown): boolean => value == null || typeof value === 'string'
  const checks = {
    'request.method': typeof request?.method === 'string',
    'request.url': typeof request?.url === 'string' && URL.canParse(request.url),
    'request.postData.text': isText(request?.postData?.text),
    'response.status': Number.isInteger(status) && (status! <= 0 || (status! >= 100 && status! < 1000)),
    'response.headers':
      Array.isArray(headers) &&
      headers.every((header) => typeof header?.name === 'string' && typeof header.value === 'string'),
    'response.content.text':
      isText(content?.text) && (content?.encoding !== 'base64' || /^[\w+/=\s-]*$/.test(content.text ?? '')),
    'response.content.encoding': !content?.encoding || /^(base64|utf-?8)$/i.test(content.encoding),
  }
  const [field] = Object.entries(checks).find(([, holds]) => !holds) ?? []
  if (field) throw new Error(`log.entries[${index}].${field} is missing or wrong`)
  return entry as HarEntry
}

/** The entries of a HAR file on the real disk, checked. */
export function readEntries(path: string): HarEntry[] {
  try {
    const bytes = unfaked(() => {
      const { size } = fs.statSync(path)
      if (size > LARGEST_FILE) throw new Error(`It has ${Math.ceil(size / 2 ** 20)} MiB, and the limit is 100 MiB`)
      return fs.readFileSync(path)
    })
    const entries = (parseJson(decodeText(bytes)) as { log?: { entries?: unknown } } | null)?.log?.entries
    if (!Array.isArray(entries)) throw new Error('It is not a HAR file: it has no log.entries')
    return entries.map(checkEntry)
  } catch (error) {
    const { code } = error as NodeJS.ErrnoException
    throw invalidOption(
      'net.har.path',
      path,
      `${code ? `It cannot be read (${code})` : messageOf(error)}. ${RECORD_AGAIN}`,
    )
  }
}

export function readArchive(path: string): Archive {
  const archive = new Map<string, HarEntry[]>()
  // Browsers also list data: URLs and WebSocket handshakes, which cannot be replayed.
  for (const entry of readEntries(path).filter(
    ({ request, response }) => /^https?:/i.test(request.url) && response.status !== 101,
  )) {
    const key = keyOf(entry.request.method, entry.request.url)
    if (archive.has(key)) archive.get(key)!.push(entry)
    else archive.set(key, [entry])
  }
  return archive
}
