precision highp float;

uniform sampler2D gathered;
uniform vec3 albedo;
uniform vec3 toLight;
uniform float lightIntensity;
uniform float opaqueLeftOf;
uniform vec2 viewportSize;
uniform vec3 cameraPosition;
uniform mat4 viewMatrix;
uniform sampler2D baseMap;
uniform bool hasMap;

in vec3 pointWorld;
in vec3 normalWorld;
in vec2 surfaceUv;
in vec3 surfaceColor;
out vec4 fragColor;

#include "#stage/srgb.glsl"

#include "packing.glsl"

// The mean of a block of 4 by 4 pixels, without those that show another surface.
vec3 gatheredLight() {
  float own = packDistance(pointWorld, cameraPosition);
  vec4 sum = vec4(0.0);
  for (int i = 0; i < 16; i++) {
    vec4 texel = textureLod(gathered, (gl_FragCoord.xy + vec2(i % 4 - 2, i / 4 - 2)) / viewportSize, 0.0);
    float gap = 24.0 * (texel.a - own);
    sum += vec4(unpackLight(texel.rgb), 1.0) * max(1.0 - gap * gap, 0.001);
  }
  return sum.rgb / sum.a;
}

void main() {
  vec3 color = albedo * surfaceColor;
  if (hasMap) color *= texture(baseMap, surfaceUv).rgb;
  vec3 N = normalize(normalWorld);
  bool isOpaque = gl_FragCoord.x < opaqueLeftOf * viewportSize.x;
  vec3 leaving = lightIntensity * gatheredLight() * (isOpaque ? max(dot(N, toLight), 0.0) : 1.0);

  // A dim lamp by the camera shows the shape of what the light misses.
  float facing = max(dot(mat3(viewMatrix) * N, vec3(-0.36, 0.48, 0.8)), 0.0);
  vec3 radiance = color * (leaving + vec3(0.12, 0.125, 0.17) * (0.15 + facing * facing)) + 0.12 * pow(facing, 90.0);
  // Bright light rolls off, as on film.
  fragColor = vec4(toSrgb(1.0 - exp(-radiance)), 1.0);
}
