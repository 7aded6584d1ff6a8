/** A header, as HAR lists it. */
export interface HarHeader {
  name: string
  /** Polly keeps a number as a number. */
  value: string | number
}

/** A field of a form. */
export interface HarParam {
  name: string
  value?: string | null
  fileName?: string
}

/** The body of a response. */
export interface HarContent {
  size?: number
  mimeType?: string
  text?: string | null
  encoding?: string
  /** Firefox says here that it left the body out. */
  comment?: string
  /** Playwright: the file that holds the body. */
  _file?: string
  /** Polly 5: the text is hex. */
  _isBinary?: boolean
}

/** The fields of a HAR 1.2 entry that a replay reads. */
export interface HarEntry {
  startedDateTime?: string
  time?: number
  request: {
    method: string
    url: string
    headers?: HarHeader[]
    bodySize?: number
    /** `_sha256` is ours, for a binary body, which HAR has no way to store. */
    postData?: { mimeType?: string; text?: string | null; params?: HarParam[]; _file?: string; _sha256?: string }
  }
  response: {
    status: number
    statusText?: string
    headers?: HarHeader[]
    content?: HarContent
    /** Chrome's reason for a failed request. */
    _error?: string | null
    /** Playwright's. */
    _failureText?: string
  }
  /** Only Polly writes it. */
  _order?: number
  /** Only Firefox writes it. */
  _securityState?: string
}

/** The entries of a file, checked. */
export interface HarFile {
  path: string
  entries: readonly HarEntry[]
  /** Whether our recorder wrote an entry. It may have merged it into the file of another tool. */
  isOurs(entry: HarEntry): boolean
}

/** The `creator.name` of our files. */
export const CREATOR = 'snowglobe'

/** The most bytes of a recording, and of each body beside it. */
export const LARGEST_FILE: number = 100 * 2 ** 20

/** A recorded header, as Node would join its repeats. `name` is in lower case. */
export function headerOf({ headers }: { headers?: HarHeader[] }, name: string): string | undefined {
  // Nothing rests on a request's headers being there, so they are not checked when the file is read.
  const found = Array.isArray(headers) ? headers.filter((header) => String(header?.name).toLowerCase() === name) : []
  return found.length > 0 ? found.map(({ value }) => value).join(', ') : undefined
}

/** Entries in the order in which they began. Ours are in that order already, and dated by a clock that may turn back. */
export function inOrder(entries: readonly HarEntry[], file: Pick<HarFile, 'isOurs'>): readonly HarEntry[] {
  const dated = entries.map((entry) => ({ entry, at: file.isOurs(entry) ? NaN : Date.parse(entry.startedDateTime!) }))
  if (dated.some(({ at }) => Number.isNaN(at))) return entries
  return dated.sort((a, b) => a.at - b.at).map(({ entry }) => entry)
}
