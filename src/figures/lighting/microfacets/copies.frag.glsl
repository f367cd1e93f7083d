precision highp float;

uniform sampler2D prefiltered;

in vec2 screenUv;
out vec4 fragColor;

#include "environment.glsl"

#include "#stage/srgb.glsl"

void main() {
  // The sharpest copy on top, each with its sky up.
  float copy = floor((1.0 - screenUv.y) * COPIES);
  vec2 place = vec2(screenUv.x, (copy + clamp(fract(screenUv.y * COPIES), 0.01, 0.99)) / COPIES);
  fragColor = vec4(toSrgb(0.7 * unsqueezed(texture(prefiltered, place).rgb)), 1.0);
}
