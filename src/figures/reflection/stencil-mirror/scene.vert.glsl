uniform mat4 modelMatrix;
uniform mat4 viewMatrix;
uniform mat4 projectionMatrix;
uniform mat3 normalToWorld;
uniform mat4 reflection; // the identity for the real scene
uniform vec4 clipPlane; // keeps the points with ax + by + cz + d >= 0
uniform vec3 baseColor;
uniform bool hasVertexColors;

in vec3 position;
in vec3 normal;
in vec2 uv;
in vec3 color;

out vec3 pointWorld;
out vec3 normalWorld;
out vec2 surfaceUv;
out vec3 surfaceColor;
out float clipDistance;

void main() {
  vec4 pointReal = modelMatrix * vec4(position, 1.0);
  clipDistance = dot(clipPlane, pointReal);
  pointWorld = (reflection * pointReal).xyz;
  // A reflection is its own inverse transpose, so normals take the same matrix.
  normalWorld = mat3(reflection) * normalToWorld * normal;
  surfaceUv = uv;
  surfaceColor = hasVertexColors ? baseColor * color : baseColor;
  gl_Position = projectionMatrix * viewMatrix * vec4(pointWorld, 1.0);
}
