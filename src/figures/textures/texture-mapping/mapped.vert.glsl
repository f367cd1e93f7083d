uniform mat4 modelMatrix;
uniform mat4 viewMatrix;
uniform mat4 projectionMatrix;
uniform mat3 normalToWorld;
uniform mat4 worldToSpace; // the identity for a mapping in world space
uniform bool perVertex;

in vec3 position;
in vec3 normal;
in vec2 uv;

out vec3 pointInSpace;
out vec3 normalInSpace;
out vec3 normalEye;
out vec3 fromVertices;

#include "mapping.glsl"

void main() {
  vec4 pointWorld = modelMatrix * vec4(position, 1.0);
  vec3 normalWorld = normalize(normalToWorld * normal);
  pointInSpace = (worldToSpace * pointWorld).xyz;
  normalInSpace = mat3(worldToSpace) * normalWorld;
  normalEye = mat3(viewMatrix) * normalWorld;
  fromVertices = mapping == 0 || !perVertex ? vec3(uv, 1.0) : coordinatesOf(pointInSpace, normalInSpace);
  gl_Position = projectionMatrix * viewMatrix * pointWorld;
}
