import { maskBody, maskUrl } from '../masking.ts'

export interface HarHeader {
  name: string
  value: string
}

/** The fields of a HAR 1.2 entry that a replay reads. */
export interface HarEntry {
  request: { method: string; url: string; postData?: { mimeType?: string; text?: string } }
  response: {
    status: number
    statusText?: string
    headers?: HarHeader[]
    content?: { size?: number; mimeType?: string; text?: string; encoding?: string }
    /** Chrome's reason for a failed request. */
    _error?: string | null
  }
}

/** What a request is looked up by. Secrets are masked first, since the file does not have them. */
export function keyOf(method: string, href: string): string {
  const url = new URL(href)
  url.hash = url.username = url.password = ''
  url.searchParams.sort()
  return `${method.toUpperCase()} ${maskUrl(url.href)}`
}

/** A request's body, in a form that is the same on every run. */
export function comparableBody(text: string, contentType: string): string {
  const boundary = /boundary="?([^";]+)/.exec(contentType)?.[1]
  const masked = maskBody(text, contentType)
  if (boundary) return masked.replaceAll(boundary, '')
  try {
    return JSON.stringify(JSON.parse(masked))
  } catch {
    return masked
  }
}
