// What an entry knows of its request's body.
import { isUtf8 } from 'node:buffer'
import { readAttachment } from './attachments.ts'
import { headerOf, type HarEntry, type HarParam } from './format.ts'
import { binaryDigest, binaryKeys, fieldKeys, FORM, sizeKeys, textKeys, type Keys } from './keys.ts'

const NO_BODY: Keys = { exact: 'text ', masked: 'text ' }

function paramKeys(params: HarParam[], contentType: string): Keys[] {
  if (params.some(({ fileName, value }) => fileName && value == null))
    throw new Error('was saved without the content of the file that it uploads')
  if (contentType.includes('multipart/')) return [fieldKeys(params)]
  const pairs = params.map(({ name, value }): [string, string] => [name, String(value ?? '')])
  const decoded = textKeys(String(new URLSearchParams(pairs)), FORM)
  // HAR does not say whether fields are decoded. Firefox's and Playwright's are, and Chrome's are not.
  const asSent = pairs.map((pair) => pair.join('=')).join('&')
  const mayBeEncoded = /%[\da-f]{2}/i.test(asSent) && pairs.flat().every((part) => !/[^!-~]|[&=]/.test(part))
  return mayBeEncoded ? [decoded, textKeys(asSent, FORM)] : [decoded]
}

/** The bodies that an entry answers, the likeliest first. Throws if there was one, and too little of it was saved. */
export function savedBodies({ request }: HarEntry, recording: string): Keys[] {
  const { postData, bodySize } = request
  const type = postData?.mimeType || headerOf(request, 'content-type') || ''
  if (postData?._sha256) return [binaryKeys(postData._sha256)]
  if (postData?._file) {
    const bytes = readAttachment(recording, postData._file)
    return [isUtf8(bytes) ? textKeys(bytes.toString(), type) : binaryKeys(binaryDigest(bytes, type))]
  }
  if (postData?.text) return [textKeys(postData.text, type)]
  if (postData?.params?.length) return paramKeys(postData.params, type)
  const size = [Number(headerOf(request, 'content-length')), bodySize].find((count) => count! > 0)
  // This is how Polly and our first release note a binary body.
  if (postData && postData.text == null) return size ? [sizeKeys(size)] : [NO_BODY, sizeKeys(undefined)]
  // A redirect that turns a POST into a GET keeps its size in some files.
  if (size && !/^(GET|HEAD)$/i.test(request.method)) throw new Error('was saved without its body')
  return [NO_BODY]
}
