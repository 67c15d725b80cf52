/**
 * In a template, fails the build if a `staticAssert` in `check` fails whatever its arguments are.
 * At run time it does nothing, so make the same check when the arguments are there.
 *
 * @example
 * checkEarly((input) => staticAssert('id' in config.fields(input), 'the fields need an id'))
 */
export const checkEarly: (check: (...args: never[]) => unknown) => void = () => {}
