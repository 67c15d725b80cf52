import ts from 'typescript'
import { expect, it } from 'vitest'
import { writeProgram } from './apps.js'
import { compile } from './compiler.js'

const PRELUDE = `
  import { max7219, sevenSegment } from '@diecast/drivers'
  import * as geometry from '@diecast/geometry'
  import { configure, defineConfig, firstAvailable } from '@diecast/policies'
  import { simulatedBoard } from '@diecast/port-sim'
  import { scalar } from '@diecast/simd-scalar'
  import { webgpu } from '@diecast/simd-webgpu'
  const { computeTangents, bounds, createMesh, defineLayout, Lit, readChannel, sphere } = geometry
  const { i2c, spi } = simulatedBoard()
  const Display = defineConfig('display', { digits: 4, pin: Number })`

/** What a new user is likely to write, and the words in the error that show the mend. */
const MISTAKES = {
  'computeTangents(sphere(Lit), scalar)': "Property 'tangent' is missing",
  "readChannel(sphere(Lit), 'color')": `parameter of type '"position" | "normal" | "uv"'`,
  'sphere({ radius: 2 })': "'radius' does not exist in type 'Layout<ChannelFormats>'",
  "defineLayout({ normal: 'snorm16x3' })": `Did you mean '"snorm16x4"'?`,
  'createMesh(Lit, { positions: [] })': "Did you mean to write 'position'?",
  'bounds(sphere(Lit), firstAvailable(webgpu, scalar))': "property 'asynchronous' are incompatible",
  'max7219({ digit: 4 }, spi)': "Did you mean to write 'digits'?",
  'max7219({}, i2c)': "type 'I2c' is not assignable to parameter of type 'Spi'",
  'sevenSegment(max7219({}, spi)).colon(true)': "'colon' does not exist on type 'SevenSegment'",
  'configure(Display, { digts: 2, pin: 1 })': 'there is no option digts',
  'configure(Display, { digits: 2 })': "Property 'pin' is missing",
}

const files = Object.keys(MISTAKES).map((code, i) =>
  writeProgram(`mistakes/${i}`, `${PRELUDE}\n${code}`),
)
const faults = compile(files)

it.each(Object.entries(MISTAKES).map(([code, mend], i) => ({ code, mend, path: files[i] })))(
  '$code gets one short error that shows the mend',
  ({ mend, path }) => {
    const messages = faults
      .filter(({ file }) => file?.fileName === path)
      .map(({ messageText }) => ts.flattenDiagnosticMessageText(messageText, '\n'))
    expect(messages).toEqual([expect.stringContaining(mend)])
    expect(messages[0].length).toBeLessThan(600)
  },
)
