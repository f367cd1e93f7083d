uniform sampler2D heightMap;
uniform sampler2D normalMap;
uniform sampler2D colorMap;
uniform sampler2D materialMap; // gloss, opacity, light
uniform vec3 usesMaterial; // 1 for each of those that is switched on
uniform float depth;
uniform int technique; // 0 colour, 1 bump, 2 normal, 3 parallax, 4 relief, 5 displacement
uniform int searchSteps;
uniform int refinements;
uniform int display; // 0 shaded, 1 normals, 2 coordinates

#include "#stage/srgb.glsl"

float heightAt(vec2 st) {
  return textureLod(heightMap, st, 0.0).r;
}

// The share of the depth at which the view ray first goes under the surface, searching from `first` to `last`.
float reliefSearch(vec2 entry, vec2 run, float first, float last) {
  float stride = (last - first) / float(searchSteps);
  float under = first + stride;
  for (int i = 1; i < min(searchSteps, 64) && heightAt(entry + under * run) < 1.0 - under; i++) under += stride;
  for (int i = 0; i < min(refinements, 12); i++) {
    stride /= 2.0;
    float middle = under - stride;
    if (heightAt(entry + middle * run) >= 1.0 - middle) under = middle;
  }
  return under;
}

// In the tangent frame.
vec3 normalAt(vec2 st) {
  if (technique == 0) return vec3(0.0, 0.0, 1.0);
  if (technique > 1) return normalize(2.0 * textureLod(normalMap, st, 0.0).xyz - 1.0);
  // Bump mapping finds the slopes itself, where a normal map has the result stored.
  vec2 texel = vec2(1.0 / float(textureSize(heightMap, 0).x), 0.0);
  float Fu = depth * (heightAt(st + texel.xy) - heightAt(st - texel.xy)) / (2.0 * texel.x);
  float Fv = depth * (heightAt(st + texel.yx) - heightAt(st - texel.yx)) / (2.0 * texel.x);
  return normalize(vec3(-Fu, -Fv, 1.0));
}

// N, L and toEye may be in any one frame.
vec4 shade(vec2 st, vec3 N, vec3 L, vec3 toEye) {
  vec3 material = mix(vec3(0.08, 1.0, 1.0), textureLod(materialMap, st, 0.0).rgb, usesMaterial);
  if (material.g < 0.5) discard;
  float diffuse = max(dot(N, L), 0.0);
  float specular = material.r * pow(max(dot(N, normalize(L + toEye)), 0.0), 40.0);
  vec3 lit = textureLod(colorMap, st, 0.0).rgb * (0.16 + 0.1 * N.z + diffuse) + specular * diffuse;
  return vec4(display == 0 ? toSrgb(material.b * lit) : display == 1 ? N * 0.5 + 0.5 : vec3(fract(st), 0.3), 1.0);
}
