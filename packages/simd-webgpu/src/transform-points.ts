import { compileKernels, kernel, staticAssert, template, type Kernel } from '@diecast/core'

const shaderOf = /* @__PURE__ */ template((only: Kernel): string => {
  const code = compileKernels({ only }, 'webgpu')?.only?.code
  staticAssert(code !== undefined, 'a built-in kernel was not compiled')
  return code
})

/**
 * The package's build compiles this, so its users need no plugin. The shader binds the arrays in the
 * order of their first use, which here is that of a `Job`.
 */
export const TRANSFORM_POINTS = /* @__PURE__ */ shaderOf(
  /* @__PURE__ */ kernel(
    { points: Float32Array, m: Float32Array, result: Float32Array },
    (i, { points, m, result }) => {
      const x = points[3 * i]
      const y = points[3 * i + 1]
      const z = points[3 * i + 2]
      for (let k = 0; k < 3; k++)
        result[3 * i + k] = m[k] * x + m[4 + k] * y + m[8 + k] * z + m[12 + k]
    },
  ),
)
