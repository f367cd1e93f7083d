precision highp float;

uniform int term; // 0 all, 1 D, 2 F, 3 G
uniform int lighting; // 0 a lamp, 1 the surroundings, 2 an even white sky
uniform bool showsFacets;
uniform float alpha;
uniform vec3 f0;
uniform vec3 diffuse;
uniform vec3 toLight;
uniform sampler2D prefiltered;
uniform sampler2D response;
// A picture point p shows the ball's point centre + p / magnification.
uniform vec2 centre;
uniform float magnification;
uniform float facetShare;

in vec3 pointWorld;
out vec4 fragColor;

#include "brdf.glsl"

#include "environment.glsl"

#include "#stage/srgb.glsl"

const vec3 V = vec3(0.0, 0.0, 1.0);
const float LAMP = 1.6;
// Beside a lamp, this much of the surroundings shows too.
const float FILL = 0.2;
const float FURNACE = 0.8;
const float FACETS_PER_RADIUS = 600.0;

vec3 blurredCopy(vec3 d, float copy) {
  float height = clamp(asin(clamp(d.y, -1.0, 1.0)) / PI + 0.5, 0.01, 0.99);
  return unsqueezed(texture(prefiltered, vec2(atan(d.x, d.z + 1e-6) / (2.0 * PI) + 0.5, (copy + height) / COPIES)).rgb);
}

// The split sum: the surroundings, blurred by the roughness, times what the surface makes of an even sky.
vec3 fromSky(vec3 N) {
  vec2 parts = texture(response, vec2(N.z, 0.5)).rg;
  if (lighting == 2) return vec3(FURNACE * (parts.x + parts.y));
  vec3 R = reflect(-V, N);
  float copy = min(sqrt(alpha) * COPIES - 1.0, COPIES - 1.001);
  vec3 sharper = copy < 0.0 ? surroundings(R) : blurredCopy(R, max(floor(copy), 0.0));
  vec3 incoming = mix(sharper, blurredCopy(R, floor(copy) + 1.0), fract(copy));
  return incoming * (f0 * parts.x + parts.y) + diffuse * blurredCopy(N, COPIES - 1.0);
}

vec3 smoothShade(vec3 N) {
  vec3 H = normalize(toLight + V + vec3(0.0, 0.0, 1e-5));
  float D = density(alpha, dot(N, H));
  float G = unhidden(alpha, N.z) * unhidden(alpha, dot(N, toLight));
  if (term == 1) return vec3(dot(N, H) > 0.0 ? D / max(density(alpha, 1.0), 1.0) : 0.0);
  // One lamp has one F for the whole ball. So this shows it for the facets that lie along the surface.
  if (term == 2) return mix(f0, vec3(1.0), grazing(N.z));
  if (term == 3) return vec3(G);
  if (lighting > 0) return fromSky(N);
  vec3 F = mix(f0, vec3(1.0), grazing(H.z));
  vec3 specularTimesCosine = D * F * G / (4.0 * max(N.z, 1e-3));
  return LAMP * (specularTimesCosine + diffuse / PI * max(dot(N, toLight), 0.0)) + FILL * fromSky(N);
}

// Close up, each small triangle is a perfect mirror with a random normal.
vec3 facetShade(vec3 N, vec2 point) {
  vec2 skewed = FACETS_PER_RADIUS * vec2(point.x - 0.57735 * point.y, 1.1547 * point.y) + 4096.0;
  uvec2 cell = uvec2(skewed);
  uint key = 2u * (cell.x + 8192u * cell.y) + (fract(skewed.x) + fract(skewed.y) > 1.0 ? 1u : 0u);
  key = (key ^ (key >> 16)) * 0x7feb352du;
  key = (key ^ (key >> 15)) * 0x846ca68bu;
  key ^= key >> 16;
  vec3 facet = facetNormal(alpha, N, vec2(key & 65535u, key >> 16) / 65536.0);
  vec3 R = reflect(-V, facet);
  // A mirror could never find a point, so here the lamp is a disc, 14° in radius, of the same power.
  float lamp = dot(R, toLight) > 0.97 ? LAMP / (2.0 * PI * 0.03) : 0.0;
  vec3 seen = lighting == 2 ? vec3(FURNACE) : lighting == 1 ? surroundings(R) : FILL * surroundings(R) + lamp;
  vec3 F = lighting == 2 ? vec3(1.0) : mix(f0, vec3(1.0), grazing(facet.z));
  vec3 within = lighting == 2 ? vec3(0.0) : diffuse * (lighting == 1 ? 0.7 : LAMP / PI * max(dot(N, toLight), 0.0));
  return F * seen * unhidden(alpha, dot(N, R)) + within;
}

void main() {
  vec2 point = centre + pointWorld.xy / magnification;
  float radius = length(point);
  vec3 N = vec3(point / max(radius, 1.0), sqrt(max(1.0 - radius * radius, 0.0)));
  vec3 color = smoothShade(N);
  if (showsFacets) color = mix(color, facetShade(N, point), facetShare);
  float covered = clamp(0.5 + (1.0 - radius) / max(fwidth(radius), 1e-9), 0.0, 1.0);
  fragColor = vec4(toSrgb(color), covered);
}
