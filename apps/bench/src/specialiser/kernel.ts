import { assertAgree } from '../comparison.js'
import { median, race, speedUp } from '../measure.js'
import { figure, printTable, verdict } from '../table.js'
import { loadRun, writeApp } from './apps.js'

const TYPES = ['Int8', 'Uint8', 'Int16', 'Uint16', 'Int32', 'Uint32', 'Float32', 'Float64'].map(
  (name) => `${name}Array`,
)
const LENGTH = 200_000

const kernel = (Type: string): string => `{
  const output = new ${Type}(${LENGTH})
  return (input) => {
    for (let i = 0; i < input.length; i++) output[i] = input[i] * 2 + 1
    return output
  }
}`

const app = (definitions: string, kernels: string[]): Record<string, string> => ({
  'main.js': `${definitions}
    const kernels = [${kernels.join()}]
    const inputs = [${TYPES.join()}].map((Type) => Type.from({ length: ${LENGTH} }, (_, i) => i % 50))
    export const run = () => kernels.map((kernel, i) => kernel(inputs[i]))`,
})

const load = loadRun<Iterable<number>[]>

/** One loop over eight kinds of array: as a template, and as eight loops written out. */
export async function measureKernel(): Promise<void> {
  const definition = `import { template } from '@diecast/core'; const scale = template((Type) => ${kernel('Type')})`
  const generic = writeApp(
    'kernel',
    app(
      definition,
      TYPES.map((Type) => `scale(${Type})`),
    ),
  )
  const byHand = writeApp(
    'copies',
    app(
      '',
      TYPES.map((Type) => `(() => ${kernel(Type)})()`),
    ),
  )
  const contenders = [
    { name: 'Template, without the plugin', run: await load(generic, false) },
    { name: 'Eight copies made by hand', run: await load(byHand, false) },
    { name: 'Template, with the plugin', run: await load(generic, true) },
  ]
  const [plain, ...others] = contenders.map(({ run }) => run().flatMap((output) => [...output]))
  for (const each of others) assertAgree('kernel', each, plain, 0)

  const times = (await race(contenders, 31)).map(({ warm }) => warm)
  const gain = speedUp(times[2], times[0])
  // Apart from the slow one, which leaves whichever follows it a cold cache.
  const [copies, specialised] = await race(contenders.slice(1), 101)
  const cost = speedUp(copies.warm, specialised.warm)
  const verdicts = [
    '',
    '',
    `20×: ${verdict(gain >= 20)}; ${cost.toFixed(2)} of the copies' time, at most 1.10: ${verdict(cost <= 1.1)}`,
  ]
  printTable(
    'One kernel, eight array types',
    ['', 'Warm ms', 'Speed', 'Targets'],
    contenders.map(({ name }, i) => [
      name,
      figure(median(times[i])),
      `${figure(speedUp(times[i], times[0]))}×`,
      verdicts[i],
    ]),
  )
}
