import * as msw3 from 'msw'
import { graphql as graphql3 } from 'msw/graphql'
import { sse } from 'msw/sse'
import { ws } from 'msw/ws'
import * as msw2 from 'msw2'

/** Both majors of msw, for `describe.each`. */
export const MAJORS = [
  ['msw 2', msw2],
  ['msw 3', { ...msw3, graphql: graphql3, sse, ws }],
]
