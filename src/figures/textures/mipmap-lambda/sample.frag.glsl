precision highp float;

uniform sampler2D image;
uniform float level; // between two levels, their blend
uniform vec2 centreUv;
uniform vec2 longSide; // of the footprint, in texture coordinates
uniform int samples;
out vec4 fragColor;

#include "#stage/srgb.glsl"

// What the probed pixel reads at one level: a sample, or with anisotropy several along the footprint.
void main() {
  vec3 sum = vec3(0.0);
  for (int tap = 1; tap <= min(samples, 16); tap++) {
    float along = float(tap) / float(samples + 1) - 0.5;
    sum += textureLod(image, centreUv + along * longSide, level).rgb;
  }
  fragColor = vec4(toSrgb(sum / float(samples)), 1.0);
}
