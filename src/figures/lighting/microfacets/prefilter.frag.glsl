precision highp float;

in vec2 screenUv;
out vec4 fragColor;

#include "brdf.glsl"

#include "environment.glsl"

const int SAMPLES = 256;

// Each texel is what a rough surface reflects when it faces that direction and is seen head-on.
void main() {
  float root = (floor(screenUv.y * COPIES) + 1.0) / COPIES;
  float heading = 2.0 * PI * (screenUv.x - 0.5);
  float height = PI * (fract(screenUv.y * COPIES) - 0.5);
  vec3 N = vec3(cos(height) * sin(heading), sin(height), cos(height) * cos(heading));
  vec4 sum = vec4(0.0);
  for (int index = 0; index < SAMPLES; index++) {
    vec3 L = reflect(-N, facetNormal(root * root, N, spread(index, SAMPLES)));
    sum += max(dot(N, L), 0.0) * vec4(surroundings(L), 1.0);
  }
  fragColor = vec4(squeezed(sum.rgb / sum.a), 1.0);
}
