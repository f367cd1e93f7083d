precision highp float;

const int MOST_LIGHTS = 6;

// Only the lights that are linked to this part of the set, and first those that cast shadows.
uniform int lightCount;
uniform int shadowedCount;
uniform vec4 places[MOST_LIGHTS]; // position and radius
uniform vec4 colors[MOST_LIGHTS]; // linear RGB at the reference distance, and the power of the falloff
uniform vec4 lenses[MOST_LIGHTS]; // of the shadow map, and its tile
uniform vec4 casterBoxes[MOST_LIGHTS]; // the corners of the part of its map that holds anything
uniform mat4 shadowMatrices[MOST_LIGHTS];
uniform float referenceDistance;
uniform bool hasFalloff;
uniform float ambient;
uniform bool hasHaze;
uniform float haze;
uniform vec3 hazeGlow; // what an endless depth of haze would scatter to the camera

// Left of this share of the width, a constant replaces all but the studio's first light.
uniform float ambientLeftOf;
uniform float replacement;
uniform int keptLight;
uniform vec3 keptGlow;
uniform vec2 viewportSize;

uniform bool isGlossy;
uniform vec3 cameraPosition;
uniform sampler2D baseMap;
uniform bool hasMap;

in vec3 pointWorld;
in vec3 normalWorld;
in vec2 surfaceUv;
in vec3 surfaceColor;
out vec4 fragColor;

#include "#stage/srgb.glsl"

#include "softShadow.glsl"

// N · L, except that a large light reaches a little way round the object.
float wrapped(float cosine, float wrap) {
  float beyond = clamp(cosine + wrap, 0.0, 2.0 * wrap);
  return max(beyond * beyond / max(4.0 * wrap, 1e-6), cosine);
}

// Schlick's approximation. Rounding can take the cosine past 1, where pow() is undefined, so this multiplies.
float fresnel(float cosine) {
  float x = 1.0 - cosine;
  return 0.04 + 0.96 * x * x * x * x * x;
}

// A matte highlight's exponent is 14, which takes five products and no pow().
float highlight(float cosine, float radius) {
  if (isGlossy) {
    float exponent = 300.0 / (1.0 + 8.0 * radius);
    return (exponent + 8.0) / 8.0 * pow(cosine, exponent);
  }
  float second = cosine * cosine, fourth = second * second;
  return (14.0 + 8.0) / 8.0 * fourth * fourth * fourth * second;
}

// What one light sends from this point to the camera.
vec3 lightFrom(int i, vec3 N, vec3 V, vec3 albedo, vec2 heading, bool isReplaced) {
  vec4 place = places[i], color = colors[i];
  vec3 toLight = place.xyz - pointWorld;
  float nearness = inversesqrt(max(dot(toLight, toLight), 0.01));
  vec3 L = toLight * nearness;
  float nDotL = dot(N, L);
  float arriving = wrapped(nDotL, 0.6 * min(place.w * nearness, 1.0)) * float(!isReplaced || i == keptLight);
  if (hasFalloff) arriving *= pow(referenceDistance * nearness, color.a);
  if (i < shadowedCount) {
    float slope = min(sqrt(max(1.0 - nDotL * nDotL, 0.0)) / max(nDotL, 0.01), 3.0);
    vec4 clip = shadowMatrices[i] * vec4(pointWorld + 0.02 * N, 1.0);
    arriving *= visibility(arriving > 0.0, clip, lenses[i], casterBoxes[i], place.w, slope, heading);
  }
  vec3 H = normalize(L + V);
  return color.rgb * arriving * (albedo + fresnel(dot(V, H)) * highlight(max(dot(N, H), 0.0), place.w));
}

void main() {
  vec3 albedo = surfaceColor;
  if (hasMap) albedo *= texture(baseMap, surfaceUv).rgb;
  vec3 N = normalize(normalWorld);
  vec3 V = normalize(cameraPosition - pointWorld);
  bool isReplaced = gl_FragCoord.x < ambientLeftOf * viewportSize.x;
  vec3 sum = albedo * (isReplaced ? ambient + replacement : ambient);

  // No light depends on another, so the image is the sum of the lights' own images.
  // The counts are compiled in. Unlike a loop, these lines then leave nothing to look up or to test at each pixel.
  vec2 heading = randomHeading();
  if (lightCount > 0) sum += lightFrom(0, N, V, albedo, heading, isReplaced);
  if (lightCount > 1) sum += lightFrom(1, N, V, albedo, heading, isReplaced);
  if (lightCount > 2) sum += lightFrom(2, N, V, albedo, heading, isReplaced);
  if (lightCount > 3) sum += lightFrom(3, N, V, albedo, heading, isReplaced);
  if (lightCount > 4) sum += lightFrom(4, N, V, albedo, heading, isReplaced);
  if (lightCount > 5) sum += lightFrom(5, N, V, albedo, heading, isReplaced);

  float throughHaze = hasHaze ? exp(-haze * distance(cameraPosition, pointWorld)) : 1.0;
  fragColor = vec4(toSrgb(mix(isReplaced ? keptGlow : hazeGlow, sum, throughHaze)), 1.0);
}
