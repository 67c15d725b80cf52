import forEsbuild from '@diecast/unplugin/esbuild'
import forRolldown from '@diecast/unplugin/rolldown'
import { build } from 'esbuild'
import { execFileSync } from 'node:child_process'
import { dirname, join } from 'node:path'
import { rolldown } from 'rolldown'
import { median } from '../measure.js'
import { figure, printTable, verdict } from '../table.js'
import { writeApp } from './apps.js'

const ROUNDS = 31
const FRESH_ROUNDS = 7

export async function measureBuildTime(): Promise<void> {
  await measureWithoutMarkers()
  measureGeometryApp()
}

/** What the plugin adds to the build of a three.js app that has no marker in it. */
async function measureWithoutMarkers(): Promise<void> {
  const input = writeApp('three-app', {
    'scene.js': `import * as THREE from 'three'
      export const scene = new THREE.Scene().add(new THREE.Mesh(new THREE.BoxGeometry(), new THREE.MeshStandardMaterial()))`,
    'main.js': `import { PerspectiveCamera, WebGLRenderer } from 'three'
      import { scene } from './scene.js'
      new WebGLRenderer().render(scene, new PerspectiveCamera())`,
  })
  const bundlers: Record<string, (specialised: boolean) => Promise<unknown>> = {
    esbuild: (on) =>
      build({
        entryPoints: [input],
        bundle: true,
        minify: true,
        write: false,
        plugins: on ? [forEsbuild()] : [],
      }),
    Rolldown: async (on) =>
      (await rolldown({ input, plugins: [on && forRolldown()] })).generate({ minify: true }),
  }

  const rows: string[][] = []
  for (const [name, bundle] of Object.entries(bundlers)) {
    const times: [number[], number[]] = [[], []]
    for (let turn = 0; turn < 2 * ROUNDS; turn++) {
      // Off, on, on, off: neither always follows the other.
      const on = ((turn + 1) >> 1) & 1
      const start = performance.now()
      await bundle(on === 1)
      times[on].push(performance.now() - start)
    }
    const extra = 100 * (median(times[1].map((elapsed, i) => elapsed / times[0][i])) - 1)
    rows.push([
      name,
      ...times.map((each) => figure(median(each))),
      `${extra.toFixed(1)}%, ${verdict(extra < 10)}`,
    ])
  }
  printTable(
    'Building a three.js app with no markers (target under 10% more)',
    ['', 'ms alone', 'With the plugin', 'More'],
    rows,
  )
}

/** Prints how long one build takes, from before anything is imported. */
const TIMED_BUILD = `const start = performance.now()
  const { build } = await import('esbuild')
  const plugins = []
  if (process.argv[2] === 'on') plugins.push((await import('@diecast/unplugin/esbuild')).default())
  await build({ entryPoints: ['main.js'], bundle: true, minify: true, format: 'esm', write: false, plugins })
  console.log(performance.now() - start)`

/** An app of so many spheres. Each has its own layout and options, so no call repeats another. */
function geometryApp(spheres: number): string {
  const normals = ['float32x3', 'snorm8x4', 'snorm16x4', 'float16x4', 'float32x4']
  const uvs = ['float32x2', 'float16x2']
  const parts = Array.from({ length: spheres }, (_, i) => {
    const normal = normals[i % normals.length]
    const uv = uvs[i % uvs.length]
    return `const Layout${i} = defineLayout({ position: 'float32x3', normal: '${normal}', uv: '${uv}' })
      const backend${i} = firstAvailable(wasm, scalar)
      export const mesh${i} = sphere(Layout${i}, { widthSegments: ${16 + i} })
      computeNormals(mesh${i}, backend${i})`
  })
  return `import { computeNormals, defineLayout, sphere } from '@diecast/geometry'
    import { firstAvailable } from '@diecast/policies'
    import { scalar } from '@diecast/simd-scalar'
    import { wasm } from '@diecast/simd-wasm'
    ${parts.join('\n')}`
}

/** What the plugin adds under esbuild in a fresh process, where loading it counts too. */
function measureGeometryApp(): void {
  const rows = [1, 10].map((spheres) => {
    const files = { 'main.js': geometryApp(spheres), 'build.js': TIMED_BUILD }
    const cwd = dirname(writeApp(`spheres-${spheres}`, files))
    const time = (plugin: 'off' | 'on'): number =>
      Number(execFileSync(process.execPath, [join(cwd, 'build.js'), plugin], { cwd }))
    const pairs = Array.from({ length: FRESH_ROUNDS }, () => [time('off'), time('on')])
    const added = median(pairs.map(([off, on]) => on - off))
    return [
      String(spheres),
      ...[0, 1].map((side) => figure(median(pairs.map((pair) => pair[side])))),
      `${figure(added)}, ${verdict(added < 500 * spheres)}`,
    ]
  })
  printTable(
    'Building spheres with normals, in a fresh process (target under 500 ms more for each)',
    ['Spheres', 'ms alone', 'With the plugin', 'More'],
    rows,
  )
}
