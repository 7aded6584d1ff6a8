import fs from 'node:fs'
import { decodeText, invalidOption, isRecord, messageOf, unfaked } from '@snowglobe/core'
import { CREATOR, LARGEST_FILE, type HarContent, type HarEntry, type HarFile } from './format.ts'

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

const isText = (value: unknown): boolean => value == null || typeof value === 'string'

function isListOf<Item>(list: Item[] | null | undefined, holds: (item: Partial<Item>) => boolean): boolean {
  return list == null || (Array.isArray(list) && list.every((item) => isRecord(item) && holds(item as Partial<Item>)))
}

/** Node's decoders skip what they cannot read, which would replay a damaged body as if it were whole. */
function isDecodable({ text, encoding, _isBinary }: HarContent): boolean {
  if (typeof text !== 'string') return text == null
  // Polly lists the chunks of a compressed body.
  const digits = text.startsWith('["') || text === '[]' ? text.replace(/[[\]",]/g, '') : text
  if (/^base64$/i.test(encoding ?? '')) return !/[^\w+/=\s-]/.test(digits)
  return !_isBinary || (digits.length % 2 === 0 && !/[^\da-f]/i.test(digits))
}

function checkEntry(entry: unknown, index: number): HarEntry {
  const { request, response } = (isRecord(entry) ? entry : {}) as Partial<HarEntry>
  const { headers, status } = response ?? {}
  const [postData, content] = [request?.postData ?? {}, response?.content ?? {}]
  const checks = {
    'request.method': typeof request?.method === 'string',
    'request.url': typeof request?.url === 'string' && URL.canParse(request.url),
    'request.postData.text': isText(postData.text),
    'request.postData.mimeType': isText(postData.mimeType),
    'request.postData.params': !!postData.text || isListOf(postData.params, ({ name }) => typeof name === 'string'),
    'request.postData._file': isText(postData._file),
    'response.status': Number.isInteger(status) && (status! <= 0 || (status! >= 100 && status! < 1000)),
    'response.headers': isListOf(
      headers,
      ({ name, value }) => typeof name === 'string' && /string|number/.test(typeof value),
    ),
    'response.content.text': isDecodable(content),
    'response.content.encoding': !content.encoding || /^(base64|utf-?8)$/i.test(content.encoding),
    'response.content._file': isText(content._file),
  }
  const [field] = Object.entries(checks).find(([, holds]) => !holds) ?? []
  if (field) throw new Error(`log.entries[${index}].${field} is missing or wrong`)
  return entry as HarEntry
}

/** Runs a step of reading a recording on the real disk, and names the file and the fix if it fails. */
export function reading<T>(path: string, step: () => T): T {
  try {
    return unfaked(step)
  } catch (error) {
    const { code } = error as NodeJS.ErrnoException
    const cause = code ? `It cannot be read (${code})` : messageOf(error)
    throw invalidOption('net.har.path', path, `${cause}. ${RECORD_AGAIN}`)
  }
}

/** The bytes of a recording. */
export function readBytes(path: string): Buffer {
  const { size } = fs.statSync(path)
  if (size > LARGEST_FILE) throw new Error(`It has ${Math.ceil(size / 2 ** 20)} MiB, and the limit is 100 MiB`)
  return fs.readFileSync(path)
}

/** Checks a recording, all of it. */
export function parseFile(path: string, bytes: Buffer): HarFile {
  if (bytes.toString('latin1', 0, 4) === 'PK\x03\x04')
    throw new Error('It is a zip archive. Unpack it, and give the path of the .har file in it')
  const { log } = (parseJson(decodeText(bytes)) ?? {}) as { log?: { entries?: unknown; creator?: { name?: unknown } } }
  if (!Array.isArray(log?.entries)) throw new Error('It is not a HAR file: it has no log.entries')
  const wasWrittenByUs = log.creator?.name === CREATOR
  // We time nothing, and the tools whose entries we keep do.
  return { path, entries: log.entries.map(checkEntry), isOurs: ({ time }) => wasWrittenByUs && time === 0 }
}
