uniform mat4 modelMatrix;
uniform mat4 projectionMatrix;
uniform sampler2D heightMap;
uniform float depth;
uniform int technique;
uniform vec2 tiles;
uniform float tileSide; // in the model's own units

in vec3 position;
in vec3 normal;
in vec4 tangent; // where s grows; w is -1 where the texture is mirrored
in vec2 uv;

out vec2 polygonSt;
out vec3 normalEye;
out vec4 tangentEye;

void main() {
  polygonSt = uv * tiles;
  normalEye = mat3(modelMatrix) * normal;
  tangentEye = vec4(mat3(modelMatrix) * tangent.xyz, tangent.w) / vec4(vec3(length(modelMatrix[0].xyz)), 1.0);
  float F = technique == 5 ? depth * (textureLod(heightMap, polygonSt, 0.0).r - 1.0) : 0.0;
  gl_Position = projectionMatrix * modelMatrix * vec4(position + tileSide * F * normal, 1.0);
}
