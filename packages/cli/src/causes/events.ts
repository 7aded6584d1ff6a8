import type { SeenEvent } from '@snowglobe/env/shake'

/** An event in a finding: with its line, and with no count if it is the first of its kind. */
export const named = ({ text, where }: Pick<SeenEvent, 'text' | 'where'>): string =>
  text.replace(/ #1$/, '') + (where ? ` (${where})` : '')
