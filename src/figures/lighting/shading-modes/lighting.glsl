const int FLAT = 0, GOURAUD = 1, DOT_PRODUCTS = 2, PHONG = 3;

uniform highp int mode;
uniform vec3 lightPosition; // in eye space, like all else here
uniform vec3 reflectance; // ka, kd, ks
uniform float shininess;
uniform bool usesHalfway;

#include "#stage/specular.glsl"

// N · L, and R · V or N · H. The camera is orthographic, so V is (0, 0, 1).
vec2 cosines(vec3 point, vec3 N) {
  vec3 L = normalize(lightPosition - point);
  return vec2(dot(N, L), specularCosine(usesHalfway, N, L, vec3(0.0, 0.0, 1.0)));
}

float intensity(vec2 c) {
  return dot(reflectance, c.x > 0.0 ? vec3(1.0, c.x, pow(max(c.y, 1e-6), shininess)) : vec3(1.0, 0.0, 0.0));
}
