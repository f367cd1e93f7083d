uniform mat4 projectionMatrix;
uniform vec4 edges; // eye x and w of the left edge, then of the right one
uniform float halfHeight;

in vec3 position; // s, t, 0
out vec2 st;
out vec3 overW;

void main() {
  vec2 xw = mix(edges.xy, edges.zw, position.s);
  vec4 clip = projectionMatrix * vec4(xw.x, (2.0 * position.t - 1.0) * halfHeight, -xw.y, 1.0);
  st = position.st;
  overW = vec3(st, 1.0) / clip.w;
  // Given w = 1, the GPU can only interpolate linearly on the screen. Normally it corrects for w by itself.
  gl_Position = clip / clip.w;
}
