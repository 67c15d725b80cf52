import type { Layout } from '@diecast/geometry'
import { floatFormats } from '../meshes/build.js'
import { optionsAsCode } from '../meshes/shapes.js'
import type { Settings } from '../settings.js'

/** A program that makes and uploads what is on the stage. */
export function snippet(
  settings: Settings,
  layout: Layout,
  api: Settings['api'],
  fileName: string | undefined,
): string {
  const formats = Object.entries(layout.channels).map(
    ([name, { format }]) => `${name}: '${format}'`,
  )
  const storage = layout.storage === 'planar' ? ", { storage: 'planar' }" : ''
  const { imports, lines } =
    fileName === undefined ? fromShape(settings) : fromFile(fileName, layout, settings)
  return [
    ...imports,
    `import { upload } from '@diecast/geometry/${api}'`,
    '',
    `const layout = defineLayout(${object(formats)}${storage})`,
    ...lines,
    `const gpuMesh = upload(mesh, ${api === 'webgpu' ? 'device' : 'gl'})`,
  ].join('\n')
}

type Part = Record<'imports' | 'lines', string[]>

function object(members: readonly string[]): string {
  return `{\n${members.map((member) => `  ${member},\n`).join('')}}`
}

function fromShape(settings: Settings): Part {
  const { shape, color } = settings
  const options = optionsAsCode(settings)
  const painted = color !== 'none' && shape !== 'triangle'
  const paint = `fillChannel(mesh, 'color', ({ position }) => [\n  ...position.map((p) => Math.sin(p) / 2 + 0.5),${color === 'float32x3' ? '' : ' 1,'}\n])`
  const names = ['defineLayout', ...(painted ? ['fillChannel'] : []), shape]
  return {
    imports: [`import { ${names.join(', ')} }\n  from '@diecast/geometry'`],
    lines: [
      `const mesh = ${shape}(layout${options.length > 0 ? `, ${object(options)}` : ''})`,
      ...(painted ? [paint] : []),
    ],
  }
}

function fromFile(name: string, layout: Layout, { backend }: Settings): Part {
  const floats = Object.entries(floatFormats(layout)).map(
    ([channel, format]) => `${channel}: '${format}'`,
  )
  return {
    imports: [
      "import { bounds, convert, defineLayout, transform }\n  from '@diecast/geometry'",
      "import { fromGltf } from '@diecast/geometry/gltf'",
      `import { ${backend} } from '@diecast/simd-${backend}'`,
      "import { WebIO } from '@gltf-transform/core'",
    ],
    lines: [
      `const floats = defineLayout(${object(floats)})`,
      '// One primitive. This page merges all, and makes',
      '// the normals and tangents that they lack.',
      `const file = await new WebIO().read(${JSON.stringify(encodeURIComponent(name))})`,
      'const [first] = file.getRoot().listMeshes()',
      'const part = fromGltf(floats, first.listPrimitives()[0])',
      `const { min, max } = bounds(part, ${backend})`,
      'const s = 1 / Math.max(...[...min, ...max].map(Math.abs))',
      `transform(part, [s,0,0,0, 0,s,0,0, 0,0,s,0, 0,0,0,1], ${backend})`,
      `const mesh = convert(part, layout, ${backend})`,
    ],
  }
}
