uniform int pattern; // 0 ramp, 1 stripes, 2 threshold, 3 turbulence, 4 wood, 5 marble
uniform float frequency;
uniform float amount;
uniform float threshold;

#include "noise.glsl"

float wave(float phase) {
  return (1.0 + sin(6.2831853 * fract(phase))) / 2.0;
}

// From a point in space to a number from 0 to 1.
float patternAt(vec3 p) {
  if (pattern == 0) return clamp((p.y + 1.0) / 2.0, 0.0, 1.0);
  else if (pattern == 1) return wave(frequency * p.x);
  else if (pattern == 2) return noise(frequency * p) > threshold ? 1.0 : 0.0;
  else if (pattern == 3) return min(turbulence(frequency * p), 1.0);
  // Wood's grain is drawn out along the trunk.
  else if (pattern == 4) return fract(frequency * length(p.xz) + amount * turbulence(vec3(2.0, 0.5, 2.0) * p));
  else return wave(frequency * p.x + amount * turbulence(2.0 * p));
}
