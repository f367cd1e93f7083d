precision highp float;

// The twin of shade.ts: both must give the same colours.

const int SKY = 0, HILLS = 1, GROUND = 2, SHAPE = 3;
const int MOST_SHAPES = 25;

uniform int kind;
uniform int shapeCount; // of those that may shade this part
uniform vec3 centres[MOST_SHAPES];
uniform vec3 inverseRadii[MOST_SHAPES];
uniform vec3 toSun;
uniform vec3 sunlight;
uniform vec3 skylight;
uniform vec3 zenith;
uniform vec3 horizon;
uniform vec3 cloud;
uniform vec3 hills;
uniform vec3 field;
uniform vec3 meadow;
uniform vec3 road;
uniform vec2 roadPlace; // its x, and 1 if there is one
uniform float haze;
uniform float leafiness;
uniform vec3 cameraPosition;

in vec3 pointWorld;
in vec3 normalWorld;
in vec3 surfaceColor;
out vec4 fragColor;

#include "#stage/srgb.glsl"

// Nearer ridges slide further as the camera moves, and all are symmetric while it stands at x = 0.
vec3 withRidge(vec3 behind, vec2 at, float nearness) {
  float slide = 0.02 * nearness * cameraPosition.x;
  float crest = 0.062 - 0.016 * nearness - 0.016 * cos((2.5 + 2.0 * nearness) * at.x + 9.0 * slide + 3.14159 * nearness) + 0.005 * cos(17.0 * at.x + 23.0 * slide);
  vec3 ridge = mix(horizon, hills, (0.2 + 0.2 * nearness) * smoothstep(-0.02, crest + 0.01, at.y));
  return mix(ridge, behind, smoothstep(-0.0008, 0.0008, at.y - crest));
}

vec3 sky(vec3 ray) {
  vec2 at = ray.xy / -ray.z;
  vec3 color = mix(zenith, horizon, exp(vec3(-7.5, -4.0, -7.0) * max(at.y - 0.03, 0.0)));
  float streaks = sin(41.0 * at.y + 1.3 * cos(4.0 * at.x + cameraPosition.x)) * cos(3.1 * at.x + 0.4 * cameraPosition.x) * sin(11.0 * at.y);
  color = mix(color, cloud, 0.45 * smoothstep(0.25, 1.0, streaks));
  float fromSun = distance(normalize(ray), toSun);
  color += sunlight * (0.4 * exp(-7.0 * fromSun) + 1.0 - smoothstep(0.022, 0.025, fromSun));
  return kind == HILLS ? withRidge(withRidge(withRidge(color, at, 0.0), at, 1.0), at, 2.0) : color;
}

vec3 groundColor(vec3 point, float far) {
  float bands = sin(0.16 * point.z + 1.1 * cos(0.09 * point.x));
  vec3 color = mix(field, meadow, 0.5 + (smoothstep(-0.3, 0.3, bands) - 0.5) * exp(-0.012 * far));
  float offRoad = smoothstep(-1.0, 1.0, (abs(point.x - roadPlace.x) - 1.7) / (0.003 * far));
  return mix(color, road, roadPlace.y * (1.0 - offRoad));
}

// Rows of clumps, each lit on top and dark beneath.
vec3 leafy(vec3 N, float height) {
  float wave = 9.0 * height + 1.6 * cos(9.0 * N.x) * cos(2.3 * height) + 1.3 * cos(7.0 * N.z);
  return normalize(N + leafiness * vec3(sin(11.0 * N.x) * cos(wave), sin(wave), 0.0));
}

// Scaled by its radii, an ellipsoid is a unit ball, and blocks a ray that passes within 1 of its centre.
float sunShare(vec3 point) {
  float share = 1.0;
  for (int i = 0; i < min(shapeCount, MOST_SHAPES); i++) {
    vec3 from = (point - centres[i]) * inverseRadii[i];
    vec3 along = toSun * inverseRadii[i];
    float reach = max(-dot(from, along) / dot(along, along), 0.0);
    vec3 nearest = from + reach * along;
    float clear = clamp(0.5 + (dot(nearest, nearest) - 1.0) / (0.15 + 0.03 * reach), 0.0, 1.0);
    share *= clear;
  }
  return share;
}

void main() {
  vec3 ray = pointWorld - cameraPosition;
  vec3 color;
  if (kind <= HILLS) {
    color = sky(ray);
  } else {
    vec3 point = kind == GROUND ? cameraPosition + ray * cameraPosition.y / max(-ray.y, 0.01) : pointWorld;
    float far = distance(point, cameraPosition);
    vec3 N = kind == GROUND ? vec3(0.0, 1.0, 0.0) : leafy(normalize(normalWorld), point.y);
    vec3 albedo = kind == GROUND ? groundColor(point, far) : surfaceColor;
    // Grass and leaves catch the light even where their surface is edge-on to it.
    float facing = max(0.3 + 0.7 * dot(N, toSun), 0.0);
    // Leaves glow with the sun behind them.
    facing += 3.0 * leafiness * smoothstep(0.6, 1.0, dot(normalize(ray), toSun)) * (0.7 + 0.5 * N.y);
    vec3 light = skylight * (0.8 + 0.2 * N.y) + sunlight * facing * sunShare(point);
    color = mix(horizon, albedo * light, exp(-haze * haze * far * far));
  }
  fragColor = vec4(toSrgb(color), 1.0);
}
