import cliProgress from 'cli-progress'

/** Tells the user, on standard error, how far a shake has come. */
export interface Progress {
  onStage(name: string): void
  onProgress(done: number, total: number): void
  stop(): void
}

/** A bar on a terminal, and a line for each stage anywhere else. */
export function startProgress(): Progress {
  if (!process.stderr.isTTY || process.env.CI) {
    return { onStage: (name) => console.error(`Trying: ${name}`), onProgress() {}, stop() {} }
  }
  const format = '{bar} {value}/{total} runs so far: {stage}'
  const bar = new cliProgress.SingleBar(
    { format, clearOnComplete: true, barsize: 24, linewrap: true },
    cliProgress.Presets.shades_classic,
  )
  bar.start(1, 0, { stage: '' })
  return {
    onStage: (stage) => bar.update({ stage }),
    onProgress(done, total) {
      bar.setTotal(total)
      bar.update(done)
    },
    stop: () => bar.stop(),
  }
}
