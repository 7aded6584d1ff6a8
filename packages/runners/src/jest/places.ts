import { basename, dirname, join } from 'node:path'
import type { JestEnvironmentConfig } from '@jest/environment'
import { namePlaces } from '@snowglobe/core'

/** Tells the disk where Jest keeps its cache, its coverage and the snapshots of one test file. */
export function nameJestPlaces({ globalConfig, projectConfig }: JestEnvironmentConfig, testPath: string): void {
  namePlaces(projectConfig.rootDir, [
    projectConfig.cacheDirectory,
    globalConfig.collectCoverage ? globalConfig.coverageDirectory : undefined,
    join(dirname(testPath), '__snapshots__', `${basename(testPath)}.snap`),
  ])
}
