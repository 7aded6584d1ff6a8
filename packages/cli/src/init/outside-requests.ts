import { listLines } from '@snowglobe/core'
import { isLocal, refusalsOf, type Refusal } from '../project/mending/requests.ts'
import type { TestResult } from '../project/results.ts'
import { quoted } from '../project/source.ts'
import { nameOf, oneLine } from './setup-file.ts'

const MOST_LISTED = 20
const METHODS = /^(GET|POST|PUT|PATCH|DELETE|HEAD|OPTIONS)$/

function handlerFor({ method, url }: Refusal): string {
  // msw matches with no query.
  const pattern = quoted(url.replace(/[?#].*/, ''))
  if (/^wss?:/.test(url)) return `ws.link(${pattern}).addEventListener('connection', () => {}),`
  return `http.${METHODS.test(method) ? method.toLowerCase() : 'all'}(${pattern}, () => HttpResponse.json({})),`
}

/** The requests to other machines that failed `broken`, and the lines that would answer them. */
export function describeOutsideRequests(broken: readonly TestResult[], folder: string): string[] {
  const refusals = refusalsOf(broken).filter((refusal) => !isLocal(refusal))
  if (refusals.length === 0) return []
  const firstTo = ({ url }: Refusal): TestResult => broken.find(({ error }) => error?.includes(url))!
  const hosts = (list: readonly Refusal[]): string => [...new Set(list.map(({ rule }) => quoted(rule)))].join(', ')
  const mockable = refusals.filter(({ isMockable }) => isMockable)
  const raw = refusals.filter(({ isMockable }) => !isMockable)
  const answers = [
    "Answer them in the setup file's options, with http, ws and HttpResponse from 'snowglobe/msw':",
    '  net: { handlers: [',
    ...listLines([...new Set(mockable.map(handlerFor))], MOST_LISTED).map((line) => `    ${line}`),
    '  ] }',
    "Or record them in one run, then take out allow and change the mode to 'replay':",
    `  net: { allow: [${hosts(mockable)}], har: { path: 'snowglobe.har', mode: 'record' } }`,
  ]
  return [
    '',
    'Failing, because init does not let requests to other machines through:',
    ...listLines(
      refusals.map((it) => `${it.method} ${it.url} (${nameOf(firstTo(it), folder)})`),
      MOST_LISTED,
    ).map((line) => `  ${line}`),
    ...(mockable.length > 0 ? answers : []),
    ...(raw.length > 0
      ? ['No handler can answer what is not HTTP. To let that through:', `  net: { allow: [${hosts(raw)}] }`]
      : []),
  ].map((line) => oneLine(line, 500))
}
