precision highp float;
precision highp int;

const int MOST_CELLS = 256;

uniform float lightSize;
uniform float occluderSize;
uniform float lightDistance; // a, from the light to the occluder
uniform float receiverDistance; // b, from the occluder to the floor
uniform bool isDisc;
uniform int samples; // along each side; 0 for the exact area
uniform bool jitter;
uniform int seed;

in vec3 pointWorld;
in vec3 normalWorld;
in vec3 surfaceColor;
out vec4 fragColor;

#include "#stage/srgb.glsl"

#include "#raytracing/sampling.glsl"

float distanceOf(vec2 offset) {
  return isDisc ? length(offset) : max(abs(offset.x), abs(offset.y));
}

float segmentArea(float own, float other, float apart) {
  float angle = acos(clamp((apart * apart + own * own - other * other) / (2.0 * apart * own), -1.0, 1.0));
  return own * own * (angle - sin(2.0 * angle) / 2.0);
}

// The share of the light that lies outside the occluder's outline.
float exactVisibility(vec2 centre, float radius) {
  float reach = lightSize / 2.0;
  float apart = distanceOf(centre);
  if (apart >= radius + reach) return 1.0;
  if (apart <= abs(radius - reach)) return radius >= reach ? 0.0 : 1.0 - radius * radius / (reach * reach);
  if (isDisc) return 1.0 - (segmentArea(reach, radius, apart) + segmentArea(radius, reach, apart)) / (PI * reach * reach);
  vec2 overlap = min(vec2(reach), centre + radius) - max(vec2(-reach), centre - radius);
  return 1.0 - overlap.x * overlap.y / (lightSize * lightSize);
}

// The share of shadow rays that miss the occluder, with one ray to each cell of the light.
float sampledVisibility(vec2 centre, float radius) {
  uint state = scramble(uint(gl_FragCoord.x) + scramble(uint(gl_FragCoord.y) + scramble(uint(seed))));
  float reached = 0.0;
  for (int cell = 0; cell < min(samples * samples, MOST_CELLS); cell++) {
    state = scramble(state);
    vec2 within = jitter ? vec2(state >> 16, state & 0xffffu) / 65536.0 : vec2(0.5);
    vec2 uv = (vec2(cell % samples, cell / samples) + within) / float(samples);
    vec2 onLight = isDisc ? 0.5 * sqrt(uv.x) * vec2(cos(2.0 * PI * uv.y), sin(2.0 * PI * uv.y)) : uv - 0.5;
    if (distanceOf(onLight * lightSize - centre) >= radius) reached += 1.0;
  }
  return reached / float(samples * samples);
}

void main() {
  // The occluder as this point sees it, projected onto the light's plane.
  vec2 centre = -pointWorld.xz * lightDistance / receiverDistance;
  float radius = occluderSize / 2.0 * (lightDistance + receiverDistance) / receiverDistance;
  float visibility = samples == 0 ? exactVisibility(centre, radius) : sampledVisibility(centre, radius);
  if (normalWorld.y <= 0.0) visibility = 0.25; // the slab's sides
  fragColor = vec4(toSrgb(surfaceColor * mix(0.06, 1.0, visibility)), 1.0);
}
