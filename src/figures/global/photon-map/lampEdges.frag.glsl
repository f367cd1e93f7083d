precision highp float;
precision highp int;

#include "#raytracing/scene.glsl"

#include "#raytracing/camera.glsl"

#include "#stage/srgb.glsl"

uniform sampler2D image; // in sRGB, so already cut off at white
out vec4 fragColor;

const int GRID = 6;

float seesLamp(vec2 inPixels) {
  vec3 direction = normalize(towards(inPixels));
  int surface;
  vec3 point = eye + nearestHit(eye, direction, surface) * direction;
  if (surface == NOTHING) return 0.0;
  bool isOutside = dot(outwardNormal(surface, point), direction) < 0.0;
  return isOutside && emissionOf(surface) != vec3(0.0) ? 1.0 : 0.0;
}

// Back to linear light, in which colours mix.
vec3 shownAt(vec2 pixel) {
  vec3 c = texture(image, (pixel + 0.5) / viewportSize).rgb;
  return mix(c / 12.92, pow((c + 0.055) / 1.055, vec3(2.4)), step(0.04045, c));
}

// A lamp is many times brighter than white, so one sample on it turns a whole pixel white, and more samples cannot
// smooth its edge. A pixel on that edge mixes the shown colours of its two neighbours by how much the lamp covers.
void main() {
  vec2 pixel = floor(gl_FragCoord.xy);
  vec2 toLamp = vec2(0.0);
  for (int i = 0; i < 4; i++) {
    vec2 corner = vec2(i & 1, i >> 1);
    toLamp += seesLamp(pixel + corner) * (corner - 0.5);
  }

  vec3 color = shownAt(pixel);
  if (toLamp != vec2(0.0)) {
    float covered = 0.0;
    for (int i = 0; i < GRID * GRID; i++) covered += seesLamp(pixel + (vec2(i % GRID, i / GRID) + 0.5) / float(GRID));
    vec3 outside = shownAt(pixel - sign(toLamp));
    vec3 inside = max(color, shownAt(pixel + sign(toLamp))); // a thin lamp may end before the neighbour
    color = mix(outside, inside, covered / float(GRID * GRID));
  }
  fragColor = vec4(toSrgb(color), 1.0);
}
