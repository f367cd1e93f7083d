uniform mat4 modelMatrix;
uniform mat4 projectionMatrix;
uniform sampler2D heightMap;
uniform float depth;
uniform int technique;

in vec3 position; // s, t, and 0, or -1 at the foot of a box
out vec2 polygonSt;
out float shareDown;
out vec3 toEye;

void main() {
  polygonSt = position.st;
  shareDown = -position.z;
  // The tangent frame: T and B are where s and t grow, and N is across both. Its transpose takes directions into it.
  mat3 TBN = mat3(modelMatrix);
  toEye = transpose(TBN) * vec3(0.0, 0.0, 1.0);
  // Displacement alone moves the vertices.
  float F = technique == 5 ? depth * (textureLod(heightMap, polygonSt, 0.0).r - 1.0) : depth * position.z;
  gl_Position = projectionMatrix * modelMatrix * vec4(position.xy, F, 1.0);
}
