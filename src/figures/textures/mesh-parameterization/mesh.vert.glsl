uniform mat4 viewMatrix;
uniform mat4 projectionMatrix;
uniform bool isLayout;

in vec3 position;
in vec3 original; // before any unfolding
in vec3 normal;
in vec2 uv;
in vec3 measures;
in vec3 color;

out vec3 onSurface;
out vec3 normalEye;
out vec2 st;
out vec3 barycentric;
flat out vec3 distortion;
flat out vec3 chartColor;

void main() {
  onSurface = original;
  normalEye = mat3(viewMatrix) * normal;
  st = uv;
  barycentric = vec3(equal(ivec3(gl_VertexID % 3), ivec3(0, 1, 2)));
  distortion = measures;
  chartColor = color;
  // The layout is the same mesh, with each vertex drawn at its (s, t). Flipped triangles go on top, then the front.
  vec3 point = isLayout ? vec3(uv, 4.0 * measures.z + original.z) : position;
  gl_Position = projectionMatrix * viewMatrix * vec4(point, 1.0);
}
