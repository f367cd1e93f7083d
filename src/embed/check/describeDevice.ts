const EXTENSIONS = [
  'EXT_color_buffer_float',
  'OES_texture_float_linear',
  'EXT_texture_filter_anisotropic',
  'KHR_parallel_shader_compile',
]

/** The report's first lines. */
export function describeDevice(): string[] {
  const browser = [`Browser: ${navigator.userAgent}`, `Pixel ratio: ${devicePixelRatio}`]
  const gl = document.createElement('canvas').getContext('webgl2')
  if (!gl) return [...browser, 'WebGL2: none']
  const masked = gl.getParameter(gl.RENDERER) as string
  const debug = /^WebKit/.test(masked) ? gl.getExtension('WEBGL_debug_renderer_info') : null
  const lacking = EXTENSIONS.filter((name) => !gl.getSupportedExtensions()?.includes(name))
  return [
    ...browser,
    `GPU: ${debug ? gl.getParameter(debug.UNMASKED_RENDERER_WEBGL) : masked}`,
    `Largest texture: ${gl.getParameter(gl.MAX_TEXTURE_SIZE)}. Samples: ${gl.getParameter(gl.SAMPLES)}`,
    `Extensions lacking: ${lacking.join(', ') || 'none'}`,
  ]
}
