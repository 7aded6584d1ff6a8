import { conflict, throwAll } from './errors.ts'
import { realSupplies, type Fake, type FakeInstance, type Supplies } from './fake.ts'
import { contextWorld, enter } from './routing.ts'
import { shared } from './state.ts'
import { World } from './world.ts'

/** Something installed, which `restore()` or the end of a `using` block removes. */
export interface Restorable extends Disposable {
  /** Undoes everything, then throws the verdict, if any. Calling it again does nothing. */
  restore(): void
}

// Fakes that are installed alone in one async context share a world, which ends with the last of them.
const sharedByLoneFakes = shared('worlds of lone fakes', () => new WeakSet<World>())

function worldForLoneFake(name: string): World {
  const existing = contextWorld()
  if (existing?.live) {
    if (sharedByLoneFakes.has(existing) && !existing.active.get(name)) return existing
    throw conflict(`The ${name} fake cannot be installed: ${existing.label} is active here. Restore that first.`)
  }
  const world = new World(`the ${name} fake`)
  world.keepsStrayWork = false
  sharedByLoneFakes.add(world)
  enter(world)
  return world
}

/** Installs one fake with no env around it. */
export function installAlone<Settings, Controls extends object>(
  fake: Fake<Settings, FakeInstance<Settings, Controls>>,
  options: unknown,
  supplies: Partial<Supplies> = {},
): Controls & Restorable {
  const settings = fake.parse(options)
  const world = worldForLoneFake(fake.name)
  let restored = false
  const restore = (): void => {
    if (restored) return
    restored = true
    world.switchOff(fake.name)
    if (world.active.isEmpty) return throwAll(world.end().errors)
    const instance = world.started.get(fake.name)
    world.started.delete(fake.name)
    instance?.close?.()
    throwAll(world.faults.splice(0))
  }
  try {
    const instance = world.start(fake, { ...realSupplies, ...supplies })
    instance.configure(settings)
    return Object.assign(instance.controls, { restore, [Symbol.dispose]: restore })
  } catch (error) {
    restore()
    throw error
  }
}
