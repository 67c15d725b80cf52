import { resource } from '@diecast/core'
import * as api from '@diecast/geometry/webgl'
import type { OpenRenderer } from './renderer.js'
import { glsl } from './shaders.js'

export const openWebGl: OpenRenderer<WebGL2RenderingContext, WebGL2RenderingContext> = (
  canvas,
  onLost,
) => {
  const gl = canvas.getContext('webgl2')
  if (!gl) throw new Error('this browser has no WebGL 2')
  canvas.addEventListener('webglcontextlost', onLost)
  gl.enable(gl.DEPTH_TEST)
  gl.bindBufferBase(gl.UNIFORM_BUFFER, 0, gl.createBuffer())

  return {
    name: 'webgl',
    api,
    device: gl,
    compile(layout) {
      const program = link(gl, glsl(layout))
      return {
        frame(uniforms, mesh) {
          gl.bufferData(gl.UNIFORM_BUFFER, uniforms, gl.DYNAMIC_DRAW)
          gl.viewport(0, 0, gl.drawingBufferWidth, gl.drawingBufferHeight)
          gl.clear(gl.COLOR_BUFFER_BIT | gl.DEPTH_BUFFER_BIT)
          gl.useProgram(program)
          mesh.draw(gl)
        },
        ...resource(() => gl.deleteProgram(program)),
      }
    },
    write(mesh, buffers) {
      for (const [i, target] of (mesh as api.WebGlMesh).vertexBuffers.entries()) {
        gl.bindBuffer(gl.ARRAY_BUFFER, target)
        gl.bufferData(gl.ARRAY_BUFFER, buffers[i], gl.DYNAMIC_DRAW)
      }
    },
    ...resource(() => gl.getExtension('WEBGL_lose_context')?.loseContext()),
  }
}

function link(gl: WebGL2RenderingContext, sources: readonly string[]): WebGLProgram {
  const program = gl.createProgram()
  const logs = [gl.VERTEX_SHADER, gl.FRAGMENT_SHADER].map((type, i) => {
    const shader = gl.createShader(type)!
    gl.shaderSource(shader, sources[i])
    gl.compileShader(shader)
    gl.attachShader(program, shader)
    const log = gl.getShaderInfoLog(shader)
    gl.deleteShader(shader)
    return log
  })
  gl.linkProgram(program)
  if (gl.getProgramParameter(program, gl.LINK_STATUS)) return program
  throw new Error(`the shaders did not compile: ${logs.join(' ')} ${gl.getProgramInfoLog(program)}`)
}
