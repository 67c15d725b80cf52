/** The name of each module that the compiler adds to a build starts with this. */
export const GENERATED_PREFIX = 'diecast-virtual--'
