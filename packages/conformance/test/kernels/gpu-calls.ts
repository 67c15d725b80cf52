import { pageWith } from '../hosts/gpu.js'

/** What a program for `runApp` needs, to export `gpu = onWebGpu(kernels)`. */
export const GPU_IMPORT = `import { onWebGpu } from '@diecast/simd-webgpu';`

type Items = Float32Array

/** Loads such a program's bundle in Chromium. */
export async function openGpu(text: string) {
  const page = await pageWith(text)
  return {
    close: () => page.close(),
    /** Runs a kernel on copies of `wholes`, less a margin at each end, and gives those copies. */
    call: (
      name: string,
      numbers: object,
      wholes: Record<string, Items>,
      count: number,
      margin = 0,
    ) =>
      page.evaluate(
        async ({ name, numbers, wholes, count, margin }) => {
          const cut = Object.entries(wholes).map(([key, items]) => [
            key,
            items.subarray(margin, items.length - margin),
          ])
          const run = Object(globalThis).app.gpu.kernels[name]
          const result: number | undefined = await run(
            { ...numbers, ...Object.fromEntries(cut) },
            count,
          )
          return { result, wholes }
        },
        { name, numbers, wholes, count, margin },
      ),
  }
}
