import fs from 'node:fs'
import { join } from 'node:path'
import { ROOT, runOk } from './project.ts'

/** Packs the package as it is built now into `folder`, and gives the tarball's path. */
export async function packTarball(folder) {
  // Packed from a copy, because packing here would run `prepare` and rebuild `dist` under other tests.
  const copy = join(folder, 'package-source')
  const manifest = JSON.parse(fs.readFileSync(join(ROOT, 'package.json'), 'utf8'))
  for (const entry of [...manifest.files, 'README.md', 'LICENSE'])
    fs.cpSync(join(ROOT, entry), join(copy, entry), { recursive: true })
  fs.writeFileSync(join(copy, 'package.json'), JSON.stringify({ ...manifest, scripts: {} }))
  await runOk(['npm', 'pack', '--pack-destination', folder], { cwd: copy })
  return join(folder, `${manifest.name}-${manifest.version}.tgz`)
}
