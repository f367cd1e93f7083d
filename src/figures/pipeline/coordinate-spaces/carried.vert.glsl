uniform mat4 modelMatrix;
uniform mat4 viewMatrix;
uniform mat4 projectionMatrix;
uniform mat3 normalToWorld;
uniform mat4 worldToSpace; // into the space on show
uniform mat4 worldToClip;
uniform vec3 baseColor;

in vec3 position;
in vec3 normal;
in vec2 uv;

out vec3 pointWorld;
out vec3 normalWorld;
out vec2 surfaceUv;
out vec3 surfaceColor;
out vec4 pointClip;

// The model is lit in the world, so that it looks the same in every space.
void main() {
  vec4 world = modelMatrix * vec4(position, 1.0);
  pointWorld = world.xyz;
  normalWorld = normalToWorld * normal;
  surfaceUv = uv;
  surfaceColor = baseColor;
  pointClip = worldToClip * world;
  gl_Position = projectionMatrix * viewMatrix * worldToSpace * world;
}
