precision highp float;

#include "#raytracing/scene.glsl"

const int MOST_LIGHTS = 8;

uniform mat4 cameraToWorld;
uniform vec2 halfWindow; // of the image plane, at distance 1
uniform vec2 cellInImage; // the share of the image that one ray stands for
uniform vec3 lightPositions[MOST_LIGHTS];
uniform vec3 lightColors[MOST_LIGHTS];
uniform int lightCount;
uniform vec3 background;
uniform vec3 ambient;
uniform int maxDepth;
uniform float threshold;
uniform bool filtersShadows;
out vec4 fragColor;

// The kinds of ray. An object may be hidden from some, which then pass through it.
const int CAMERA = 0;
const int SHADOW = 1;
const int REFLECTED = 2;
const int REFRACTED = 3;
float nearestSeen(int kind, vec3 origin, vec3 direction, out int surface);

// The share of a light that arrives: each surface on the way lets kt of it through, or none.
float visibility(vec3 origin, vec3 light) {
  vec3 direction = normalize(light - origin);
  float share = 1.0;
  for (int crossing = 0; crossing < 8; crossing++) {
    int blocker;
    float t = nearestSeen(SHADOW, origin, direction, blocker);
    if (t >= distance(origin, light)) break;
    share *= filtersShadows ? ktOf(blocker) : 0.0;
    if (share == 0.0) break;
    origin += (t + OFFSET) * direction;
  }
  return share;
}

// Ambient, plus Phong's diffuse and specular terms for each light that the surface faces and sees.
vec3 directLight(int surface, vec3 color, vec3 point, vec3 N, vec3 mirrored) {
  vec3 diffuse = kdOf(surface) * color;
  vec3 sum = emissionOf(surface) + ambient * diffuse;
  for (int i = 0; i < min(lightCount, MOST_LIGHTS); i++) {
    vec3 L = normalize(lightPositions[i] - point);
    if (dot(N, L) <= 0.0) continue;
    float highlight = ksOf(surface) * pow(max(dot(mirrored, L), 1e-20), shininessOf(surface));
    sum += visibility(point + OFFSET * N, lightPositions[i]) * lightColors[i] * (diffuse * dot(N, L) + highlight);
  }
  return sum;
}

// GLSL has no recursion, so rays wait on a stack for their turn.
vec4 originsAndWeights[11]; // a weight is the product of kr and kt from the eye to there
vec4 directionsAndTags[11]; // a tag is 4 * depth + kind
int waiting = 0;

void queue(int kind, vec3 origin, vec3 direction, float weight, int depth) {
  bool isWorthTracing = depth <= maxDepth && weight > 0.0 && weight >= threshold;
  if (!isWorthTracing) return;
  originsAndWeights[waiting] = vec4(origin, weight);
  directionsAndTags[waiting] = vec4(direction, 4 * depth + kind);
  waiting++;
}

// Unfolded, I = direct + kr * reflected + kt * transmitted is the sum of weight * direct over the tree.
vec3 traceQueued() {
  vec3 color = vec3(0.0);
  for (int visited = 0; visited < 2047 && waiting > 0; visited++) {
    waiting--;
    vec3 origin = originsAndWeights[waiting].xyz;
    float weight = originsAndWeights[waiting].w;
    vec3 direction = directionsAndTags[waiting].xyz;
    int tag = int(directionsAndTags[waiting].w);
    int depth = tag >> 2;

    int surface;
    vec3 point = origin + nearestSeen(tag & 3, origin, direction, surface) * direction;
    if (surface == NOTHING) {
      color += weight * background;
      continue;
    }
    vec3 outward = outwardNormal(surface, point);
    vec3 N = dot(outward, direction) < 0.0 ? outward : -outward;
    vec3 mirrored = normalize(reflect(direction, N));
    color += weight * directLight(surface, colorAt(surface, point, outward), point, N, mirrored);

    vec3 bent = refracted(direction, outward, iorOf(surface));
    bool isTotal = bent == vec3(0.0); // past the critical angle, the reflection takes the whole share
    float kr = isTotal ? krOf(surface) + ktOf(surface) : krOf(surface);
    queue(REFLECTED, justOff(point, N, mirrored), mirrored, weight * kr, depth + 1);
    if (!isTotal) queue(REFRACTED, justOff(point, N, bent), normalize(bent), weight * ktOf(surface), depth + 1);
  }
  return color;
}

void main() {
  vec2 onImagePlane = (2.0 * gl_FragCoord.xy * cellInImage - 1.0) * halfWindow;
  queue(CAMERA, cameraToWorld[3].xyz, normalize(mat3(cameraToWorld) * vec3(onImagePlane, -1.0)), 1.0, 0);
  fragColor = vec4(traceQueued(), 1.0);
}
