uniform mat4 modelMatrix;
uniform mat4 viewMatrix;
uniform mat4 projectionMatrix;
uniform mat3 normalToWorld;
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

void main() {
  pointWorld = (modelMatrix * vec4(position, 1.0)).xyz;
  normalWorld = normalToWorld * normal;
  surfaceUv = uv;
  surfaceColor = hasVertexColors ? baseColor * color : baseColor;
  gl_Position = projectionMatrix * viewMatrix * vec4(pointWorld, 1.0);
}
