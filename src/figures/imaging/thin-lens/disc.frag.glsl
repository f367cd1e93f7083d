precision highp float;

// On the sensor, in mm.
uniform vec2 centre;
uniform float radius;
uniform float blur;
uniform float sensorWidth;
uniform vec2 viewportSize;

uniform vec3 discColor;
uniform int look; // 0 flat, 1 a ball, 2 a soft shadow

in vec3 pointWorld;
out vec4 fragColor;

#include "overlap.glsl"

void main() {
  vec2 fromCentre = pointWorld.xy - centre;
  // A pixel has a size too, so nothing is sharper than that.
  float covered = coverage(length(fromCentre), radius, max(blur, 0.7 * sensorWidth / viewportSize.x));

  // Shading changes so slowly that blurring it would change little.
  vec2 onBall = fromCentre / (radius + 0.5 * blur);
  vec3 N = vec3(onBall, sqrt(max(1.0 - dot(onBall, onBall), 0.0)));
  float shade = look == 1 ? 0.07 + 0.95 * max(dot(normalize(N), vec3(-0.45, 0.65, 0.61)), 0.0) : 1.0;
  covered = look == 2 ? 0.9 * (1.0 - smoothstep(0.3, 1.0, length(onBall * vec2(1.0, 4.0)))) : covered;
  fragColor = vec4(shade * discColor * covered, covered);
}
