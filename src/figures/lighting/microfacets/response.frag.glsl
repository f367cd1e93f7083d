precision highp float;

uniform float alpha;

in vec2 screenUv;
out vec4 fragColor;

#include "brdf.glsl"

const int SAMPLES = 1024;

// For each N·V, what the surface reflects of an even white sky. That is f0 times red, plus green.
void main() {
  vec3 V = vec3(sqrt(max(1.0 - screenUv.x * screenUv.x, 0.0)), 0.0, screenUv.x);
  vec2 sum = vec2(0.0);
  for (int index = 0; index < SAMPLES; index++) {
    vec3 H = facetNormal(alpha, vec3(0.0, 0.0, 1.0), spread(index, SAMPLES));
    float facing = max(dot(V, H), 0.0);
    float weight = unhidden(alpha, V.z) * unhidden(alpha, reflect(-V, H).z) * facing / (V.z * H.z);
    sum += weight * vec2(1.0 - grazing(facing), grazing(facing));
  }
  fragColor = vec4(sum / float(SAMPLES), 0.0, 1.0);
}
