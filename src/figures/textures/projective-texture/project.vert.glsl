uniform mat4 modelMatrix;
uniform mat4 viewMatrix;
uniform mat4 projectionMatrix;
uniform mat3 normalToWorld;
uniform mat4 textureMatrix; // bias * the projector's projection * the projector's view

in vec3 position;
in vec3 normal;

out vec4 stpq;
out vec2 dividedEarly;
out vec3 pointWorld;
out vec3 normalWorld;

void main() {
  vec4 point = modelMatrix * vec4(position, 1.0);
  stpq = textureMatrix * point; // linear in the point, so it can be interpolated
  dividedEarly = stpq.st / stpq.q; // not linear, so it cannot
  pointWorld = point.xyz;
  normalWorld = normalToWorld * normal;
  gl_Position = projectionMatrix * viewMatrix * point;
}
