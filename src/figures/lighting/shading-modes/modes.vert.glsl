uniform mat4 projectionMatrix;
uniform mat4 modelMatrix;

in vec3 position;
in vec3 normal;
in vec3 faceNormal;
in vec3 faceCentre;

// Each mode hands the rasteriser something else to interpolate.
out float vertexIntensity;
out vec2 vertexCosines;
out vec3 vertexNormal;
out vec3 vertexPoint;

#include "lighting.glsl"

void main() {
  mat3 turn = mat3(modelMatrix);
  vertexPoint = turn * position;
  vertexNormal = turn * normal;
  vertexCosines = mode == FLAT ? cosines(turn * faceCentre, turn * faceNormal) : cosines(vertexPoint, vertexNormal);
  vertexIntensity = intensity(vertexCosines);
  gl_Position = projectionMatrix * modelMatrix * vec4(position, 1.0);
}
