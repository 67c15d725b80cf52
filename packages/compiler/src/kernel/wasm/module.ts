import { bytesOf, call, F64, I32, unsigned, V128, type Code } from './opcodes.js'

const SECTIONS = { types: 1, imports: 2, functions: 3, exports: 7, code: 10 }

function counted(items: readonly Code[]): Code {
  return [unsigned(items.length), items]
}

function sized(code: Code): Code {
  return counted(bytesOf(code))
}

function name(text: string): Code {
  return counted([...Buffer.from(text)])
}

function signature(parameters: readonly number[], results: readonly number[]): Code {
  return [0x60, counted(parameters), counted(results)]
}

/** A module that imports its memory, and exports one function, `run`. */
export class Module {
  readonly #locals: number[] = []
  /** `fail`, or the name of a function of `Math`. */
  readonly #imports: string[] = []

  constructor(private readonly parameters: readonly number[]) {}

  local(type: typeof I32 | typeof V128 = V128): number {
    return this.parameters.length + this.#locals.push(type) - 1
  }

  call(imported: 'fail' | 'sin' | 'cos' | 'asin'): Code {
    if (!this.#imports.includes(imported)) this.#imports.push(imported)
    return call(this.#imports.indexOf(imported))
  }

  encode(body: Code, returnsDouble: boolean): Uint8Array {
    const types = [signature(this.parameters, returnsDouble ? [F64] : [])]
    if (this.#imports.length > 0) types.push(signature([I32], []), signature([F64], [F64]))
    const imports = [
      [name('env'), name('memory'), 2, 0, 0],
      ...this.#imports.map((each) =>
        each === 'fail' ? [name('env'), name(each), 0, 1] : [name('Math'), name(each), 0, 2],
      ),
    ]
    const runs: [count: number, type: number][] = []
    for (const type of this.#locals) {
      if (runs.at(-1)?.[1] === type) runs.at(-1)![0]++
      else runs.push([1, type])
    }
    const locals = counted(runs.map(([count, type]) => [unsigned(count), type]))
    const sections: Record<keyof typeof SECTIONS, Code[]> = {
      types,
      imports,
      functions: [0],
      exports: [[name('run'), 0, this.#imports.length]],
      code: [sized([locals, body, 0x0b])],
    }
    const header = [...Buffer.from('\0asm'), 1, 0, 0, 0]
    const parts = Object.entries(SECTIONS).map(([key, id]) => [
      id,
      sized(counted(sections[key as 'code'])),
    ])
    return Uint8Array.from(bytesOf([header, parts]))
  }
}
