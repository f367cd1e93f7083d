precision highp float;
precision highp int;

#include "scenes.glsl"

const int MOST_SAMPLES = 256;

uniform highp sampler2D offsets; // the tile's samples, pixel after pixel, in rows of 256
uniform int tileSide;
uniform int sampleCount;
uniform int filterReach;
uniform bool isGaussian;
uniform float threshold;
uniform float split; // left of this, one sample in the middle
out vec4 fragColor;

float filterWeight(vec2 fromCentre) {
  if (filterReach == 0) return 1.0;
  return max(0.0, isGaussian ? exp(-2.0 * dot(fromCentre, fromCentre)) - exp(-4.5) : 1.0 - length(fromCentre));
}

// Whitted's rule: a square whose corners differ is cut in four. This follows the cuts down to the square that holds p.
float adaptiveValue(vec2 p) {
  vec4 c;
  for (float size = 1.0; size >= 1.0 / 256.0; size /= 2.0) {
    vec2 low = floor(p / size) * size + 1.0 / 512.0;
    c = vec4(scene(low), scene(low + vec2(size, 0.0)), scene(low + vec2(0.0, size)), scene(low + size));
    float contrast = max(max(c.x, c.y), max(c.z, c.w)) - min(min(c.x, c.y), min(c.z, c.w));
    if (contrast <= threshold || size * size * float(sampleCount) <= 1.0) break;
  }
  return dot(c, vec4(0.25));
}

// The weighted mean of the samples of this pixel, and of its neighbours if the filter reaches them.
float supersample(ivec2 pixel) {
  float sum = 0.0;
  float total = 0.0;
  for (int row = 0; row < min(2 * filterReach + 1, 3); row++) {
    for (int column = 0; column < min(2 * filterReach + 1, 3); column++) {
      int x = pixel.x + column - filterReach;
      int y = pixel.y + row - filterReach;
      int inTile = (y + tileSide) % tileSide * tileSide + (x + tileSide) % tileSide;
      for (int i = 0; i < min(sampleCount, MOST_SAMPLES); i++) {
        int texel = inTile * sampleCount + i;
        vec2 p = vec2(x, y) + texelFetch(offsets, ivec2(texel & 255, texel >> 8), 0).xy;
        float weight = filterWeight(p - gl_FragCoord.xy);
        sum += weight * (IS_ADAPTIVE ? adaptiveValue(p) : scene(p));
        total += weight;
      }
    }
  }
  return sum / total;
}

// Samples are averaged as linear light, and only then encoded.
void main() {
  float value = gl_FragCoord.x < split ? scene(gl_FragCoord.xy) : supersample(ivec2(gl_FragCoord.xy));
  fragColor = vec4(toSrgb(vec3(value)), 1.0);
}
