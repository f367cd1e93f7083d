uniform mat4 viewMatrix;
uniform mat4 projectionMatrix;
uniform mat4 fromClip;
uniform vec2 viewportSize;
uniform float dotSize; // as a share of the picture's height, 12 units away

in vec4 position; // in the clip space of the draw call
in vec3 color;

out vec4 pointView;
out vec3 ownColor;
out vec3 barycentric;

void main() {
  pointView = viewMatrix * fromClip * position;
  ownColor = color;
  barycentric = vec3(equal(ivec3(gl_VertexID % 3), ivec3(0, 1, 2)));
  gl_Position = projectionMatrix * pointView;
  gl_PointSize = dotSize * min(viewportSize.y, viewportSize.x / 1.4) * 12.0 / max(gl_Position.w, 6.0);
}
