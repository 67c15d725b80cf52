import forEsbuild from '@diecast/unplugin/esbuild'
import forRolldown from '@diecast/unplugin/rolldown'
import { build } from 'esbuild'
import { rolldown } from 'rolldown'
import { median } from '../measure.js'
import { figure, printTable, verdict } from '../table.js'
import { writeApp } from './apps.js'

const ROUNDS = 31

/** What the plugin adds to the build of a three.js app that has no marker in it. */
export async function measureBuildTime(): Promise<void> {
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
