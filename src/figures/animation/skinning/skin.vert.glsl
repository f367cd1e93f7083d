uniform mat4 viewMatrix;
uniform mat4 projectionMatrix;
uniform bool usesDualQuaternions;
uniform vec2 amounts; // of the two blend shapes

// Each bone's move from rest to its pose, as a matrix and as a dual quaternion.
uniform mat4 boneMatrix[2];
uniform vec4 boneReal[2];
uniform vec4 boneDual[2];

in vec3 position;
in vec3 normal;
in vec2 uv;
in float weight; // of the second bone
in vec3 muscleOffset;
in vec3 muscleNormal;
in vec3 ridgesOffset;
in vec3 ridgesNormal;

out vec3 pointWorld;
out vec3 normalWorld;
out vec2 surfaceUv;
out vec3 surfaceColor;

const vec3 ORANGE = vec3(0.90, 0.36, 0.04);
const vec3 BLUE = vec3(0.04, 0.42, 0.72);

vec3 rotate(vec4 q, vec3 v) {
  return v + 2.0 * cross(q.xyz, cross(q.xyz, v) + q.w * v);
}

void main() {
  // Blend shapes come first, while the limb is still at rest.
  vec3 pointRest = position + amounts.x * muscleOffset + amounts.y * ridgesOffset;
  vec3 normalRest = normal + amounts.x * muscleNormal + amounts.y * ridgesNormal;

  if (usesDualQuaternions) {
    // q and -q are the same move, and the nearer of them is the short way round.
    float side = dot(boneReal[0], boneReal[1]) < 0.0 ? -1.0 : 1.0;
    vec4 real = (1.0 - weight) * boneReal[0] + side * weight * boneReal[1];
    vec4 dual = (1.0 - weight) * boneDual[0] + side * weight * boneDual[1];
    // Normalised, the blend is a rigid move again.
    dual /= length(real);
    real = normalize(real);
    vec3 shift = 2.0 * (real.w * dual.xyz - dual.w * real.xyz + cross(real.xyz, dual.xyz));
    pointWorld = rotate(real, pointRest) + shift;
    normalWorld = rotate(real, normalRest);
  } else {
    mat4 blend = (1.0 - weight) * boneMatrix[0] + weight * boneMatrix[1];
    pointWorld = (blend * vec4(pointRest, 1.0)).xyz;
    normalWorld = mat3(blend) * normalRest;
  }

  surfaceUv = uv;
  surfaceColor = mix(ORANGE, BLUE, weight);
  gl_Position = projectionMatrix * viewMatrix * vec4(pointWorld, 1.0);
}
