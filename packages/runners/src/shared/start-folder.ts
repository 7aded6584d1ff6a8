import { unfaked } from '@snowglobe/core'

/** The folder that the runner was started in, where a replay line is pasted. */
export const startFolder: string = unfaked(() => process.cwd())
