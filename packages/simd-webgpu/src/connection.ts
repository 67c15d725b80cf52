import { DiecastError } from '@diecast/core'
import { Computer } from './compute.js'

/** A backend's way to its device. */
export interface Connection {
  /** Why it cannot run, as far as is known before a device is requested. */
  obstacle(this: void): string | undefined
  /** Rejects with `backend-unavailable` if `work` fails, and adds `advice` to the reason. */
  use<Result>(
    this: void,
    work: (computer: Computer) => Promise<Result>,
    advice: string,
  ): Promise<Result>
  /** Destroys the device, unless it was given. */
  close(this: void): void
}

/** Without a device, it requests one on first use. */
export function connect(given?: GPUDevice): Connection {
  let opening: Promise<Computer> | undefined
  let computer: Computer | undefined
  /** Why it can no longer run. */
  let ending: string | undefined

  const entry = (): GPU | undefined => (globalThis.navigator as Navigator | undefined)?.gpu
  const obstacle = (): string | undefined =>
    ending ?? computer?.loss ?? (given || entry() ? undefined : 'there is no navigator.gpu here')
  const open = async (): Promise<Computer> => {
    try {
      return (computer = new Computer(given ?? (await requestDevice(entry()!))))
    } catch (error) {
      ending ??= (error as Error).message
      throw error
    }
  }
  return {
    obstacle,
    async use(work, advice) {
      try {
        if (obstacle()) throw new Error(obstacle())
        return await work(await (opening ??= open()))
      } catch (cause) {
        const message = `WebGPU cannot run this: ${(cause as Error).message}. ${advice}`
        throw new DiecastError('backend-unavailable', message, { cause })
      }
    },
    close() {
      ending = 'it has been closed'
      if (!given)
        void opening?.then(
          ({ device }) => device.destroy(),
          () => {},
        )
    },
  }
}

/** With the largest buffers, and the most, that the adapter allows. */
async function requestDevice(gpu: GPU): Promise<GPUDevice> {
  const adapter = await gpu.requestAdapter({ powerPreference: 'high-performance' })
  if (!adapter) throw new Error('there is no adapter')
  const names = [
    'maxBufferSize',
    'maxStorageBufferBindingSize',
    'maxStorageBuffersPerShaderStage',
  ] as const
  const requiredLimits = Object.fromEntries(names.map((name) => [name, adapter.limits[name]]))
  return adapter.requestDevice({ requiredLimits })
}
