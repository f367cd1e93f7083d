const float PI = 3.14159265;

uint scramble(uint key) {
  key = (key ^ (key >> 16)) * 0x7feb352du;
  key = (key ^ (key >> 15)) * 0x846ca68bu;
  return key ^ (key >> 16);
}

// The top 24 bits of each, as numbers in [0, 1).
vec4 fractionsOf(uvec4 bits) {
  return vec4(ivec4(bits >> 8)) / 16777216.0;
}

// A unit vector at angle `turn` (in whole turns) about `axis`, whose cosine with it is `cosine`.
vec3 aboutAxis(vec3 axis, float cosine, float turn) {
  float s = axis.z < -1e-4 ? -1.0 : 1.0;
  float a = -1.0 / (s + axis.z);
  vec3 tangent = vec3(1.0 + s * axis.x * axis.x * a, s * axis.x * axis.y * a, -s * axis.x);
  vec3 bitangent = vec3(axis.x * axis.y * a, s + axis.y * axis.y * a, -axis.y);
  float sine = sqrt(max(0.0, 1.0 - cosine * cosine));
  return cosine * axis + sine * (cos(2.0 * PI * turn) * tangent + sin(2.0 * PI * turn) * bitangent);
}

vec3 onUnitSphere(vec2 u) {
  return aboutAxis(vec3(0.0, 0.0, 1.0), 1.0 - 2.0 * u.x, u.y);
}
