import { generateKeyPairSync } from 'node:crypto'
import fs from 'node:fs'

export const migrationsIn = (folder: string) => fs.readdirSync(folder).filter((name) => name.endsWith('.sql'))
export const latestBackup = (folder: string) => fs.readdirSync(folder).at(-1)
export const saveDraft = (path: string, text: string) => fs.promises.writeFile(path, text)
export const sizeOf = (folder: string) =>
  fs.readdirSync(folder).reduce((sum, name) => sum + fs.statSync(`${folder}/${name}`).size, 0)

/** Makes a signing key, stores it, and returns its id. */
export function rotateKey(folder: string): string {
  const der = generateKeyPairSync('ed25519').publicKey.export({ type: 'spki', format: 'der' })
  const id = der.subarray(-12).toString('base64')
  fs.writeFileSync(`${folder}/${encodeURIComponent(id)}.pub`, der)
  return id
}
