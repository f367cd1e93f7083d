precision highp float;

const int MOST_LIGHTS = 6;

// Only the lights that are linked to this part of the set, and first those that cast shadows.
uniform int lightCount;
uniform int shadowedCount;
uniform vec4 places[MOST_LIGHTS]; // position and radius
uniform vec4 colors[MOST_LIGHTS]; // linear RGB at the reference distance, and the power of the falloff
uniform vec4 lenses[MOST_LIGHTS]; // of the shadow map, and its tile
uniform mat4 shadowMatrices[MOST_LIGHTS];
uniform float referenceDistance;
uniform float ambient;
uniform float haze;
uniform vec3 hazeGlow; // what an endless depth of haze would scatter to the camera

// Left of this share of the width, a constant replaces all but the studio's first light.
uniform float ambientLeftOf;
uniform float replacement;
uniform int keptLight;
uniform vec3 keptGlow;
uniform vec2 viewportSize;

uniform float gloss;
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
  float beyond = cosine + wrap;
  return abs(cosine) < wrap ? beyond * beyond / (4.0 * wrap) : max(cosine, 0.0);
}

// Schlick's approximation. Rounding can take the cosine past 1, where pow() is undefined, so this multiplies.
float fresnel(float cosine) {
  float x = 1.0 - cosine;
  return 0.04 + 0.96 * x * x * x * x * x;
}

// What one light sends from this point to the camera, if nothing is in its way.
vec3 lightFrom(int i, vec3 N, vec3 V, vec3 albedo) {
  vec4 place = places[i], color = colors[i];
  vec3 toLight = place.xyz - pointWorld;
  float nearness = inversesqrt(max(dot(toLight, toLight), 0.01));
  vec3 L = toLight * nearness;
  float cosine = wrapped(dot(N, L), 0.6 * min(place.w * nearness, 1.0));

  vec3 H = normalize(L + V);
  float exponent = mix(14.0, 300.0 / (1.0 + 8.0 * place.w), gloss);
  vec3 reflected = albedo + fresnel(dot(V, H)) * (exponent + 8.0) / 8.0 * pow(max(dot(N, H), 0.0), exponent);
  float arriving = pow(referenceDistance * nearness, color.a);
  return color.rgb * reflected * (arriving * cosine);
}

float shadowOf(int i, vec3 N, vec2 heading) {
  vec4 place = places[i];
  float nDotL = dot(N, normalize(place.xyz - pointWorld));
  float slope = min(sqrt(max(1.0 - nDotL * nDotL, 0.0)) / max(nDotL, 0.01), 3.0);
  return visibility(shadowMatrices[i] * vec4(pointWorld + 0.02 * N, 1.0), lenses[i], place.w, slope, heading);
}

void main() {
  vec3 albedo = surfaceColor;
  if (hasMap) albedo *= texture(baseMap, surfaceUv).rgb;
  vec3 N = normalize(normalWorld);
  vec3 V = normalize(cameraPosition - pointWorld);
  bool isReplaced = gl_FragCoord.x < ambientLeftOf * viewportSize.x;
  vec3 sum = albedo * (isReplaced ? ambient + replacement : ambient);

  // No light depends on another, so the image is the sum of the lights' own images.
  // A software renderer runs both sides of an `if`, and one more turn of a loop that tests first: hence these two loops.
  vec2 heading = randomHeading();
  int i = 0;
  if (i < shadowedCount) do {
    vec3 light = lightFrom(i, N, V, albedo);
    if (light != vec3(0.0) && (!isReplaced || i == keptLight)) sum += light * shadowOf(i, N, heading);
  } while (++i < min(shadowedCount, MOST_LIGHTS));
  if (i < lightCount) do {
    if (!isReplaced || i == keptLight) sum += lightFrom(i, N, V, albedo);
  } while (++i < min(lightCount, MOST_LIGHTS));

  float throughHaze = exp(-haze * distance(cameraPosition, pointWorld));
  fragColor = vec4(toSrgb(mix(isReplaced ? keptGlow : hazeGlow, sum, throughHaze)), 1.0);
}
