import type { IncomingHttpHeaders } from 'node:http'
import { maskHeader } from '../masking.ts'
import { headerOf, inOrder, type HarEntry, type HarFile } from './format.ts'

// These say what is asked for as much as the URL does, so an entry with another value is for another request.
const DECISIVE = ['range', 'x-amz-target', 'soapaction', 'x-http-method-override']
// These differ between a browser and a test, so they only choose among entries that differ in them.
const PREFERRED = ['accept', 'accept-language', 'authorization']

function recordedValue({ request, response }: HarEntry, name: string): string | undefined {
  // A server may answer a range with the whole.
  return name === 'range' && response.status !== 206 && response.status !== 416 ? undefined : headerOf(request, name)
}

/** The headers by which an entry is told from others for the same URL and body. */
export function variantOf(entry: HarEntry): string {
  return JSON.stringify([...DECISIVE, ...PREFERRED].map((name) => recordedValue(entry, name)))
}

/** Whether two entries give a client the same status and body. */
function isSameAnswer({ response: a }: HarEntry, { response: b }: HarEntry): boolean {
  return a.status === b.status && a.content?.text === b.content?.text && a.content?._file === b.content?._file
}

/** The entries for one request. All that is worked out about them is kept, so that a long list is gone through once. */
export class Repeats {
  readonly #file: HarFile
  /** Each entry, with its URL and body as the file has them. */
  readonly #requests = new Map<HarEntry, string>()
  #entries: readonly HarEntry[] | undefined
  #splits: Map<string, Map<string | undefined, Repeats>> | undefined
  #isAmbiguous: boolean | undefined
  #cached: Map<HarEntry, HarEntry | undefined> | undefined

  constructor(file: HarFile) {
    this.#file = file
  }

  add(entry: HarEntry, request: string): void {
    this.#requests.set(entry, request)
  }

  /** In the order of play. */
  get entries(): readonly HarEntry[] {
    return (this.#entries ??= inOrder([...this.#requests.keys()], this.#file))
  }

  /** Whether they are in truth several requests, alike once masked, and it matters which is meant. */
  get isAmbiguous(): boolean {
    return (this.#isAmbiguous ??=
      new Set(this.#requests.values()).size > 1 && this.entries.some((entry) => !isSameAnswer(entry, this.entries[0]!)))
  }

  /** Those that suit a request's headers, or the name of a header that rules them all out. */
  suiting(headers: IncomingHttpHeaders, names: readonly string[] = [...DECISIVE, ...PREFERRED]): Repeats | string {
    const [name, ...rest] = names
    if (name === undefined) return this
    const sent = headers[name] as string | undefined
    const same =
      this.#having(name, sent) ?? (sent === undefined ? undefined : this.#having(name, maskHeader(name, sent)))
    const chosen = same ?? (DECISIVE.includes(name) ? this.#having(name, undefined) : this)
    return chosen?.suiting(headers, rest) ?? name
  }

  /** The latest full answer before an entry, which is what a 304 stands for. */
  cachedAt(entry: HarEntry): HarEntry | undefined {
    let latest: HarEntry | undefined
    this.#cached ??= new Map(
      this.entries.map((each) => [each, each.response.status === 200 ? (latest = each) : latest]),
    )
    return this.#cached.get(entry)
  }

  #having(name: string, value: string | undefined): Repeats | undefined {
    if (this.entries.length === 1) return recordedValue(this.entries[0]!, name) === value ? this : undefined
    this.#splits ??= new Map()
    if (!this.#splits.has(name)) {
      const split = new Map<string | undefined, Repeats>()
      for (const [entry, request] of this.#requests) {
        const recorded = recordedValue(entry, name)
        if (!split.has(recorded)) split.set(recorded, new Repeats(this.#file))
        split.get(recorded)!.add(entry, request)
      }
      this.#splits.set(name, split)
    }
    const split = this.#splits.get(name)!
    return split.size === 1 && split.has(value) ? this : split.get(value)
  }
}
