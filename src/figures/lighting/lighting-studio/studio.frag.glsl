precision highp float;

const int ALL = 0, SUBJECT = 1, EYES = 4;

uniform int lightCount;
uniform vec4 places[6]; // position and radius
uniform vec4 colors[6]; // linear RGB at the reference distance, and the power of the falloff
uniform vec4 lenses[6]; // of the shadow map, and its tile: −1 for no shadows
uniform mat4 shadowMatrices[6];
uniform int links[6];
uniform float referenceDistance;
uniform float ambient;
uniform float haze;
uniform float ambientLeftOf; // left of this share of the width, a constant replaces all but the first light
uniform float replacement;
uniform vec2 viewportSize;

uniform int group;
uniform float gloss;
uniform vec3 cameraPosition;
uniform sampler2D baseMap;

in vec3 pointWorld;
in vec3 normalWorld;
in vec2 surfaceUv;
in vec3 surfaceColor;
out vec4 fragColor;

#include "#stage/srgb.glsl"

#include "softShadow.glsl"

void main() {
  vec3 albedo = surfaceColor * texture(baseMap, surfaceUv).rgb;
  vec3 N = normalize(normalWorld);
  vec3 V = normalize(cameraPosition - pointWorld);
  float throughHaze = exp(-haze * distance(cameraPosition, pointWorld));
  bool isReplaced = gl_FragCoord.x < ambientLeftOf * viewportSize.x;
  vec3 sum = albedo * (isReplaced ? ambient + replacement : ambient) * throughHaze;

  // No light depends on another, so the image is the sum of the lights' own images.
  for (int i = 0; i < lightCount && !(isReplaced && i > 0); i++) {
    sum += 0.12 * colors[i].rgb * (1.0 - throughHaze);
    if (links[i] != ALL && links[i] != group && !(links[i] == SUBJECT && group == EYES)) continue;
    float d = max(distance(places[i].xyz, pointWorld), 0.1);
    vec3 L = (places[i].xyz - pointWorld) / d;
    // A large light reaches a little way round the object.
    float wrap = 0.6 * min(places[i].w / d, 1.0);
    float cosine = abs(dot(N, L)) < wrap ? pow(dot(N, L) + wrap, 2.0) / (4.0 * wrap) : dot(N, L);
    if (cosine <= 0.0) continue;

    vec3 H = normalize(L + V);
    float fresnel = 0.04 + 0.96 * pow(1.0 - max(dot(V, H), 0.0), 5.0);
    float exponent = mix(14.0, 900.0 / (1.0 + 8.0 * places[i].w), gloss);
    vec3 reflected = albedo + fresnel * (exponent + 8.0) / 8.0 * pow(max(dot(N, H), 0.0), exponent);
    float arriving = pow(referenceDistance / d, colors[i].a) * throughHaze;
    if (lenses[i].w >= 0.0) {
      vec2 tile = vec2(mod(lenses[i].w, 3.0), floor(lenses[i].w / 3.0));
      float slope = min(length(cross(N, L)) / max(dot(N, L), 0.01), 3.0);
      arriving *= visibility(shadowMatrices[i] * vec4(pointWorld + 0.012 * N, 1.0), tile, lenses[i].xyz, places[i].w, slope);
    }
    sum += colors[i].rgb * arriving * reflected * cosine;
  }
  fragColor = vec4(toSrgb(sum), 1.0);
}
