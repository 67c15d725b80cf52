import { execSync } from 'node:child_process'
import { mkdirSync, readdirSync, readFileSync, rmSync } from 'node:fs'
import { dirname, join } from 'node:path'
import { fileURLToPath } from 'node:url'
import { figure, printTable, verdict } from '../table.js'
import { minified, writeApp } from './apps.js'

export const SPHERE_BUDGET = 1500

const workspace = fileURLToPath(new URL('../../../../', import.meta.url))

/** An app that makes one sphere, with geometry and what it needs unpacked from their tarballs. */
export function writeSphereApp(): string {
  const entry = writeApp('sphere', {
    'main.js': `import { defineLayout, sphere } from '@diecast/geometry'
      console.log(sphere(defineLayout({ position: 'float32x3', normal: 'float32x3', uv: 'float32x2' }), { radius: 2 }))`,
  })
  const { packageManager } = JSON.parse(
    readFileSync(join(workspace, 'package.json'), 'utf8'),
  ) as Record<string, string>
  for (const name of ['core', 'traits', 'policies', 'geometry']) {
    const folder = join(dirname(entry), 'node_modules/@diecast', name)
    rmSync(folder, { recursive: true, force: true })
    mkdirSync(folder, { recursive: true })
    const pack = `npx --yes --prefer-offline ${packageManager} pack --pack-destination "${folder}"`
    execSync(pack, { cwd: join(workspace, 'packages', name), stdio: 'pipe' })
    execSync(`tar -xzf ${readdirSync(folder)[0]} --strip-components=1`, { cwd: folder })
  }
  return entry
}

export async function measureSphereSize(): Promise<void> {
  const ours = writeSphereApp()
  const peer = (name: string, code: string): Promise<string> =>
    minified(writeApp(name, { 'main.js': code }), false)
  const bundles = {
    'three.js': await peer(
      'three-sphere',
      `import { SphereGeometry } from 'three'; console.log(new SphereGeometry(2))`,
    ),
    'primitive-geometry': await peer(
      'primitive-sphere',
      `import { sphere } from 'primitive-geometry'; console.log(sphere({ radius: 2 }))`,
    ),
    'Diecast, without the plugin': await minified(ours, false),
    'Diecast, with the plugin': await minified(ours, true),
  }
  const rows = Object.entries(bundles).map(([name, code], i, all) => {
    const size = Buffer.byteLength(code)
    return [
      name,
      figure(size),
      i === all.length - 1 ? `${figure(SPHERE_BUDGET)}: ${verdict(size <= SPHERE_BUDGET)}` : '',
    ]
  })
  printTable('One sphere, minified by esbuild', ['', 'Bytes', 'Target'], rows)
}
