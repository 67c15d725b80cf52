import type { Files } from '../support.js'
import { arithmeticProgram } from './arithmetic.js'
import { membersProgram } from './members.js'
import { typedProgram } from './typed.js'
import { untypedProgram } from './untyped.js'

/** The files of the random program with this 32-bit seed. It ends, and logs the same every time. */
export const program = (seed: number): Files =>
  seed % 4 === 0
    ? untypedProgram(seed)
    : seed % 8 === 1
      ? arithmeticProgram(seed)
      : seed % 8 === 3
        ? membersProgram(seed)
        : typedProgram(seed)
