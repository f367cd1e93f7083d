uniform mat4 viewMatrix;
uniform mat4 projectionMatrix;
uniform float repeat;
uniform vec4 fragmentColor;

in vec2 uv;
out vec2 st;
out vec4 litColor;

void main() {
  st = 0.5 + (uv - 0.5) * repeat;
  litColor = vec4(fragmentColor.rgb * (0.7 + 0.3 * (uv.y - uv.x)), fragmentColor.a);
  gl_Position = projectionMatrix * viewMatrix * vec4(st, 0.0, 1.0);
}
