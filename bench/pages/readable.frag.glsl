// The least that traces the Cornell box in the figure's style: a test per surface, and steps named as in the derivation.
precision highp float;
precision highp int;

#include "#raytracing/sampling.glsl"

#include "#raytracing/shapes.glsl"

uniform int samples;
uniform float size;
out vec4 color;

const int NOTHING = -1, FLOOR = 0, CEILING = 1, BACK = 2, LEFT = 3, RIGHT = 4, LAMP = 5, TALL = 6, SHORT = 7;
const mat3 TALL_TURN = mat3(0.9455, 0.0, 0.3256, 0.0, 1.0, 0.0, -0.3256, 0.0, 0.9455);
const mat3 SHORT_TURN = mat3(0.9563, 0.0, -0.2924, 0.0, 1.0, 0.0, 0.2924, 0.0, 0.9563);
const vec3 TALL_CENTRE = vec3(-0.36, 0.6, -0.32), TALL_HALF = vec3(0.3, 0.6, 0.3);
const vec3 SHORT_CENTRE = vec3(0.38, 0.3, 0.34), SHORT_HALF = vec3(0.3);

uint state;

float random() {
  state = state * 747796405u + 2891336453u;
  return float(int(state >> 8)) / 16777216.0;
}

float tallDistance(vec3 o, vec3 d) {
  return boxDistance(TALL_TURN * (o - TALL_CENTRE) / TALL_HALF, TALL_TURN * d / TALL_HALF);
}

float shortDistance(vec3 o, vec3 d) {
  return boxDistance(SHORT_TURN * (o - SHORT_CENTRE) / SHORT_HALF, SHORT_TURN * d / SHORT_HALF);
}

void keepNearer(inout float nearest, inout int surface, float t, int candidate) {
  surface = t < nearest ? candidate : surface;
  nearest = min(nearest, t);
}

float nearestHit(vec3 o, vec3 d, out int surface) {
  float nearest = MISS;
  surface = NOTHING;
  vec3 fromMiddle = o - vec3(0.0, 1.0, 0.0);
  keepNearer(nearest, surface, squareDistance(o.xzy, d.xzy), FLOOR);
  keepNearer(nearest, surface, squareDistance(vec3(o.xz, o.y - 2.0), d.xzy), CEILING);
  keepNearer(nearest, surface, squareDistance(vec3(fromMiddle.xy, o.z + 1.0), d), BACK);
  keepNearer(nearest, surface, squareDistance(vec3(fromMiddle.zy, o.x + 1.0), d.zyx), LEFT);
  keepNearer(nearest, surface, squareDistance(vec3(fromMiddle.zy, o.x - 1.0), d.zyx), RIGHT);
  keepNearer(nearest, surface, squareDistance(vec3(o.xz / 0.4, o.y - 1.99), vec3(d.xz / 0.4, d.y)), LAMP);
  keepNearer(nearest, surface, tallDistance(o, d), TALL);
  keepNearer(nearest, surface, shortDistance(o, d), SHORT);
  return nearest;
}

vec3 normalAt(int surface, vec3 p) {
  vec3 N = vec3(0.0, 1.0, 0.0);
  N = surface == CEILING || surface == LAMP ? vec3(0.0, -1.0, 0.0) : N;
  N = surface == BACK ? vec3(0.0, 0.0, 1.0) : N;
  N = surface == LEFT ? vec3(1.0, 0.0, 0.0) : N;
  N = surface == RIGHT ? vec3(-1.0, 0.0, 0.0) : N;
  N = surface == TALL ? boxNormal(TALL_TURN * (p - TALL_CENTRE) / TALL_HALF) * TALL_TURN : N;
  N = surface == SHORT ? boxNormal(SHORT_TURN * (p - SHORT_CENTRE) / SHORT_HALF) * SHORT_TURN : N;
  return N;
}

float directLight(vec3 point, vec3 N) {
  vec3 onLamp = vec3(0.8 * random() - 0.4, 1.99, 0.8 * random() - 0.4);
  float reach = distance(point, onLamp);
  vec3 toLamp = (onLamp - point) / reach;
  float visibility = min(tallDistance(point, toLamp), shortDistance(point, toLamp)) < reach ? 0.0 : 1.0;
  return 9.0 * 0.64 * visibility * max(dot(N, toLamp), 0.0) * max(toLamp.y, 0.0) / (reach * reach);
}

vec3 radiance(vec3 origin, vec3 direction) {
  vec3 sum = vec3(0.0);
  vec3 throughput = vec3(1.0);
  for (int bounce = 0; bounce < 5; bounce++) {
    int surface;
    vec3 point = origin + nearestHit(origin, direction, surface) * direction;
    sum += surface == LAMP && bounce == 0 ? 9.0 : 0.0;
    if (surface == NOTHING || surface == LAMP) break;
    vec3 N = normalAt(surface, point);
    origin = point + 1e-3 * N;
    throughput *= surface == LEFT ? vec3(0.75, 0.12, 0.09) : surface == RIGHT ? vec3(0.14, 0.55, 0.2) : vec3(0.75);
    sum += throughput / PI * directLight(origin, N);
    direction = aboutAxis(N, sqrt(random()), random());
  }
  return sum;
}

void main() {
  state = scramble(uint(gl_FragCoord.x) + 4096u * uint(gl_FragCoord.y));
  vec3 sum = vec3(0.0);
  for (int index = 0; index < samples; index++) {
    vec2 onImage = 2.0 * (floor(gl_FragCoord.xy) + vec2(random(), random())) / size - 1.0;
    sum += radiance(vec3(0.0, 1.0, 3.9), normalize(vec3(0.3443 * onImage, -1.0)));
  }
  color = vec4(pow(sum / float(samples), vec3(1.0 / 2.2)), 1.0);
}
